namespace CfLcd.Nano.Simulator
{
    /// <summary>A module that reads an unframed stream, like a small terminal.</summary>
    public abstract class SimulatedStreamModule : SimulatedModule
    {
        private byte[] _commandSoFar = new byte[0];

        private protected SimulatedStreamModule(IClock clock, Wiring wiring, ModuleSpec spec)
            : base(clock, wiring, spec) => Terminal = new StreamTerminal(Glass, Eeprom);

        /// <summary>How many times the glass has scrolled.</summary>
        public int ScrollCount
        {
            get
            {
                CatchUp();
                return Terminal.ScrollCount;
            }
        }

        private protected StreamTerminal Terminal { get; }

        private protected override bool IsParserIdle => _commandSoFar.Length == 0;

        /// <summary>How many bytes the command that starts so has in all, as far as can yet be told.</summary>
        private protected abstract int LengthOf(byte[] start);

        /// <summary>Carries out one character or command. Returns false if it is invalid.</summary>
        private protected abstract bool Execute(byte[] command, long at);

        private protected override void Receive(byte value, long at)
        {
            byte[] command = Bytes.Join(_commandSoFar, new[] { value });
            bool isWhole = command.Length >= LengthOf(command);
            _commandSoFar = isWhole ? new byte[0] : command;
            if (isWhole && !Execute(command, at))
            {
                Log.AddUnlessExcused("invalid command " + command[0] + (command.Length > 1 ? " " + command[1] : string.Empty));
            }
        }

        private protected override void Restart(long at)
        {
            base.Restart(at);
            _commandSoFar = new byte[0];
        }
    }
}
