namespace CfLcd.Nano
{
    /// <summary>The row that the module scrolls by itself, or the command that stops it.</summary>
    internal sealed class Cfa632Marquee : KeptSetting
    {
        public const int HiddenCells = 20;
        public const int PixelsPerCell = 6;
        public const int MinPeriod = 5;

        // This row number turns the marquee off. The step and period must still be valid.
        private const int NoRow = 0xFF;

        // The command's data.
        private const int RowAt = 0;
        private const int StepAt = 1;
        private const int PeriodAt = 2;

        private const int PeriodsPerSecond = 96;

        private readonly ForwardClock _clock;

        // The visible cells, then the hidden ones; null while it is off.
        private byte[]? _codes;
        private long _comesRoundAt;

        public Cfa632Marquee(ForwardClock clock)
            : base(Cfa632Setting.Marquee)
        {
            _clock = clock;
            Policy = SettingPolicy.Refreshed;
            Stop();
        }

        public bool IsRunning => _codes != null;

        // Resending restarts the marquee, so a refresh waits until the text has scrolled round once.
        public override bool CanRefresh => !IsRunning || _clock.Read() >= _comesRoundAt;

        // Two parts keep each burst within the module's buffer.
        public override int PartCount => IsRunning ? 2 : 1;

        public void Start(int row, byte[] codes, int step, int period)
        {
            _codes = codes;
            Begin(Cfa632Code.Marquee, row, step).Add(period);
        }

        public void Stop()
        {
            _codes = null;
            Begin(Cfa632Code.Marquee, NoRow, 1).Add(MinPeriod);
        }

        public override long CellsTaken(int row) => this[RowAt] == row ? ColumnSet.All : 0;

        public override void AddPart(Protocol protocol, int part, SettingState reason)
        {
            StreamProtocol stream = (StreamProtocol)protocol;
            if (_codes == null)
            {
                stream.AddMessage(this);
                return;
            }

            int columns = _codes.Length - HiddenCells;
            if (part == 0)
            {
                // The row must stand still while it is written.
                stream.AddCommand(Cfa632Code.Marquee, NoRow, 1);
                stream.Burst.Add(MinPeriod);
                stream.AddRun(0, this[RowAt], _codes, 0, columns);
            }
            else
            {
                for (int index = 0; index < HiddenCells; index++)
                {
                    stream.AddCommand(Cfa632Code.MarqueeCharacter, index, _codes[columns + index]);
                }

                stream.AddMessage(this);
                int moves = _codes.Length * PixelsPerCell / this[StepAt];
                _comesRoundAt = _clock.After(moves * this[PeriodAt] * 1000 / PeriodsPerSecond);
            }
        }
    }
}
