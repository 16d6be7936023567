namespace CfLcd.Nano.Simulator
{
    /// <summary>The bytes that commands 2 and 3 keep for the user.</summary>
    internal sealed class UserFlashArea
    {
        public const int Size = 16;

        private readonly Eeprom _eeprom;

        public UserFlashArea(Eeprom eeprom) => _eeprom = eeprom;

        public byte[] Contents { get; private set; } = new byte[Size];

        public byte[] Write(byte[] contents)
        {
            Contents = contents;
            _eeprom.CountWrite();
            return Answer.Done;
        }
    }
}
