namespace CfLcd.Nano.Simulator
{
    /// <summary>"Control the Boot Screen": what shows after a restart, and when it goes.</summary>
    internal sealed class Cfa632BootScreen
    {
        private const long BriefShowing = 5 * Time.Second;

        // The datasheet's execution times.
        private const long SetModeTime = 5100;
        private const long SaveTime = 800 * Time.Millisecond;
        private const long RecallTime = 91 * Time.Millisecond;

        private readonly GlassState _glass;
        private readonly Eeprom _eeprom;
        private readonly Cfa632InputBuffer _input;
        private Choice _mode = Choice.LogoUntilCharacter;
        private bool _awaitsDismissal = true;
        private long _timesOutAt = Time.Never;

        public Cfa632BootScreen(GlassState glass, Eeprom eeprom, Cfa632InputBuffer input)
        {
            _glass = glass;
            _eeprom = eeprom;
            _input = input;
        }

        // The command's argument: one of five modes, or one of two actions.
        private enum Choice
        {
            LogoBriefly = 0,
            LogoUntilCharacter = 1,
            UserScreenBriefly = 2,
            UserScreenUntilCharacter = 3,
            UserScreenForGood = 4,
            Save = 5,
            Recall = 6,
        }

        public int Mode => (int)_mode;

        public bool ShowsLogo => _mode is Choice.LogoBriefly or Choice.LogoUntilCharacter;

        public bool Control(int argument, long now)
        {
            Choice choice = (Choice)argument;
            switch (choice)
            {
                case <= Choice.UserScreenForGood:
                    _mode = choice;
                    _eeprom.CountWrite();
                    _input.BusyUntil = now + SetModeTime;
                    return true;
                case Choice.Save:
                    _eeprom.WriteAll();
                    _input.BusyUntil = now + SaveTime;
                    return true;
                case Choice.Recall:
                    _eeprom.RecallAll();
                    _input.BusyUntil = now + RecallTime;
                    return true;
                default:
                    return false;
            }
        }

        public void Dismiss()
        {
            if (_awaitsDismissal)
            {
                _awaitsDismissal = false;
                _glass.Clear();
            }
        }

        public void Tick(long now)
        {
            if (now >= _timesOutAt)
            {
                Dismiss();
            }
        }

        public void Restart(long at)
        {
            _awaitsDismissal = _mode != Choice.UserScreenForGood;
            _timesOutAt = _mode is Choice.LogoBriefly or Choice.UserScreenBriefly ? at + BriefShowing : Time.Never;
        }
    }
}
