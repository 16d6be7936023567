namespace CfLcd.Nano
{
    /// <summary>
    /// The background check, which repairs a silent restart or a lost byte. In each interval it goes once over the text, reading
    /// it back where it can, and beside that sends everything else again, one item at a time.
    /// </summary>
    internal sealed class Checker
    {
        // Below 5 V a CFA533 may misread its glass (errata note on command 4). The check then repaints blindly.
        private const int TooManyMismatches = 4;

        // Much longer than the retries during a module's restart take.
        private const int LongestCatchUpUs = 2_000_000;

        /// <summary>When <see cref="Step"/> is next wanted.</summary>
        public long DueAt;

        private readonly Protocol _protocol;
        private readonly Painter _painter;
        private readonly Glass _glass;
        private readonly KeptSettings _settings;
        private int _intervalMs = 4000;
        private long _textDueAt;
        private long _refreshDueAt;
        private int _block;
        private int _item;
        private int _mismatchesInARow;
        private bool _readsBack;

        public Checker(Protocol protocol, Painter painter)
        {
            _protocol = protocol;
            _painter = painter;
            _glass = painter.Glass;
            _settings = painter.Settings;
        }

        /// <summary>How long one pass takes; 0 turns the check off.</summary>
        public int IntervalMs
        {
            get => _intervalMs;
            set
            {
                if (value != _intervalMs)
                {
                    _intervalMs = value;
                    ScheduleFromNow();
                }
            }
        }

        private int Rows => _protocol.Model.Rows;

        private int BlockCount => Rows * ((_protocol.Model.Columns + Protocol.CheckedCells - 1) / Protocol.CheckedCells);

        // Blocks go down the rows first, so that a restart shows up in the first few.
        private int BlockRow => _block % Rows;

        private int BlockColumn => _block / Rows * Protocol.CheckedCells;

        /// <summary>Begins afresh with a module that has just answered.</summary>
        public void Start()
        {
            _readsBack = _protocol.CanReadBack;
            _mismatchesInARow = _item = 0;
            _block = BlockCount - 1;
            ScheduleFromNow();
        }

        /// <summary>Does what has come due. Returns true if it started a transfer, which ends in <see cref="Finish"/>.</summary>
        public bool Step(long now)
        {
            bool isText = _textDueAt <= _refreshDueAt;
            if (isText)
            {
                _textDueAt = Next(_textDueAt, now, BlockCount);
            }
            else
            {
                // Refreshes catch up after a short delay. Otherwise the delay would add to the time that restoring a restarted module takes.
                _refreshDueAt = Next(_refreshDueAt, now - _refreshDueAt <= LongestCatchUpUs ? _refreshDueAt : now, CountItems());
            }

            DueAt = _textDueAt < _refreshDueAt ? _textDueAt : _refreshDueAt;
            if (_painter.IsHandedOver)
            {
                return false;
            }

            if (isText)
            {
                return CheckNextBlock();
            }

            RefreshNextItem();
            return false;
        }

        public void Finish(bool wasRefused)
        {
            if (!_readsBack || wasRefused)
            {
                _readsBack = false;
            }
            else if (BlockAgrees())
            {
                _mismatchesInARow = 0;
            }
            else
            {
                // One wrong cell may mean a restart, so everything goes again.
                _protocol.Link.Counters.Add(LinkCounter.Repairs);
                _painter.Repaint();
                _readsBack = ++_mismatchesInARow < TooManyMismatches;
            }
        }

        private void ScheduleFromNow()
        {
            long now = _protocol.Link.Clock.Read();
            _textDueAt = Next(now, now, BlockCount);
            _refreshDueAt = Next(now, now, CountItems());
            DueAt = _textDueAt < _refreshDueAt ? _textDueAt : _refreshDueAt;
        }

        // A step that is a little late stays on the original schedule. After a longer delay the schedule restarts from now, with no burst of steps.
        private long Next(long dueAt, long now, int stepsInAPass)
        {
            long spacing = _intervalMs * 1000L / stepsInAPass;
            return _intervalMs == 0 ? ForwardClock.Never : dueAt + spacing >= now ? dueAt + spacing : now + spacing;
        }

        private bool CheckNextBlock()
        {
            _block = (_block + 1) % BlockCount;
            if (_block == 0)
            {
                _protocol.Keypad.PollSoon();
            }

            int column = BlockColumn;
            if (_readsBack)
            {
                _protocol.AddReadBack(column, BlockRow);
            }
            else
            {
                _glass.ForgetCells(BlockRow, ColumnSet.Between(column, column + Protocol.CheckedCells));
                _protocol.AddBlindCheck(column, BlockRow);
            }

            return _protocol.EndTransfer();
        }

        private bool BlockAgrees()
        {
            int row = BlockRow;
            int column = BlockColumn;
            for (int index = 0; index < Protocol.CheckedCells; index++)
            {
                if (!_glass.Text.Agrees(column + index, row, _protocol.CodeReadBack(index)))
                {
                    return false;
                }
            }

            return true;
        }

        // The items are the refreshed settings, then the defined glyphs, then the cursor.
        private int CountItems()
        {
            int count = 1;
            for (KeptSetting? setting = _settings.First; setting != null; setting = setting.Next)
            {
                count += IsRefreshed(setting) ? 1 : 0;
            }

            for (int slots = _glass.Glyphs.Defined; slots != 0; slots >>= 1)
            {
                count += slots & 1;
            }

            return count;
        }

        private void RefreshNextItem()
        {
            int toSkip = _item++;
            for (KeptSetting? setting = _settings.First; setting != null; setting = setting.Next)
            {
                if (IsRefreshed(setting) && toSkip-- == 0)
                {
                    if (setting.CanRefresh)
                    {
                        _settings.Doubt(setting);
                    }

                    return;
                }
            }

            for (int slot = 0; slot < Screen.GlyphCount; slot++)
            {
                if (_glass.Glyphs.IsDefined(slot) && toSkip-- == 0)
                {
                    _glass.ForgetGlyphs(_protocol.CanRefreshGlyphs ? 1 << slot : 0);
                    return;
                }
            }

            _glass.ForgetCursor();
            _item = 0;
        }

        private bool IsRefreshed(KeptSetting setting) => setting.Policy == SettingPolicy.Restored ? !_readsBack : setting.IsKept;
    }
}
