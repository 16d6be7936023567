namespace CfLcd.Nano.Simulator
{
    /// <summary>The data lock, which makes the module ignore text or groups of commands.</summary>
    internal sealed class Lk202DataLock
    {
        public const int ArgumentCount = 3;

        private const int Communication = 0x08;
        private const int Settings = 0x10;
        private const int Commands = 0x40;
        private const int Text = 0x80;
        private const int EveryLock = Communication | Settings | Commands | Text;

        private readonly Lk202Memory _memory;
        private readonly StoredNumber _locks;

        public Lk202DataLock(Lk202Memory memory, Eeprom eeprom)
        {
            _memory = memory;
            _locks = eeprom.NewNumber(0);
        }

        public bool BlocksText => (_locks.Value & Text) != 0;

        public bool Blocks(Lk202Opcode opcode) => (_locks.Value & LocksOn(opcode)) != 0;

        public bool Set(byte[] arguments, bool saves)
        {
            bool hasPassword = arguments[0] == 0xF5 && arguments[1] == 0xA0;
            int locks = arguments[2];
            if (!hasPassword || (locks & ~EveryLock) != 0)
            {
                return false;
            }

            return saves ? _memory.Save(_locks, locks) : _memory.Set(_locks, locks);
        }

        private static int LocksOn(Lk202Opcode opcode) => opcode switch
        {
            Lk202Opcode.SetLock or Lk202Opcode.SaveLock => 0,
            Lk202Opcode.SetBaudRate or Lk202Opcode.SetNonStandardBaudRate or Lk202Opcode.SetI2cAddress => Commands | Communication,
            Lk202Opcode.BacklightOn or Lk202Opcode.BacklightOff => Commands | Settings,
            Lk202Opcode.SetBrightness or Lk202Opcode.SaveBrightness or Lk202Opcode.SetVfdBrightness => Commands | Settings,
            Lk202Opcode.SetContrast or Lk202Opcode.SaveContrast => Commands | Settings,
            Lk202Opcode.SetDebounce or Lk202Opcode.OutputOn or Lk202Opcode.OutputOff => Commands | Settings,
            _ => Commands,
        };
    }
}
