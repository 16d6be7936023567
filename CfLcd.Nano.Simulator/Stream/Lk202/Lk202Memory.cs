namespace CfLcd.Nano.Simulator
{
    /// <summary>Changes settings, and writes each change to EEPROM too while "remember" is on.</summary>
    internal sealed class Lk202Memory
    {
        private readonly Eeprom _eeprom;
        private bool _remembers;

        public Lk202Memory(Eeprom eeprom) => _eeprom = eeprom;

        /// <summary>How often "remember" itself was written, which is each time it is sent (GLK19264A manual, table 62).</summary>
        public int RememberWrites { get; private set; }

        public bool SetRemember(int code)
        {
            RememberWrites++;
            if (code > 1)
            {
                return false;
            }

            _remembers = code == 1;
            return true;
        }

        public bool Set(StoredFlag setting, bool isOn)
        {
            setting.IsOn = isOn;
            return Remember(setting);
        }

        public bool Set(StoredNumber setting, int value)
        {
            setting.Value = value;
            return Remember(setting);
        }

        /// <summary>Changes a setting and writes it, whether "remember" is on or off.</summary>
        public bool Save(StoredNumber setting, int value)
        {
            setting.Value = value;
            _eeprom.Write(setting);
            return true;
        }

        public void Restart() => _remembers = false;

        private bool Remember(StoredSetting setting)
        {
            if (_remembers)
            {
                _eeprom.Write(setting);
            }

            return true;
        }
    }
}
