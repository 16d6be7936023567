namespace CfLcd.Nano
{
    /// <summary>
    /// The bars and digits that the module draws by itself. The setting's own command loads their bank over all
    /// eight glyphs, so a drawing of another kind removes the earlier drawings.
    /// </summary>
    internal sealed class OrbitalDrawings : KeptSetting
    {
        public const int PixelsPerCell = 5;

        private const int MediumDigitRows = 2;
        private const short NoDrawing = short.MinValue;

        private readonly OrbitalProtocol _protocol;
        private readonly Glass _glass;
        private readonly KeptSettings _settings;
        private readonly Message _draft = new(MaxData);

        // Each drawing's length or digit, at the index of the cell that it starts in.
        private readonly short[] _values;

        public OrbitalDrawings(OrbitalProtocol protocol, Glass glass, KeptSettings settings)
            : base(OrbitalSetting.Drawings)
        {
            _protocol = protocol;
            _glass = glass;
            _settings = settings;
            _values = new short[protocol.Model.Columns * protocol.Model.Rows];
            ForgetValues();
        }

        public override int SlotsTaken => IsKept ? GlyphSlots.All : 0;

        // The first part loads the bank, and each after it is one cell's drawing.
        public override int PartCount => 1 + _values.Length;

        private int Columns => _protocol.Model.Columns;

        /// <param name="kind">The command that loads the drawing's bank.</param>
        /// <param name="column">Where it starts.</param>
        /// <param name="row">Where it starts.</param>
        /// <param name="value">Its length or digit.</param>
        public void Draw(int kind, int column, int row, int value)
        {
            int cell = (row * Columns) + column;
            UseBank(_draft.Begin(kind));
            if (_values[cell] != value)
            {
                _values[cell] = (short)value;
                _settings.MarkPending(this);
                Reserve(hiddenSlots: GlyphSlots.All);
            }
        }

        public void LoadBank(int bank)
        {
            UseBank(_draft.Begin(Orbital.LoadBank, bank));
            Reserve(hiddenSlots: 0);
        }

        public void Remove()
        {
            Forget();
            ForgetValues();
            Reserve(hiddenSlots: 0);
        }

        public override long CellsTaken(int row)
        {
            long cells = 0;
            for (int cell = 0; cell < _values.Length; cell++)
            {
                int value = _values[cell];
                int column = cell % Columns;
                if (value == NoDrawing)
                {
                    continue;
                }

                if (Code != Orbital.LoadHorizontalBars)
                {
                    cells |= Code != Orbital.LoadMediumDigits || row < MediumDigitRows ? 1L << column : 0;
                }
                else if (cell / Columns == row)
                {
                    int width = (Magnitude(value) + PixelsPerCell - 1) / PixelsPerCell;
                    cells |= value < 0 ? ColumnSet.Between(column + 1 - width, column + 1) : ColumnSet.Between(column, column + width);
                }
            }

            return cells;
        }

        public override void AddPart(Protocol protocol, int part, SettingState reason)
        {
            if (part == 0)
            {
                _protocol.AddMessage(this);
            }
            else if (_values[part - 1] != NoDrawing)
            {
                AddDrawing((part - 1) % Columns, (part - 1) / Columns, _values[part - 1]);
            }
        }

        private static int Magnitude(int length) => length < 0 ? -length : length;

        // The module counts columns and rows from 1.
        private void AddDrawing(int column, int row, int value)
        {
            Message drawing = _draft;
            if (Code == Orbital.LoadHorizontalBars)
            {
                drawing.Begin(Orbital.HorizontalBar, column + 1, row + 1).Add(value < 0 ? 1 : 0).Add(Magnitude(value));

                // The manual does not say how much of its row a new bar wipes.
                _glass.ForgetCells(row, ColumnSet.All);
            }
            else if (Code == Orbital.LoadMediumDigits)
            {
                drawing.Begin(Orbital.MediumDigit, row + 1, column + 1).Add(value);
            }
            else
            {
                drawing.Begin(Orbital.VerticalBar, column + 1, value);
            }

            _protocol.AddMessage(drawing);
        }

        private void UseBank(Message load)
        {
            if (!IsKept || !IsSameAs(load))
            {
                ForgetValues();
                _settings.Keep(this, load);
            }
        }

        private void ForgetValues()
        {
            for (int cell = 0; cell < _values.Length; cell++)
            {
                _values[cell] = NoDrawing;
            }
        }

        private void Reserve(int hiddenSlots)
        {
            _protocol.HideSlots(hiddenSlots);
            _settings.ReserveOn(_glass);
        }
    }
}
