namespace CfLcd.Nano.Simulator
{
    /// <summary>The scrolling marquee's row and hidden characters. It does not move.</summary>
    internal sealed class Cfa632Marquee
    {
        public const int HiddenCharacters = 20;

        private const int Disabled = 255;

        private readonly int _rows;
        private readonly StoredNumber _row;
        private readonly StoredBytes _hidden;

        public Cfa632Marquee(int rows, Eeprom eeprom)
        {
            _rows = rows;
            _row = eeprom.NewNumber(Disabled);
            _hidden = eeprom.NewBytes(Bytes.Repeat(GlassState.Blank, HiddenCharacters));
        }

        /// <summary>The row that it turns, or -1.</summary>
        public int Row => _row.Value == Disabled ? -1 : _row.Value;

        public int GetCharacter(int index) => _hidden.Value[index];

        public bool SetCharacter(int index, byte code)
        {
            if (index >= HiddenCharacters)
            {
                return false;
            }

            _hidden.Value[index] = code;
            return true;
        }

        /// <summary>A step is in dots, and the period between steps in 96ths of a second.</summary>
        public bool Enable(int row, int step, int period)
        {
            bool isValid = (row < _rows || row == Disabled) && step is >= 1 and <= 6 && period is >= 5 and <= 100;
            if (isValid)
            {
                _row.Value = row;
            }

            return isValid;
        }
    }
}
