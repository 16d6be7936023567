namespace CfLcd.Nano
{
    /// <summary>What <see cref="LcdModule.GetCount"/> counts.</summary>
    public enum LinkCounter
    {
        /// <summary>Packets or bursts written, retries included.</summary>
        Writes = 0,

        /// <summary>Tries that ended in <see cref="LcdStatus.NoReply"/>.</summary>
        NoReply = 1,

        /// <summary>Tries, and I²C reads, that ended in <see cref="LcdStatus.Garbled"/>.</summary>
        Garbled = 2,

        /// <summary>Transfers that ended in <see cref="LcdStatus.Nack"/>.</summary>
        Nack = 3,

        /// <summary>Transfers that ended in <see cref="LcdStatus.PortFault"/>.</summary>
        PortFault = 4,

        /// <summary>Error replies.</summary>
        Refused = 5,

        /// <summary>Packets sent again.</summary>
        Retries = 6,

        /// <summary>Received bytes that belonged to no packet.</summary>
        BytesSkipped = 7,

        /// <summary>Times the background check found the glass wrong.</summary>
        Repairs = 8,

        /// <summary>Key presses dropped because <see cref="LcdModule.Poll"/> was not called in time, because they were made during a long outage, or because a board's receive ring slipped.</summary>
        KeysDropped = 9,

        /// <summary>Other events dropped, and readings replaced by later ones, because Poll was not called in time.</summary>
        ReportsDropped = 10,

        /// <summary>Times a board's serial port was opened again, because its receive ring had slipped.</summary>
        Reopenings = 11,
    }
}
