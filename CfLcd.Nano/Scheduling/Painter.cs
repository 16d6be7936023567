namespace CfLcd.Nano
{
    /// <summary>Sends what is out of date, in rounds. A round takes each item once, so nothing that keeps changing can starve the rest.</summary>
    internal sealed class Painter
    {
        public readonly Glass Glass;
        public readonly KeptSettings Settings;

        /// <summary>Whether the module has refused something since the last repaint.</summary>
        public bool WasRefused;

        /// <summary>Whether the glass is left as a direct command made it, until the screen is next changed or repainted.</summary>
        public bool IsHandedOver;

        private readonly Protocol _protocol;

        // How far the round has got.
        private Stage _stage = Stage.Done;
        private KeptSetting? _setting;
        private int _part;
        private int _slotsSent;
        private int _row;
        private int _column;

        public Painter(Protocol protocol, Glass glass, KeptSettings settings)
        {
            _protocol = protocol;
            Glass = glass;
            Settings = settings;
        }

        private enum Stage
        {
            Settings,
            Text,
            Done,
        }

        public bool IsInRound => _stage != Stage.Done;

        public bool NeedsRound => Glass.NeedsPainting || Settings.NeedSending;

        /// <summary>Takes the screen's changes. The caller holds its lock.</summary>
        public void TakeChanges(Screen screen)
        {
            // Only between rounds, or frames that come fast could keep the glass blank.
            if (Glass.TakeChanges(screen) && _stage == Stage.Done)
            {
                Glass.Text.ConsiderClear(screen.Grid.Inked, _protocol.RunCost, _protocol.ClearCost);
            }
        }

        /// <summary>Believes nothing about the module any more.</summary>
        public void Repaint()
        {
            IsHandedOver = WasRefused = false;
            Settings.Restore();
            Glass.ForgetGlyphs(GlyphSlots.All);
            Glass.ForgetText();
            Glass.ForgetCursor();
        }

        /// <summary>Starts from the top. What an unfinished round had left is still out of date, so it is folded in.</summary>
        public void BeginRound()
        {
            if (IsHandedOver && Glass.HasStale())
            {
                Repaint();
            }

            if (_part > 0)
            {
                Settings.Doubt(_setting!);
            }

            _setting = Settings.NeedSending || IsInRound ? Settings.First : null;
            Settings.NeedSending = Glass.NeedsPainting = Glass.Text.IsBeingRepaired = false;
            _stage = Stage.Settings;
            _part = _slotsSent = _row = _column = 0;
            if (Glass.Text.NeedsClear)
            {
                Glass.Text.NeedsClear = false;
                Glass.Cursor.Displace();
                _protocol.AddClear();
            }
        }

        /// <summary>Starts the round's next transfer. Returns false once the round is over.</summary>
        public bool SendNext()
        {
            Protocol protocol = _protocol;
            while (!protocol.IsFull && AddNext())
            {
            }

            return protocol.Transmit();
        }

        // Each stage adds its next piece of work, or passes on to the one after it.
        private bool AddNext()
        {
            if (_stage == Stage.Settings)
            {
                if (_setting != null && AddSetting())
                {
                    return true;
                }

                _stage = Stage.Text;
                if (Glass.Cursor.IsStyleStale)
                {
                    AddCursorStyle();
                    return true;
                }
            }

            if (_stage == Stage.Text)
            {
                // A glyph goes before the text that shows it, and the cursor after all that moves it.
                if ((Glass.Glyphs.Stale != 0 && AddGlyph()) || AddRun())
                {
                    return true;
                }

                _stage = Stage.Done;
                if (Glass.Cursor.IsPositionStale)
                {
                    AddCursorPosition();
                    return true;
                }
            }

            return false;
        }

        private bool AddSetting()
        {
            KeptSetting? setting = _part > 0 ? _setting : KeptSettings.FindPending(_setting);
            if (setting == null)
            {
                return false;
            }

            setting.AddPart(_protocol, _part);
            setting.State = _part == 0 ? SettingState.Sent : setting.State;
            NoteCommand();
            bool isWhole = ++_part >= setting.PartCount;
            _part = isWhole ? 0 : _part;
            _setting = isWhole ? setting.Next : setting;
            return true;
        }

        private void AddCursorStyle()
        {
            GlassCursor cursor = Glass.Cursor;
            cursor.IsStyleStale = false;
            cursor.Displace();
            _protocol.AddCursorStyle(cursor.Style);
        }

        private bool AddGlyph()
        {
            GlassGlyphs glyphs = Glass.Glyphs;
            for (int slot = 0; slot < Screen.GlyphCount; slot++)
            {
                if ((_slotsSent & (1 << slot)) == 0 && glyphs.Claim(slot))
                {
                    _slotsSent |= 1 << slot;
                    _protocol.AddGlyph(slot, glyphs.Bitmaps[slot]);
                    NoteCommand();
                    return true;
                }
            }

            return false;
        }

        private bool AddRun()
        {
            GlassText text = Glass.Text;
            long[] stale = text.Stale;
            int row = _row;
            int column = _column;
            while (stale[row] >> column == 0)
            {
                column = 0;
                if (++row == stale.Length)
                {
                    return false;
                }
            }

            int length = text.ClaimRun(ref column, row, _protocol.RunCost);
            _protocol.AddRun(column, row, text.Codes, (row * text.Columns) + column, length);
            _row = row;
            _column = column + length;
            Glass.Cursor.Displace();
            return true;
        }

        private void NoteCommand()
        {
            if (_protocol.CommandsMoveCursor)
            {
                Glass.Cursor.Displace();
            }
        }

        private void AddCursorPosition()
        {
            GlassCursor cursor = Glass.Cursor;
            cursor.IsPositionStale = false;
            _protocol.AddCursorPosition(cursor.Column, cursor.Row);
        }
    }
}
