namespace CfLcd.Nano
{
    /// <summary>What the unframed protocols share: work is joined into bursts, and nothing is acknowledged.</summary>
    internal abstract class StreamProtocol : Protocol
    {
        /// <summary>The first setting of each family: the modes that the driver depends on.</summary>
        public const int SetUp = 0;

        /// <summary>More work is added to a burst until it is longer than this. The longest piece of work adds 82 bytes.</summary>
        public const int BurstLength = 40;

        // Enough spaces to complete the longest routine command, in case the module has received only part of one.
        private const int PaddingLength = 10;

        // The data of the longest command that stores: an LK202's start-up screen.
        private const int SavePaddingLength = 80;

        public readonly Burst Burst;

        /// <summary>The write time of a save that a fault cut short, which the module may still be collecting; else 0.</summary>
        protected int UnfinishedSaveMs;

        /// <summary>Slots that hold the module's own bar pieces, a bit each. Cells that name them are sent as spaces.</summary>
        protected int HiddenSlots;

        /// <summary>Whether cells may be preserved, which rules out padding and any short cut that prints extra cells.</summary>
        protected bool PreservesGlass;

        protected StreamProtocol(Link link, DisplayModel model)
            : base(link)
        {
            Model = model;
            Burst = new Burst(link);
            ClearCost = 1;
        }

        public override DisplayModel Model { get; }

        public override long TimeLeft => Burst.TimeLeft;

        public override long TimeLeftOnLine => Burst.TimeLeftOnLine;

        public void NoteSaveCutShort(int busyMs) => UnfinishedSaveMs = busyMs;

        public void HideSlots(int slots) => HiddenSlots = slots;

        /// <summary>Adds a command's code, with any prefix, and up to two data bytes.</summary>
        public void AddCommand(int code, int first = Message.None, int second = Message.None)
        {
            AddCode(code);
            if (first != Message.None)
            {
                Burst.Add(first);
            }

            if (second != Message.None)
            {
                Burst.Add(second);
            }

            NoteAdded();
        }

        public void AddMessage(Message command)
        {
            AddCode(command.Code);
            Burst.Add(command.Bytes, Message.HeaderLength, command.Length);
            NoteAdded();
        }

        /// <summary>Adds the rows of a glyph, after the command that takes them.</summary>
        public void AddRows(long bitmap)
        {
            for (int row = 0; row < GlyphBitmap.Height; row++)
            {
                Burst.Add(GlyphBitmap.RowOf(bitmap, row) & ((1 << Model.GlyphWidth) - 1));
            }

            NoteAdded();
        }

        /// <summary>Adds what prints codes at the module's cursor.</summary>
        public void AddCells(byte[] codes, int offset, int count)
        {
            for (int index = offset; index < offset + count; index++)
            {
                int code = codes[index];
                AddCell(code < Screen.GlyphCount && (HiddenSlots & (1 << code)) != 0 ? CharacterRom.Space : code);
            }

            NoteAdded();
        }

        public void AddPadding(int spaces)
        {
            for (int i = 0; i < spaces; i++)
            {
                Burst.Add(CharacterRom.Space);
            }
        }

        /// <summary>Whether the family has a terminal control.</summary>
        public virtual bool Has(TerminalControl control) => true;

        public abstract void AddControl(TerminalControl control);

        public override void PreserveGlass() => PreservesGlass = true;

        public override void Probe()
        {
            if (PreservesGlass && UnfinishedSaveMs == 0)
            {
                // Something must be written, to find out whether the port is there.
                AddControl(TerminalControl.ScrollOff);
            }
            else
            {
                AddPadding(UnfinishedSaveMs == 0 ? PaddingLength : SavePaddingLength);
            }

            WriteBurst(UnfinishedSaveMs);
            if (Outcome == LcdStatus.Ok)
            {
                UnfinishedSaveMs = 0;
            }
        }

        public override void AddRun(int column, int row, byte[] codes, int offset, int count)
        {
            AddCursorPosition(column, row);
            AddCells(codes, offset, count);
        }

        public override void AddClear()
        {
            Burst.Add('\f');
            NoteAdded();
        }

        public override void AddSetting(KeptSetting setting, SettingState reason)
        {
            if (setting.Id == SetUp)
            {
                AddSetUp();
            }
            else
            {
                AddMessage(setting);
            }
        }

        public override void AddBlindCheck(int column, int row)
        {
            // A module that has restarted scrolls at the last cell, which would undo the rows just repainted.
            if (row == Model.Rows - 1 && column + CheckedCells >= Model.Columns)
            {
                AddControl(TerminalControl.ScrollOff);
            }
        }

        public override bool EndTransfer() => WriteBurst(0);

        /// <summary>Returns false if nothing had been added.</summary>
        /// <param name="busyMs">How long the module needs after the last byte.</param>
        public bool WriteBurst(int busyMs)
        {
            if (Burst.Length == 0)
            {
                return false;
            }

            IsFull = false;
            Outcome = Burst.Write(busyMs);
            return true;
        }

        public override bool Pump(bool canPause) => Burst.HasLeft();

        protected abstract void AddSetUp();

        protected virtual void AddCode(int code) => Burst.Add(code);

        /// <summary>Adds what prints one ROM code or glyph, so that it cannot be taken for a command.</summary>
        protected abstract void AddCell(int code);

        // On I²C each piece of work is its own transfer, to stay within the module's buffer.
        private void NoteAdded() => IsFull = Link.I2c != null || Burst.Length > BurstLength;
    }
}
