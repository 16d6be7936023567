namespace CfLcd.Nano
{
    /// <summary>Sees one kept setting through to a packet module: asks first where it must, and never sends a value that has been superseded.</summary>
    internal sealed class SettingSender
    {
        /// <summary>As the LCD's backlight level beside the keypad's: whatever the module has.</summary>
        public const int OwnLevel = 0xFF;

        private const int FactoryLevel = 100;
        private const GpioState Edges = GpioState.Fell | GpioState.Rose;

        private readonly PacketProtocol _protocol;
        private KeptSetting? _inFlight;
        private bool _isNew;
        private bool _mayBeLost;

        // For each pin, the edges that our own questions took from the module. Made at the first question.
        private byte[]? _unreadEdges;

        public SettingSender(PacketProtocol protocol) => _protocol = protocol;

        /// <summary>Whether the value in flight is no longer wanted, so that it must not be written again.</summary>
        private bool IsSuperseded => _inFlight != null && (_inFlight.State == SettingState.New || _inFlight.Policy == SettingPolicy.SentOnce);

        public void Start(KeptSetting setting, SettingState reason)
        {
            _inFlight = setting;
            _isNew = reason == SettingState.New;
            _mayBeLost = reason == SettingState.MayBeLost;
            bool asksFirst = (setting.Policy == SettingPolicy.Verified && !_isNew) || KeepsOwnLevel(setting);
            PacketExchange exchange = _protocol.Exchange;
            if (!asksFirst)
            {
                Write(setting);
            }
            else if (setting.Code == Command.SetGpio)
            {
                exchange.Request.Begin(Command.ReadGpio, setting[0]);
                exchange.Start(PinCommand.ReplyLength, Sending.Confirmed);
            }
            else if (FanCommand.IsReadBack(setting))
            {
                exchange.Request.Begin(Command.ReadFans);
                exchange.Start(FanCommand.ReplyLength, Sending.Confirmed);
            }
            else
            {
                // "Previous and future firmware versions may return fewer or additional bytes" (command 30).
                exchange.Request.Begin(Command.Status);
                exchange.Start(PacketExchange.AnyLength, Sending.Confirmed);
            }
        }

        /// <summary>Call before each step of the exchange. A value that keeps changing takes the old one's place, and so is never starved.</summary>
        public void FollowChanges()
        {
            PacketExchange exchange = _protocol.Exchange;
            if (!IsSuperseded)
            {
                return;
            }

            KeptSetting setting = _inFlight!;
            if (exchange.IsFencing && setting.State == SettingState.New && exchange.Request.Code == setting.Code && !KeepsOwnLevel(setting))
            {
                _isNew = true;
                setting.State = SettingState.Sent;
                FillRequest(setting);
                exchange.Reinstate();
            }
            else
            {
                exchange.Withdraw();
            }
        }

        /// <summary>Call as any exchange ends. It may start another.</summary>
        public void Finish()
        {
            KeptSetting? setting = _inFlight;
            PacketExchange exchange = _protocol.Exchange;
            bool isWanted = !IsSuperseded;
            _inFlight = null;
            if (setting == null || !isWanted)
            {
                return;
            }

            bool isRefused = exchange.Result == LcdStatus.Refused;
            if (exchange.Result != LcdStatus.Ok && !isRefused)
            {
                setting.State = _isNew ? SettingState.New : setting.State;
            }
            else if (exchange.Request.Code == setting.Code)
            {
                // Only a new value's refusal is the application's to hear of.
                setting.NoteAnswer(isRefused);
                exchange.Result = _isNew ? exchange.Result : LcdStatus.Ok;
            }
            else if (isRefused)
            {
                exchange.Result = LcdStatus.Ok;
            }
            else if (!IsHeld(setting, exchange.Reply))
            {
                _inFlight = setting;
                Write(setting);
            }
        }

        /// <summary>Returns the edges of a pin that the module has forgotten but the application has not read.</summary>
        public GpioState TakeEdges(int pin)
        {
            if (_unreadEdges == null || pin >= _unreadEdges.Length)
            {
                return GpioState.None;
            }

            GpioState edges = (GpioState)_unreadEdges[pin];
            _unreadEdges[pin] = 0;
            return edges;
        }

        private static bool KeepsOwnLevel(KeptSetting setting) => setting.Code == Command.Backlight && setting[0] == OwnLevel;

        private static byte[] CreateEdges() => new byte[PacketModel.PinCount];

        private bool IsHeld(KeptSetting setting, Packet answer)
        {
            if (setting.Code == Command.SetGpio)
            {
                _unreadEdges ??= CreateEdges();
                _unreadEdges[setting[0]] |= (byte)(answer[PinCommand.ReplyStateAt] & (int)Edges);
                return answer[PinCommand.ReplyFunctionAt] == setting[PinCommand.FunctionAt];
            }

            if (setting.Code != Command.Atx)
            {
                return FanCommand.IsReadBack(setting) && !FanCommand.NeedsRestoring(setting, answer);
            }

            if (answer.Length <= (int)StatusField.Atx)
            {
                // It cannot be verified, so it is sent again only after a sign of a restart.
                return !_mayBeLost;
            }

            // The module may show the polarity that it detected, and a CFA633 shows its watchdog in a spare bit.
            AtxOptions wanted = (AtxOptions)setting[0];
            AtxOptions compared = PinCommand.AtxFunctions & ~((wanted & AtxOptions.AutoPolarity) != 0 ? AtxOptions.InvertReset | AtxOptions.InvertPower : 0);
            bool showsSense = _protocol.Variant.Has(PacketFeatures.AtxSenseChoice) && answer.Length > (int)StatusField.AtxSense;
            return (((AtxOptions)answer[(int)StatusField.Atx] ^ wanted) & compared) == 0 &&
                (!showsSense || answer[(int)StatusField.AtxSense] == setting[PinCommand.AtxSenseAt]);
        }

        private void Write(KeptSetting setting)
        {
            FillRequest(setting);
            _protocol.Exchange.Start(0, Sending.Confirmed);
        }

        private void FillRequest(KeptSetting setting)
        {
            PacketExchange exchange = _protocol.Exchange;
            exchange.Request.CopyFrom(setting);
            if (KeepsOwnLevel(setting))
            {
                bool showsLevel = exchange.Reply.Length > (int)StatusField.Backlight;
                exchange.Request.Begin(Command.Backlight, showsLevel ? exchange.Reply[(int)StatusField.Backlight] : FactoryLevel, setting[1]);
            }

            _protocol.Variant.Adapt(exchange.Request);
        }
    }
}
