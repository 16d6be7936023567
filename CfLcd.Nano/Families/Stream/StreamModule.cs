namespace CfLcd.Nano
{
    /// <summary>
    /// A module that takes an unframed byte stream and acknowledges nothing. <see cref="LcdStatus.Ok"/> means sent,
    /// and the background check repaints blindly to heal a power cycle or a lost byte.
    /// </summary>
    public abstract class StreamModule : LcdModule
    {
        private readonly StreamCall _call;

        private protected StreamModule(StreamProtocol protocol, CharacterRom rom)
            : base(protocol, rom)
        {
            Stream = protocol;
            _call = new StreamCall(Scheduler, protocol);
            Keep(StreamProtocol.SetUp, code: 0);
        }

        private protected StreamProtocol Stream { get; }

        internal override BlockingCall Call => _call;

        /// <summary>
        /// Sends a terminal control, for code that positions text the module's way. The driver then leaves the glass
        /// alone, background check included, until the screen is next changed or <see cref="LcdModule.Repaint"/> is called.
        /// </summary>
        /// <param name="control">The control.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus SendControl(TerminalControl control)
        {
            Argument.UpTo((int)control, (int)TerminalControl.ShowInformation, Name.Command);
            using StreamCall call = Begin();
            LcdStatus status = Stream.Has(control) ? call.CatchUp() : LcdStatus.NotSupported;
            if (status != LcdStatus.Ok)
            {
                return status;
            }

            lock (StateLock)
            {
                Stream.AddControl(control);
            }

            return call.HandOver(call.Send(busyMs: 0));
        }

        /// <summary>Prints text at the module's own cursor, and hands the glass over as <see cref="SendControl"/> does. This allocates.</summary>
        /// <param name="text">Up to 40 cells. None of it is taken as a command.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus SendText(string text)
        {
            byte[] codes = new byte[Argument.UpTo(Screen.Measure(text), StreamProtocol.BurstLength, Name.Length)];
            Screen.Rom.Encode(text, codes);
            using StreamCall call = Begin();
            LcdStatus status = call.CatchUp();
            if (status != LcdStatus.Ok || codes.Length == 0)
            {
                return status;
            }

            lock (StateLock)
            {
                Stream.AddCells(codes, 0, codes.Length);
            }

            return call.HandOver(call.Send(busyMs: 0));
        }

        /// <summary>Takes the call lock. Dispose what this returns.</summary>
        private protected StreamCall Begin() => (StreamCall)_call.Begin();
    }
}
