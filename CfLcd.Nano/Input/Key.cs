using System;

namespace CfLcd.Nano
{
    /// <summary>The six keys. An event carries one; masks combine them.</summary>
    [Flags]
    public enum Key
    {
        /// <summary>No key.</summary>
        None = 0,

        /// <summary>The up arrow.</summary>
        Up = 0x01,

        /// <summary>The green check mark.</summary>
        Enter = 0x02,

        /// <summary>The red cross, which some datasheets call Exit.</summary>
        Cancel = 0x04,

        /// <summary>The left arrow.</summary>
        Left = 0x08,

        /// <summary>The right arrow.</summary>
        Right = 0x10,

        /// <summary>The down arrow.</summary>
        Down = 0x20,

        /// <summary>All six.</summary>
        All = 0x3F,
    }
}
