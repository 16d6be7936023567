namespace CfLcd.Nano
{
    /// <summary>Matrix Orbital's protocol, in which each command follows the byte 254.</summary>
    internal sealed class OrbitalProtocol : StreamProtocol
    {
        public readonly OrbitalKeypad Keys;

        // Whether the next set-up turns Remember off. That command itself wears the EEPROM, so it is sent only when needed.
        private bool _mayBeRemembering;
        private bool _hasEnabledRemember;

        public OrbitalProtocol(Link link, DisplayModel model)
            : base(link, model)
        {
            RunCost = 4;
            Keys = new OrbitalKeypad(this);
        }

        /// <summary>Whether connecting leaves Remember as it is. It is ignored once a save has turned Remember on.</summary>
        public bool AssumesRememberIsOff { get; set; }

        public override Keypad Keypad => Keys;

        /// <summary>Code 254 always starts a command, and there is no escape for it.</summary>
        public static int Printable(int code) => code == Orbital.Prefix ? Unicode.Unknown : code;

        /// <summary>Reads from a module on I²C. A fault becomes the outcome of the transfer in flight.</summary>
        public LcdStatus ReadI2c(byte[] buffer, int count)
        {
            LcdStatus status = Link.I2c!.Read(buffer, count);
            return Outcome = status == LcdStatus.Ok ? status : Link.AddTransferFault(status);
        }

        /// <summary>Has the module answer on the link that is in use.</summary>
        public void AddReplyRoute() => AddCommand(Orbital.ReplyOnSerial, Link.Serial != null ? 1 : 0);

        /// <summary>Adds a setting that has no saving form, with Remember on for just that one command.</summary>
        public void AddRemembered(KeptSetting setting)
        {
            AddCommand(Orbital.Remember, 1);
            AddMessage(setting);
            AddCommand(Orbital.Remember, 0);

            // If that last command were lost, every refresh would write the EEPROM, so the repaint after the save turns Remember off again.
            _mayBeRemembering = _hasEnabledRemember = true;
        }

        public override void Probe()
        {
            _mayBeRemembering = !AssumesRememberIsOff || _hasEnabledRemember;
            if (_mayBeRemembering && PreservesGlass && UnfinishedSaveMs == 0)
            {
                // Padding would overwrite preserved cells. Send Remember off first, since any other command could be stored while Remember is on.
                _mayBeRemembering = false;
                AddCommand(Orbital.Remember, 0);
            }

            base.Probe();
        }

        public override void AddCursorPosition(int column, int row) => AddCommand(Orbital.SetPosition, column + 1, row + 1);

        public override void AddGlyph(int slot, long bitmap)
        {
            AddCommand(Orbital.SetGlyph, slot);
            AddRows(bitmap);
        }

        public override void AddCursorStyle(CursorStyle style)
        {
            AddCommand(style is CursorStyle.Block or CursorStyle.BlockAndUnderline or CursorStyle.Inverting ? Orbital.BlockOn : Orbital.BlockOff);
            AddCommand(style is CursorStyle.Underline or CursorStyle.BlockAndUnderline or CursorStyle.BlinkingUnderline ? Orbital.UnderlineOn : Orbital.UnderlineOff);
        }

        public override void AddSetting(KeptSetting setting, SettingState reason)
        {
            // While input is being dropped, keys must stay in the module. The key poll at the end of that period restores the delivery mode.
            if (setting.Id != OrbitalSetting.KeyDelivery || !Keys.IsDiscarding)
            {
                base.AddSetting(setting, reason);
            }
        }

        public override bool Has(TerminalControl control) => control <= TerminalControl.ScrollOff;

        public override void AddControl(TerminalControl control)
        {
            switch (control)
            {
                case TerminalControl.Backspace:
                    Burst.Add('\b');
                    break;
                case TerminalControl.LineFeed:
                    Burst.Add('\n');
                    break;
                case TerminalControl.CarriageReturn:
                    Burst.Add('\r');
                    break;
                default:
                    AddCommand(CommandFor(control));
                    break;
            }
        }

        public override bool Pump(bool canPause) => Keys.TakeSerialInput(canPause) && base.Pump(canPause) && Keys.TakeI2cInput();

        protected override void AddSetUp()
        {
            // Remember goes off first, so that no other setting can reach the EEPROM.
            if (_mayBeRemembering)
            {
                _mayBeRemembering = false;
                AddCommand(Orbital.Remember, 0);
            }

            AddReplyRoute();
            AddCommand(Orbital.ScrollOff);
            AddCommand(Orbital.WrapOn);
        }

        protected override void AddCode(int code)
        {
            Burst.Add(Orbital.Prefix);
            Burst.Add(code);
        }

        protected override void AddCell(int code) => Burst.Add(Printable(code));

        private static int CommandFor(TerminalControl control) => control switch
        {
            TerminalControl.Clear => Orbital.Clear,
            TerminalControl.Home => Orbital.Home,
            TerminalControl.Left => Orbital.CursorLeft,
            TerminalControl.Right => Orbital.CursorRight,
            TerminalControl.WrapOn => Orbital.WrapOn,
            TerminalControl.WrapOff => Orbital.WrapOff,
            TerminalControl.ScrollOn => Orbital.ScrollOn,
            _ => Orbital.ScrollOff,
        };
    }
}
