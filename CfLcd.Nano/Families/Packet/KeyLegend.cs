namespace CfLcd.Nano
{
    /// <summary>A symbol that a CFA631 can draw beside a key.</summary>
    public enum KeyLegend
    {
        /// <summary>No symbol.</summary>
        Blank = 0,

        /// <summary>A cross.</summary>
        Cancel = 1,

        /// <summary>A check mark.</summary>
        Enter = 2,

        /// <summary>An arrow up.</summary>
        Up = 3,

        /// <summary>An arrow down.</summary>
        Down = 4,

        /// <summary>An arrow to the right.</summary>
        Right = 5,

        /// <summary>An arrow to the left.</summary>
        Left = 6,

        /// <summary>A plus sign.</summary>
        Plus = 7,

        /// <summary>A minus sign.</summary>
        Minus = 8,
    }
}
