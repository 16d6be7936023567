namespace CfLcd.Nano
{
    /// <summary>The terminal-style controls of the CFA632 and LK202 families.</summary>
    public enum TerminalControl
    {
        /// <summary>Blanks the glass and goes to the top left.</summary>
        Clear = 0,

        /// <summary>Goes to the top left.</summary>
        Home = 1,

        /// <summary>Goes back one cell and erases it.</summary>
        Backspace = 2,

        /// <summary>Goes down one row.</summary>
        LineFeed = 3,

        /// <summary>Goes to the start of the row.</summary>
        CarriageReturn = 4,

        /// <summary>Goes left one cell.</summary>
        Left = 5,

        /// <summary>Goes right one cell.</summary>
        Right = 6,

        /// <summary>Text that passes the end of a row goes on in the next.</summary>
        WrapOn = 7,

        /// <summary>Turns wrapping off.</summary>
        WrapOff = 8,

        /// <summary>Text that passes the last row scrolls the glass up.</summary>
        ScrollOn = 9,

        /// <summary>Turns scrolling off.</summary>
        ScrollOff = 10,

        /// <summary>Goes up one row. CFA632 family only.</summary>
        Up = 11,

        /// <summary>Goes down one row without wrapping. CFA632 family only.</summary>
        Down = 12,

        /// <summary>Erases the cell under the cursor. CFA632 family only.</summary>
        Delete = 13,

        /// <summary>Shows the model, version and baud rate. CFA632 family only.</summary>
        ShowInformation = 14,
    }
}
