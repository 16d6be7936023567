namespace CfLcd.Nano
{
    /// <summary>A blocking call to a packet module: fill <see cref="Request"/>, send it, read <see cref="Reply"/>.</summary>
    internal sealed class PacketCall : BlockingCall
    {
        public const int SlowBaudRate = 19_200;
        public const int FastBaudRate = 115_200;

        // CFA533-KC, command 5: ready 500 ms after a reboot, and 1.6 s after pulsing a host line. LCDproc allows the serial models 2 s.
        private const int RestartMs = 500;
        private const int PulseAndRestartMs = 1600;

        // At 300 ms a try, these outlast the 3 s for which a CFA635 may be deaf while it starts its fans (command 5).
        private const int RestartTries = 12;

        public readonly Message Request = new(Packet.MaxData);

        private readonly PacketProtocol _protocol;
        private readonly Link _link;
        private readonly KeptSettings _settings;

        public PacketCall(Scheduler scheduler, PacketProtocol protocol)
            : base(scheduler)
        {
            _protocol = protocol;
            _link = protocol.Link;
            _settings = Painter.Settings;
        }

        /// <summary>The reply to a request that ended Ok. It lasts until the next is sent or the call is disposed.</summary>
        public Packet Reply => _protocol.Exchange.Reply;

        /// <summary>Whether the model has the request's command, as far as is known yet.</summary>
        public bool MayBeSupported => Connection.Status == LcdStatus.Ok ? _protocol.Variant.Supports(Request) : _protocol.Variant.MaySupport(Request);

        /// <summary>Sends the request, if the model has it, after all that was drawn or set before.</summary>
        /// <param name="replyLength">The least data that a valid reply carries, or <see cref="PacketExchange.AnyLength"/>.</param>
        /// <param name="sending">Whether it may be resent.</param>
        public LcdStatus Send(int replyLength = 0, Sending sending = Sending.Confirmed)
        {
            LcdStatus status = MayBeSupported ? CatchUp() : LcdStatus.NotSupported;
            if (status != LcdStatus.Ok)
            {
                return status;
            }

            // Check again, because the firmware version is known only after connecting.
            return _protocol.Variant.Supports(Request) ? Exchange(replyLength, sending, adapts: true) : LcdStatus.NotSupported;
        }

        /// <summary>Sends a request that stores the glass, once every cell is known to have arrived.</summary>
        public LcdStatus SendAfterConfirmingText()
        {
            lock (StateLock)
            {
                if (!Painter.IsHandedOver)
                {
                    _protocol.BeginConfirmingText(Painter.Glass);
                }
            }

            try
            {
                return Send();
            }
            finally
            {
                lock (StateLock)
                {
                    _protocol.EndConfirmingText();
                }
            }
        }

        /// <summary>Sends the request just as it is, whatever the model.</summary>
        public LcdStatus SendRaw(Sending sending)
        {
            lock (StateLock)
            {
                for (KeptSetting? setting = _settings.First; setting != null; setting = setting.Next)
                {
                    ((PacketSetting)setting).NoteRawCommand(Request.Code);
                }
            }

            LcdStatus status = CatchUp();
            return status == LcdStatus.Ok ? Exchange(PacketExchange.AnyLength, sending, adapts: false) : status;
        }

        /// <summary>Sends a query whose reply, after some echoed bytes, fills an array.</summary>
        public LcdStatus Read(byte[] data, int echoed)
        {
            LcdStatus status = Send(echoed + data.Length);
            if (status == LcdStatus.Ok)
            {
                Reply.CopyDataTo(data, echoed);
            }

            return status;
        }

        /// <summary>Sends the request as the new value of the plain setting that its command has, and keeps it.</summary>
        public LcdStatus SendAndKeep() =>
            MayBeSupported ? SendAndKeep(PacketSetting.FindOrAdd(_settings, Request.Code, index: 0)) : LcdStatus.NotSupported;

        /// <summary>Sends the request as a setting's new value and, unless it is refused or unsupported, keeps it. Ask <see cref="MayBeSupported"/> first.</summary>
        public LcdStatus SendAndKeep(PacketSetting setting, SettingPolicy policy = SettingPolicy.Refreshed)
        {
            // Catching up must not send the old value ahead of the new one.
            SettingPolicy oldPolicy;
            lock (StateLock)
            {
                oldPolicy = setting.Policy;
                setting.Forget();
            }

            LcdStatus status = Send();
            lock (StateLock)
            {
                if (status is LcdStatus.Refused or LcdStatus.NotSupported)
                {
                    setting.KeepAs(oldPolicy);
                    _settings.Doubt(setting);
                    return status;
                }

                _settings.Keep(setting, Request, policy);
                if (status == LcdStatus.Ok)
                {
                    setting.NoteSent();
                }
                else if (setting.IsHarmfulIfLate)
                {
                    setting.MarkInDoubt();
                }
                else
                {
                    setting.MarkNew();
                }

                setting.NoteAnswer(isRefused: false);
                return status;
            }
        }

        /// <summary>Asks which device is at a 1-Wire index, in place of the request. Returns NoReading if it is not the device bound to that index.</summary>
        public LcdStatus CheckSensor(int index, SensorCheck sensors)
        {
            Request.Begin(Command.OneWireId, index);
            LcdStatus status = Send(SensorIds.ReplyLength);
            lock (StateLock)
            {
                // An index that never had a device is left for the module to refuse.
                bool isWrong = status == LcdStatus.Ok && !sensors.Judge(Reply) && (sensors.IsBound(index) || SensorIds.NamesDevice(Reply));
                return isWrong ? LcdStatus.NoReading : status;
            }
        }

        /// <summary>As <see cref="CheckSensor"/>, before a setting gets a new value. The setting's old value is not resent meanwhile.</summary>
        public LcdStatus CheckSensorFor(PacketSetting setting, int index, SensorCheck sensors)
        {
            SettingPolicy policy;
            lock (StateLock)
            {
                policy = setting.Policy;
                setting.Forget();
            }

            LcdStatus status = CheckSensor(index, sensors);
            lock (StateLock)
            {
                setting.KeepAs(policy);
            }

            return status;
        }

        /// <summary>Keeps the request as a setting's new value, for the next round to send.</summary>
        public void KeepForLater(PacketSetting setting)
        {
            lock (StateLock)
            {
                _settings.Keep(setting, Request);
                _settings.MarkPending(setting);
                setting.NoteAnswer(isRefused: false);
            }
        }

        /// <summary>Sends command 33 until the module answers at its new baud rate or address, since the acknowledgement may be lost.</summary>
        public LcdStatus Move(int endpoint)
        {
            for (int tries = 0; tries < Connection.UsualTries; tries++)
            {
                LcdStatus status = Send(sending: Sending.Once);
                if (status is LcdStatus.Ok or LcdStatus.OutcomeUnknown)
                {
                    status = Flush();
                }

                if (status != LcdStatus.Ok || _link.Endpoint == endpoint)
                {
                    return status;
                }
            }

            return LcdStatus.NoReply;
        }

        private LcdStatus Exchange(int replyLength, Sending sending, bool adapts)
        {
            PacketExchange exchange = _protocol.Exchange;
            lock (StateLock)
            {
                exchange.Request.CopyFrom(Request);
                if (adapts)
                {
                    _protocol.Variant.Adapt(exchange.Request);
                }

                if (Request.Code == Command.ReadKeys)
                {
                    _protocol.Keys.BeginPoll(_link.Clock.Read());
                }

                Scheduler.NoteCommand();
                exchange.Start(replyLength, sending);
            }

            LcdStatus status = AwaitOutcome();
            if (status is LcdStatus.Ok or LcdStatus.OutcomeUnknown)
            {
                lock (StateLock)
                {
                    FollowEffect(isConfirmed: status == LcdStatus.Ok);
                }
            }

            return status;
        }

        // Some commands change how the module must be driven from now on, even when they are sent raw.
        private void FollowEffect(bool isConfirmed)
        {
            switch (Request.Code)
            {
                case Command.Power:
                    Connection.Expect(PowerCommand.IsReboot(Request) ? RestartMs : PulseAndRestartMs, RestartTries);
                    break;
                case Command.Controller:
                    Painter.HandOver();
                    break;
                case Command.BaudOrAddress when Request.Length == 1:
                    Connection.FollowTo(_link.I2c != null ? Request[0] : Request[0] == 0 ? SlowBaudRate : FastBaudRate);
                    break;
                case Command.SaveBootState when isConfirmed:
                    Connection.NoteEndpointStored();
                    break;
                case Command.ReadKeys when isConfirmed && Reply.Length >= PacketKeypad.ReplyLength:
                    _protocol.Keys.FinishPoll();
                    break;
            }
        }
    }
}
