namespace CfLcd.Nano.Simulator
{
    /// <summary>The general-purpose outputs. Commands number them from 1.</summary>
    internal sealed class Lk202Outputs
    {
        private readonly Eeprom _eeprom;
        private readonly StoredFlag[] _outputs;

        public Lk202Outputs(Eeprom eeprom, int count)
        {
            _eeprom = eeprom;
            _outputs = new StoredFlag[count];
            for (int index = 0; index < count; index++)
            {
                _outputs[index] = eeprom.NewFlag(false);
            }
        }

        public StoredFlag At(int index) => _outputs[Require.InRange(index, 0, _outputs.Length - 1, nameof(index))];

        public bool Set(int number, bool isOn)
        {
            if (!Exists(number))
            {
                return false;
            }

            _outputs[number - 1].IsOn = isOn;
            return true;
        }

        public bool SetAtBoot(int number, int state)
        {
            if (!Exists(number) || state > 1)
            {
                return false;
            }

            _outputs[number - 1].IsOnAtBoot = state == 1;
            _eeprom.CountWrite();
            return true;
        }

        private bool Exists(int number) => number >= 1 && number <= _outputs.Length;
    }
}
