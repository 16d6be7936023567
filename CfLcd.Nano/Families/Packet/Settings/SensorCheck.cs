namespace CfLcd.Nano
{
    /// <summary>Asks for the 1-Wire IDs (command 18) whenever the module may have restarted, and has reports wait for the answers. It sets nothing.</summary>
    /// <remarks>Reporting cannot be stored (command 4), so after a restart no report comes until command 19 has been sent again.</remarks>
    internal sealed class SensorCheck : VerifiedSetting
    {
        public readonly SensorIds Ids = new();

        private readonly PacketProtocol _protocol;
        private readonly KeptSettings _settings;

        // Sets of indexes, a bit each: those that are to report; those at or past the end of the module's list; those
        // whose ID has been read since command 19 was last sent; and those to ask about.
        private int _reporting;
        private int _empty;
        private int _checked;
        private int _toAsk;

        private int _askedIndex;

        // The indexes whose ID has not been read since the last known restart.
        private int _unreadSinceRestart;

        public SensorCheck(PacketProtocol protocol, KeptSettings settings)
            : base(Command.OneWireId)
        {
            _protocol = protocol;
            _settings = settings;
            Begin(Command.OneWireId);
            Policy = SettingPolicy.Refreshed;
        }

        public override int PartCount => PacketReports.SensorCount;

        // The reply repeats the index, and only an I²C module gives the same reply twice.
        public override Sending Asking => _protocol.Link.Serial != null ? Sending.Routine : Sending.Confirmed;

        // The others are asked about when command 19 is sent again, as it is after any restart.
        private int BoundButNotReporting => Ids.Bound & ~_reporting;

        public bool IsBound(int index) => (Ids.Bound & (1 << index)) != 0;

        public bool IsBarred(int index) => (Ids.Barred & (1 << index)) != 0;

        /// <summary>Call before command 19 is sent, which may start the reports of a module that has restarted. They then wait for their IDs.</summary>
        public void SuspectRestart() => _checked = 0;

        /// <summary>As <see cref="SuspectRestart"/>, when the module is known to have lost its reporting. A report that comes before its ID is then dropped.</summary>
        public void NoteRestart()
        {
            SuspectRestart();
            _unreadSinceRestart = -1;
        }

        /// <summary>Call once command 19 has been answered. The IDs are then read again.</summary>
        public void NoteReporting(int sensors)
        {
            _reporting = sensors;
            _checked = 0;
            AskAbout(sensors & (Ids.Bound | ~_empty));
        }

        /// <summary>Call for each temperature report. Returns true if it must wait for its ID, which is then asked for.</summary>
        public bool MustHold(int index)
        {
            int inDoubt = (1 << index) & (_reporting | Ids.Bound) & ~_checked;
            AskAbout(inDoubt);
            return inDoubt != 0;
        }

        /// <summary>Takes an ID that the application has read, and binds the index to that device.</summary>
        public void Rebind(Message reply)
        {
            int wasBarred = Ids.Barred;
            if (Ids.Bind(reply))
            {
                _protocol.Reports?.DropTemperature(reply[0], _protocol.Link.Counters);
            }

            FollowChange(reply[0], wasBarred);
        }

        /// <summary>Checks an ID that the driver has read. Returns whether the index may give readings.</summary>
        public bool Judge(Message reply, int unmoved = 0)
        {
            int wasBarred = Ids.Barred;
            Ids.Compare(reply, unmoved);
            FollowChange(reply[0], wasBarred);
            return !IsBarred(reply[0]);
        }

        public override void AddPart(Protocol protocol, int part, SettingState reason)
        {
            // With nothing to ask, this is the background check's refresh.
            if (part == 0 && (reason == SettingState.MayBeLost || _toAsk == 0))
            {
                _toAsk |= BoundButNotReporting;
            }

            if ((_toAsk & (1 << part)) != 0)
            {
                _toAsk &= ~(1 << part);
                _askedIndex = part;
                protocol.AddSetting(this, reason);
            }
        }

        public override bool AsksFirst(SettingState reason) => true;

        public override int Ask(Message request)
        {
            request.Begin(Command.OneWireId, _askedIndex);
            return SensorIds.ReplyLength;
        }

        public override bool IsHeld(Message answer, PacketModel model, SettingState reason)
        {
            int bit = 1 << _askedIndex;
            _toAsk &= ~bit;

            // This ID also applies to the report before it, unless the module restarted between them. Do not risk that after a restart or a wrong ID.
            bool isSteady = ((_unreadSinceRestart | (Ids.Barred & ~_empty)) & bit) == 0;
            _unreadSinceRestart &= ~bit;
            if (SensorIds.NamesDevice(answer))
            {
                _empty &= ~bit;
                _checked |= bit;
            }
            else
            {
                // Devices are numbered from 0 with no gaps, so all later indexes are empty too. If one of them reports, its ID is read then.
                _empty |= -1 << _askedIndex;
                _toAsk &= Ids.Bound | ~_empty;
            }

            if (Judge(answer, unmoved: _checked & ~Ids.Barred) && isSteady)
            {
                _protocol.Reports?.ReleaseTemperature(_askedIndex, _protocol.Events);
            }
            else
            {
                _protocol.Reports?.DropTemperature(_askedIndex, _protocol.Link.Counters);
            }

            return true;
        }

        private void AskAbout(int indexes)
        {
            if (indexes != 0)
            {
                _toAsk |= indexes;
                _settings.Doubt(this);
            }
        }

        private void FollowChange(int index, int wasBarred)
        {
            if (Ids.Barred == wasBarred)
            {
                return;
            }

            for (KeptSetting? setting = _settings.First; setting != null; setting = setting.Next)
            {
                if (setting is LiveSlot slot && slot.ShowsSensor(index))
                {
                    _settings.Doubt(slot);
                }
            }
        }
    }
}
