namespace CfLcd.Nano
{
    /// <summary>What a queued event is. Each carries one value.</summary>
    internal enum EventKind
    {
        /// <summary>The value is a <see cref="Key"/>.</summary>
        KeyPressed,

        /// <summary>The value is a <see cref="Key"/>.</summary>
        KeyReleased,

        /// <summary>The value is an <see cref="LcdStatus"/>.</summary>
        Connection,

        /// <summary>The value is a keypad's raw code.</summary>
        KeyCode,

        /// <summary>Fans or sensors have readings waiting. The value means nothing.</summary>
        Readings,

        /// <summary>The value is a packet's type, and its data follows.</summary>
        Report,
    }
}
