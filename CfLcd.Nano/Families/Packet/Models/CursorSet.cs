namespace CfLcd.Nano
{
    /// <summary>What command 12's codes 3 and 4 show. On every model 0 is none, 1 a block and 2 an underline.</summary>
    internal enum CursorSet
    {
        /// <summary>3 is a blinking underline. The XES635 datasheet of 2019 has this too.</summary>
        Cfa533,

        /// <summary>3 is a block over an underline.</summary>
        Cfa633,

        /// <summary>3 is a block over an underline, and 4 an inverting block.</summary>
        Cfa635,

        /// <summary>3 is a block over an underline, and 4 a blinking underline. A CFA735 has this too.</summary>
        Xes635Firmware2,
    }
}
