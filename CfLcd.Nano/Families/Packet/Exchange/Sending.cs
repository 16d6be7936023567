namespace CfLcd.Nano
{
    /// <summary>How carefully an exchange treats a command.</summary>
    internal enum Sending
    {
        /// <summary>Resent if need be, and never confirmed by another command's reply.</summary>
        Confirmed,

        /// <summary>Resent if need be. Mistaking the previous reply for this one's does no lasting harm.</summary>
        Routine,

        /// <summary>Sent once, because it must not run twice.</summary>
        Once,

        /// <summary>One try, to learn whether a module is there.</summary>
        Probe,

        /// <summary>One try, and no other byte is sent.</summary>
        Bare,
    }
}
