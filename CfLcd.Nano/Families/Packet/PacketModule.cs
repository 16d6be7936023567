namespace CfLcd.Nano
{
    /// <summary>A Crystalfontz module that speaks acknowledged, CRC-checked packets.</summary>
    /// <remarks>
    /// A setting that cannot be sent now is remembered, and every setting is put back after a restart.
    /// </remarks>
    public abstract partial class PacketModule : LcdModule
    {
        private const int MaxKeyPollMs = 60_000;

        private readonly PacketCall _call;

        private protected PacketModule(Link link, PacketVariant variant, CharacterRom rom)
            : base(new PacketProtocol(link, variant), rom)
        {
            _call = new PacketCall(Scheduler, Protocol);
            if (link.Serial != null)
            {
                // Report every key, since other software may have stored different masks.
                KeepCommand(Command.KeyReporting, index: 0, (int)Key.All, (int)Key.All);
            }
        }

        /// <summary>Raised from Poll with a temperature in degrees Celsius. A bad 1-Wire CRC raises nothing, and a late Poll only the latest.</summary>
        public event ReadingEventHandler? TemperatureReported;

        /// <summary>
        /// Raised from Poll, on a module with fan hardware, with a speed in turns per minute for a fan that
        /// gives two pulses a turn. It is 0 if the fan is stopped or too slow to measure. Turn the reports on with <see cref="SetFanReporting"/>.
        /// </summary>
        public event ReadingEventHandler? FanReported;

        /// <summary>Raised from Poll for a report that no other event covers.</summary>
        public event ReportEventHandler? ReportReceived;

        /// <summary>
        /// How often keys are polled where they are not reported (on I²C, or after <see cref="SetKeyReporting"/>),
        /// in milliseconds: 0 (only by <see cref="ReadKeys"/>) to 60,000. The default is 50.
        /// </summary>
        public int KeyPollInterval
        {
            get => Protocol.Keys.IntervalMs;
            set
            {
                lock (StateLock)
                {
                    Protocol.Keys.IntervalMs = Argument.UpTo(value, MaxKeyPollMs, Name.Value);
                    Scheduler.Work.Raise();
                }
            }
        }

        private protected PacketProtocol Protocol => (PacketProtocol)Scheduler.Protocol;

        internal override BlockingCall Call => _call;

        /// <summary>Takes the call lock and starts a request. Dispose what this returns.</summary>
        private protected PacketCall Begin(int command, int first = Message.None, int second = Message.None)
        {
            _call.Begin();
            _call.Request.Begin(command, first, second);
            return _call;
        }

        /// <summary>As <see cref="Begin"/>, for a request that replaces a kept setting.</summary>
        private protected PacketCall BeginSetting(int command, int first = Message.None, int second = Message.None)
        {
            _call.BeginSetting(command);
            _call.Request.Begin(command, first, second);
            return _call;
        }

        /// <summary>Keeps a plain setting of up to two data bytes. Poll or Flush sends it.</summary>
        private protected void KeepCommand(int command, int index, int first, int second = Message.None)
        {
            lock (StateLock)
            {
                Settings.Keep(PacketSetting.FindOrAdd(Settings, command, index), command, first, second);
            }
        }

        private protected override void KeepContrast(int raw) => KeepCommand(Command.Contrast, index: 0, raw);

        private protected override void KeepBacklight(int percent)
        {
            BacklightSetting light = BacklightSetting.FindOrAdd(Settings);
            Settings.Keep(light, Command.Backlight, percent, light.KeypadLevel);
        }

        private protected override void Raise(EventKind kind, int value)
        {
            PacketReports reports = Protocol.Reports!;
            if (kind == EventKind.Report)
            {
                int length = Protocol.Events.TakeReportData(reports.Data);
                ReportReceived?.Invoke(this, value, reports.Data, length);
                return;
            }

            try
            {
                while (TryTakeReading(reports, out int place, out double reading))
                {
                    if (place < PacketReports.FanCount)
                    {
                        FanReported?.Invoke(this, place, reading);
                    }
                    else
                    {
                        TemperatureReported?.Invoke(this, place - PacketReports.FanCount, reading);
                    }
                }
            }
            finally
            {
                lock (StateLock)
                {
                    reports.EndRaising(Protocol.Events);
                }
            }
        }

        private bool TryTakeReading(PacketReports reports, out int place, out double reading)
        {
            lock (StateLock)
            {
                return reports.TryTakeReading(out place, out reading);
            }
        }
    }
}
