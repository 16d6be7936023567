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

        /// <summary>Whether a clear has been sent, and the text that follows it has not.</summary>
        public bool HasCleared;

        private readonly Protocol _protocol;
        private readonly RunSender _runs;

        // How far the round has got.
        private Stage _stage = Stage.Done;
        private KeptSetting? _setting;
        private int _part;
        private int _slotsSent;

        // How many late settings must be sent before text may interrupt them again, and how often text has done so in this round.
        private int _lateSettingsOwed;
        private int _interruptions;

        public Painter(Protocol protocol, Glass glass, KeptSettings settings)
        {
            _protocol = protocol;
            _runs = new RunSender(protocol, glass.Text);
            Glass = glass;
            Settings = settings;
        }

        private enum Stage
        {
            EarlySettings,
            Text,
            Cursor,

            /// <summary>The settings that were left until after the text. New text interrupts them.</summary>
            LateSettings,
            Done,
        }

        public bool IsInRound => _stage != Stage.Done;

        public bool IsPastText => _stage > Stage.Text;

        public bool HasWork => _stage != Stage.Done || Glass.NeedsPainting || Settings.NeedSending;

        /// <summary>Takes the screen's changes. The caller holds its lock.</summary>
        public void TakeChanges(Screen screen)
        {
            bool hasChanged = Glass.TakeChanges(screen);
            _runs.DropPrepared();
            if (Glass.Text.Preserved != null)
            {
                Glass.Text.SplitPreserved();
                Settings.ReserveOn(Glass);
            }
            else if (hasChanged && _stage == Stage.Done)
            {
                // Only between rounds, or frames that come fast could keep the glass blank.
                Glass.Text.ConsiderClear(screen.Grid.Inked, _protocol.RunCost, _protocol.ClearCost);
            }
        }

        /// <summary>Marks the settings, glyphs, text and cursor as stale, so that all are sent again.</summary>
        public void Repaint()
        {
            IsHandedOver = WasRefused = false;
            Settings.Restore();
            Glass.ForgetGlyphs(GlyphSlots.All);
            Glass.ForgetText();
            Glass.ForgetCursor();
        }

        public void NoteRefusal() => WasRefused = true;

        public void HandOver() => IsHandedOver = true;

        /// <summary>Sends all the text again, in the current round if it has not finished sending text.</summary>
        public void RestartText()
        {
            Glass.ForgetText();
            _runs.Restart();
        }

        /// <summary>Starts a new round. Whatever an unfinished round had left is still stale, so the new round includes it.</summary>
        /// <param name="textFirst">Leaves the settings and the cursor's style until the text is on the glass.</param>
        public void BeginRound(bool textFirst)
        {
            if (_part > 0)
            {
                Settings.Doubt(_setting!);
                _part = 0;
            }

            BeginText();
            _setting = Settings.NeedSending || _stage != Stage.Done ? Settings.First : null;
            Settings.NoteRoundBegun();
            _interruptions = 0;
            _stage = textFirst ? Stage.Text : Stage.EarlySettings;
        }

        /// <summary>Starts the round's next transfer. Returns false once the round is over.</summary>
        public bool SendNext()
        {
            Protocol protocol = _protocol;
            while (!protocol.IsFull && AddNext())
            {
            }

            bool hasSent = protocol.EndTransfer();
            if (hasSent && _stage == Stage.Text)
            {
                _runs.Prepare();
            }

            return hasSent;
        }

        private void BeginText()
        {
            if (IsHandedOver && Glass.HasStale())
            {
                Repaint();
            }

            _slotsSent = 0;
            _runs.Restart();
            if (Glass.BeginPainting())
            {
                HasCleared = true;
                _protocol.AddClear();
            }
        }

        // Adds the stage's next piece of work, or passes on to another stage. Returns false once the round is over.
        private bool AddNext()
        {
            switch (_stage)
            {
                case Stage.EarlySettings:
                    if (_setting == null || !AddSetting())
                    {
                        _stage = Stage.Text;
                        AddCursorStyleIfStale();
                    }

                    return true;

                case Stage.Text:
                    // A glyph goes before the text that shows it, and the cursor after all that moves it.
                    if ((Glass.Glyphs.Stale == 0 || !AddGlyph()) && !AddRun())
                    {
                        HasCleared = false;
                        _stage = Stage.Cursor;
                        AddCursorStyleIfStale();
                    }

                    return true;

                case Stage.Cursor:
                    _stage = _setting == null ? Stage.Done : Stage.LateSettings;

                    // Double the quota after each interruption, so that constantly changing text cannot delay a restore for long.
                    _lateSettingsOwed = 1 << _interruptions;
                    if (Glass.Cursor.IsPositionStale)
                    {
                        AddCursorPosition();
                    }

                    return true;

                case Stage.LateSettings when Glass.NeedsPainting && _lateSettingsOwed <= 0 && KeptSettings.FindPending(_setting) != null:
                    _interruptions++;
                    _stage = Stage.Text;
                    BeginText();
                    return true;

                case Stage.LateSettings:
                    _lateSettingsOwed--;
                    _stage = AddSetting() ? Stage.LateSettings : Stage.Done;
                    return true;

                default:
                    return false;
            }
        }

        private bool AddSetting()
        {
            KeptSetting? setting = _part > 0 ? _setting : KeptSettings.FindPending(_setting);
            if (setting == null)
            {
                _setting = null;
                return false;
            }

            // Marked first, so that a value which changes as it is being added is sent again.
            SettingState reason = setting.State;
            if (_part == 0)
            {
                setting.NoteSent();
            }

            setting.AddPart(_protocol, _part, reason);
            NoteCommand();
            _setting = setting;
            if (++_part >= setting.PartCount)
            {
                _part = 0;
                _setting = setting.Next;
            }

            return true;
        }

        private void AddCursorStyleIfStale()
        {
            GlassCursor cursor = Glass.Cursor;
            if (cursor.IsStyleStale)
            {
                cursor.NoteStyleSent();
                _protocol.AddCursorStyle(cursor.Style);
            }
        }

        private bool AddGlyph()
        {
            GlassGlyphs glyphs = Glass.Glyphs;
            for (int slot = 0; slot < Screen.GlyphCount; slot++)
            {
                if ((_slotsSent & (1 << slot)) == 0 && glyphs.Claim(slot))
                {
                    _slotsSent |= 1 << slot;
                    _protocol.AddGlyph(slot, glyphs.Slots.Bitmaps[slot]);
                    NoteCommand();
                    return true;
                }
            }

            return false;
        }

        private bool AddRun()
        {
            bool hasRun = _runs.TryAddNext();
            if (hasRun)
            {
                Glass.Cursor.Displace();
            }

            return hasRun;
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
            cursor.NotePositionSent();
            _protocol.AddCursorPosition(cursor.Column, cursor.Row);
        }
    }
}
