namespace CfLcd.Nano.Widgets
{
    /// <summary>Lays out lines that may be too long. A long line pauses at its start, scrolls to its end, pauses, and starts again.</summary>
    internal sealed class Scroller
    {
        public const int StepUs = 300_000;

        private const int RestSteps = 3;

        /// <summary>Whether anything drawn since <see cref="BeginFrame"/> is scrolling.</summary>
        public bool IsMoving;

        /// <summary>How long the longest scrolling line takes to reach its end and pause there; 0 if there is none.</summary>
        public long PassUs;

        private long _startedAt;
        private int _step;

        public void Restart(long now) => _startedAt = now;

        /// <summary>When the next frame differs from the last.</summary>
        public long DueAt => IsMoving ? _startedAt + ((_step + 1L) * StepUs) : WidgetSeam.Never;

        public void BeginFrame(long now)
        {
            IsMoving = false;
            PassUs = 0;
            _step = (int)((now - _startedAt) / StepUs);
        }

        /// <summary>Fills a field with a line from one of its cells on.</summary>
        public void Draw(Screen screen, TextLine line, int column, int row, int width, int start = 0)
        {
            int hidden = line.Length - start - width;
            if (hidden > 0)
            {
                IsMoving = true;
                int steps = RestSteps + hidden + RestSteps + 1;
                PassUs = PassUs > (long)steps * StepUs ? PassUs : (long)steps * StepUs;
                start += Numbers.Clamp((_step % steps) - RestSteps, 0, hidden);
            }

            line.Draw(screen, column, row, width, start, line.Length);
        }

        /// <summary>Wraps a line over the rows from one up to another, of which the last scrolls. Returns the row after those that it took.</summary>
        public int DrawWrapped(Screen screen, TextLine line, int row, int endRow)
        {
            int start = 0;
            while (row < endRow - 1)
            {
                int end = line.FindRowEnd(start);
                line.Draw(screen, 0, row++, line.Width, start, end);
                start = line.SkipBreak(end);
                if (start == line.Length)
                {
                    return row;
                }
            }

            Draw(screen, line, 0, row, line.Width, start);
            return row + 1;
        }

        public static void BlankFrom(Screen screen, int row)
        {
            while (row < screen.Rows)
            {
                screen.WriteRow(row++, string.Empty);
            }
        }
    }
}
