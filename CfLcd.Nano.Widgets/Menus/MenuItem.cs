using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>Handles something that happened to a menu item.</summary>
    /// <param name="item">The item.</param>
    public delegate void MenuHandler(MenuItem item);

    /// <summary>A row of a menu. By itself it is a line of text that does nothing.</summary>
    public class MenuItem
    {
        /// <summary>Goes up whenever the application changes what the item shows.</summary>
        private protected int Revision;

        private string _label;

        /// <summary>Makes the item.</summary>
        /// <param name="label">Its text.</param>
        public MenuItem(string label) => _label = label ?? throw new ArgumentNullException(nameof(label));

        /// <summary>The item's text.</summary>
        public string Label
        {
            get => _label;
            set
            {
                _label = value ?? throw new ArgumentNullException(nameof(value));
                Revision++;
            }
        }

        /// <summary>Reads any live value, and returns a count that goes up whenever the item's row would look different.</summary>
        internal virtual int Sample() => Revision;

        /// <summary>Likewise, for all that it shows while it is open.</summary>
        internal virtual int SampleOpen(int rows) => Sample();

        /// <summary>Draws the value at the right of a field if it fits, and returns the cells it took.</summary>
        internal virtual int DrawValue(Screen screen, int column, int row, int width) => 0;

        /// <summary>Responds to being chosen. Returns true to take over the screen and keys.</summary>
        internal virtual bool Open() => false;

        /// <summary>Responds to a key while open. Returns false to close.</summary>
        internal virtual bool HandleKey(Key key, int repeats) => false;

        /// <summary>Draws the whole screen while open.</summary>
        internal virtual void DrawOpen(Screen screen)
        {
        }

        /// <summary>Closes from outside, as Cancel would.</summary>
        internal virtual void Abandon()
        {
        }

        private protected static int DrawText(Screen screen, int column, int row, int width, string text)
        {
            int cells = Screen.Measure(text);
            if (cells > width)
            {
                return 0;
            }

            screen.Write(column + width - cells, row, text);
            return cells;
        }

        private protected static int DrawNumber(Screen screen, int column, int row, int width, int value, int decimals, string unit)
        {
            int cells = Numbers.Width(value, decimals, unit);
            cells = cells <= width ? cells : 0;
            Numbers.Draw(screen, column + width - cells, row, cells, value, decimals, unit);
            return cells;
        }

        /// <summary>Puts a heading on the first row and blanks the rest.</summary>
        private protected static void DrawHeading(Screen screen, string heading)
        {
            for (int row = 0; row < screen.Rows; row++)
            {
                screen.WriteRow(row, row == 0 ? heading : string.Empty);
            }
        }
    }
}
