using System;

namespace CfLcd.Nano.Simulator
{
    /// <summary>A module that reads an unframed stream, like a small terminal.</summary>
    public abstract class SimulatedStreamModule : SimulatedModule
    {
        // Offsets into Settings.
        private protected const int Wraps = 0;
        private protected const int Scrolls = 1;
        private protected const int OwnSettings = 2;

        private readonly byte[] _command = new byte[96];
        private int _count;
        private int _scrollCount;

        private protected SimulatedStreamModule(IClock clock, Wiring wiring, ModuleSpec spec)
            : base(clock, wiring, spec) => Settings.Value[Wraps] = Settings.Value[Scrolls] = 1;

        /// <summary>How many times the glass has scrolled.</summary>
        public int ScrollCount
        {
            get
            {
                CatchUp();
                return _scrollCount;
            }
        }

        private protected override bool IsParserIdle => _count == 0;

        /// <summary>How many bytes the command that starts so has in all, as far as can yet be told.</summary>
        private protected abstract int LengthOf(byte[] start, int count);

        /// <summary>Carries out one character or command. Returns false if it is invalid.</summary>
        private protected abstract bool Execute(byte[] command, long at);

        private protected override void Receive(byte value, long at)
        {
            _command[_count++] = value;
            if (_count >= LengthOf(_command, _count))
            {
                byte[] command = Bytes.Slice(_command, 0, _count);
                _count = 0;
                if (!Execute(command, at))
                {
                    Log.AddUnlessExcused("invalid command " + command[0] + (command.Length > 1 ? " " + command[1] : string.Empty));
                }
            }
        }

        private protected override void Restart(long at)
        {
            base.Restart(at);
            _count = 0;
        }

        private protected void Put(int column, int row, int code) => Glass.Put(column, row, code);

        private protected void Print(int code, bool wraps)
        {
            Put(Glass.CursorColumn, Glass.CursorRow, code);
            Glass.CursorColumn += Glass.CursorColumn < Columns ? 1 : 0;
            if (wraps && Glass.CursorColumn == Columns)
            {
                Glass.CursorColumn = 0;
                FeedLine();
            }
        }

        private protected void FeedLine()
        {
            if (Glass.CursorRow < Rows - 1 || Settings.Value[Scrolls] == 0)
            {
                Glass.CursorRow = (Glass.CursorRow + 1) % Rows;
                return;
            }

            _scrollCount++;
            Glass.ScrollUp();
        }

        /// <summary>Moves the cursor along the text, wrapping from row to row.</summary>
        private protected void Step(int cells)
        {
            int cell = ((Glass.CursorRow * Columns) + Glass.CursorColumn + cells + (Columns * Rows)) % (Columns * Rows);
            MoveTo(cell % Columns, cell / Columns);
        }

        private protected bool MoveTo(int column, int row)
        {
            bool isOnGlass = column >= 0 && column < Columns && row >= 0 && row < Rows;
            Glass.CursorColumn = isOnGlass ? column : Glass.CursorColumn;
            Glass.CursorRow = isOnGlass ? row : Glass.CursorRow;
            return isOnGlass;
        }

        /// <summary>Carries out backspace, line feed, form feed or carriage return. Returns false for any other code.</summary>
        private protected bool Control(int code)
        {
            switch (code)
            {
                case 8:
                    Step(-1);
                    Put(Glass.CursorColumn, Glass.CursorRow, ' ');
                    return true;
                case 10:
                    FeedLine();
                    return true;
                case 12:
                    Glass.Clear();
                    return true;
                case 13:
                    Glass.CursorColumn = 0;
                    return true;
                default:
                    return false;
            }
        }

        /// <summary>Copies a slot number and 8 rows into 64 bytes of glyphs. Returns false if either is out of range.</summary>
        private protected bool Define(byte[] command, int at, byte[] glyphs)
        {
            bool isValid = command[at] < 8;
            for (int row = 1; row <= 8; row++)
            {
                isValid &= command[at + row] < 1 << GlyphWidth;
            }

            if (isValid)
            {
                Array.Copy(command, at + 1, glyphs, command[at] * 8, 8);
            }

            return isValid;
        }
    }
}
