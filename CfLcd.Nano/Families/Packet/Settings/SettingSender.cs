namespace CfLcd.Nano
{
    /// <summary>
    /// Sends one kept setting to a packet module. It queries the module first if the setting requires
    /// that, and never sends a value that has been superseded.
    /// </summary>
    internal sealed class SettingSender
    {
        private readonly PacketProtocol _protocol;
        private readonly PacketExchange _exchange;
        private PacketSetting? _inFlight;
        private SettingState _reason;
        private bool _isAsking;

        public SettingSender(PacketProtocol protocol, PacketExchange exchange)
        {
            _protocol = protocol;
            _exchange = exchange;
        }

        // The value in flight has been replaced or forgotten.
        private bool IsSuperseded => _inFlight != null && (_inFlight.State == SettingState.New || !_inFlight.IsKept);

        public void Start(PacketSetting setting, SettingState reason)
        {
            _inFlight = setting;
            _reason = reason;
            _isAsking = AsksFirst(setting, reason);
            if (_isAsking)
            {
                VerifiedSetting verified = (VerifiedSetting)setting;
                _exchange.Start(verified.Ask(_exchange.Request), verified.Asking);
            }
            else
            {
                Write(setting);
            }
        }

        /// <summary>
        /// Call before each step of the exchange. A newer value replaces the one waiting behind a
        /// fence, so a setting that changes constantly still gets sent.
        /// </summary>
        public void FollowChanges()
        {
            if (!IsSuperseded)
            {
                return;
            }

            PacketSetting setting = _inFlight!;
            if (_exchange.IsFencing && !_isAsking && setting.State == SettingState.New && !AsksFirst(setting, SettingState.New))
            {
                _reason = SettingState.New;
                setting.NoteSent();
                FillRequest(setting);
                _exchange.Reinstate();
            }
            else
            {
                _exchange.Withdraw();
            }
        }

        /// <summary>Call as any exchange ends. It may start another.</summary>
        public void Finish()
        {
            PacketSetting? setting = IsSuperseded ? null : _inFlight;
            _inFlight = null;
            if (setting == null)
            {
                return;
            }

            bool isRefused = _exchange.Result == LcdStatus.Refused;
            if (_exchange.Result != LcdStatus.Ok && !isRefused)
            {
                // Mark a new value as new again. If it were only in doubt, a query could wrongly find that the module has it.
                if (_reason == SettingState.New)
                {
                    setting.MarkNew();
                }

                return;
            }

            // Report a refusal to the application only when writing a new value.
            if (_isAsking || _reason != SettingState.New)
            {
                _exchange.OverlookRefusal();
            }

            if (!_isAsking)
            {
                setting.NoteAnswer(isRefused);
            }
            else if (!isRefused && !((VerifiedSetting)setting).IsHeld(_exchange.Reply, _protocol.Variant, _reason))
            {
                _inFlight = setting;
                _isAsking = false;
                Write(setting);
            }
        }

        private static bool AsksFirst(PacketSetting setting, SettingState reason) => setting is VerifiedSetting verified && verified.AsksFirst(reason);

        private void Write(PacketSetting setting)
        {
            FillRequest(setting);
            _exchange.Start(0, Sending.Confirmed);
        }

        private void FillRequest(PacketSetting setting)
        {
            setting.FillRequest(_exchange.Request, _exchange.Reply);
            _protocol.Variant.Adapt(_exchange.Request);
        }
    }
}
