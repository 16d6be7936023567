namespace CfLcd.Nano.Simulator
{
    /// <summary>A CFA533, on I²C or a serial link.</summary>
    public sealed class SimulatedCfa533 : SimulatedPacketModule
    {
        private const int CoarseLevel = OwnSettings;
        private const int AtxSense = OwnSettings + 1;
        private const int KeyReadyFlag = OwnSettings + 2;

        // Four slots of command 21's seven bytes.
        private const int LiveDisplays = OwnSettings + 4;

        private readonly bool _isCfa633;
        private readonly bool _lacksCommand31;
        private int _reportedSensors;
        private long _nextMeasurement;

        /// <summary>Makes the module.</summary>
        /// <param name="clock">Its clock, usually the <see cref="VirtualClock"/> that the driver has.</param>
        /// <param name="wiring">Its link.</param>
        /// <param name="version">
        /// Its version reply, or null for the usual one. <c>CFA633:h1.4,k1.9</c> makes it behave as a CFA633,
        /// and an earlier firmware number as one with no command 31.
        /// </param>
        public SimulatedCfa533(IClock clock, Wiring wiring = Wiring.I2c, string? version = null)
            : base(clock, wiring, SpecOf(version), version ?? (wiring == Wiring.I2c ? "CFA533:h1.4,c1v2" : "CFA533:h1.4,u1v2"))
        {
            _isCfa633 = Version.IndexOf("CFA633") == 0;
            _lacksCommand31 = _isCfa633 && Version[Version.Length - 1] < '9';
            Settings.Value[CoarseLevel] = 16;
            Settings.Value[AtxSense] = 1;
            Settings.LeaveFactory();
        }

        /// <summary>Whether the replies to commands 23 and 30 have the types that the datasheet prints, without the reply bit.</summary>
        public bool UsesPrintedReplyTypes { get; set; }

        private protected override bool TakesTwoBacklights => !_isCfa633;

        private protected override int LastOutput => 4;

        /// <summary>Returns the output of a pin, 0 to 100 percent. Pin 0 follows the keys while it is the key-ready flag.</summary>
        /// <param name="pin">0 to 4.</param>
        public override int GetOutput(int pin) =>
            pin == 0 && Setting(KeyReadyFlag) == 1 && GetPinMode(0) == 5 ? (HasKeyChange ? 100 : 0) : base.GetOutput(pin);

        private protected override CursorStyle CursorStyleOf(int code) => code switch
        {
            0 => CursorStyle.None,
            1 => CursorStyle.Block,
            2 => CursorStyle.Underline,
            3 => _isCfa633 ? CursorStyle.BlockAndUnderline : CursorStyle.BlinkingUnderline,
            _ => (CursorStyle)(-1),
        };

        private protected override int ReplyType(int command) => UsesPrintedReplyTypes && command is 23 or 30 ? command : base.ReplyType(command);

        private protected override byte[] CompleteStatus(byte[] status)
        {
            for (int i = 0; i < 4; i++)
            {
                status[1 + i] = (byte)(_reportedSensors >> (8 * i));
            }

            // A CFA633 has its fans' glitch delays here.
            status[9] = (byte)(_isCfa633 ? 1 : Glass.Contrast.Value);
            status[10] = (byte)(_isCfa633 ? 1 : Settings.Value[KeypadLight]);
            status[11] = (byte)(_isCfa633 ? 1 : Settings.Value[AtxSense]);
            status[13] = (byte)Settings.Value[CoarseLevel];
            return status;
        }

        private protected override byte[]? Execute(int command, byte[] data, long at)
        {
            int length = data.Length;
            switch (command)
            {
                case 7 or 8 when length == 16:
                    Glass.PutRun(0, command - 7, data);
                    return Done;
                case 13 when length == 1 && data[0] <= 50:
                    Settings.Value[CoarseLevel] = data[0];
                    Glass.Contrast.Value = _isCfa633 ? data[0] : Glass.Contrast.Value;
                    return Done;
                case 13 when length == 2 && !_isCfa633 && data[0] <= 254 && data[1] <= 200:
                    Glass.Contrast.Value = data[1];
                    return Done;
                case 15 when IsOnI2c && length == 1:
                    return Measure(data[0]);
                case 18 when length == 1 && data[0] < 32:
                    return Bytes.Join(data, OneWire.DeviceAt(data[0])?.Id ?? new byte[8]);
                case 19 when !IsOnI2c && length == 4:
                    _reportedSensors = data[0] | (data[1] << 8) | (data[2] << 16) | (data[3] << 24);
                    return Done;
                case 20 when length >= 2 && length <= 16 && data[0] <= 32 && data[1] <= 14:
                    // With no address phase, only a lone device makes sense of the bytes.
                    byte[] read = OneWire.Transact(data[0] == 32 && OneWire.Count == 1 ? 0 : data[0], Bytes.Slice(data, 2, length - 2), data[1]);
                    return Bytes.Join(Bytes.Join(Bytes.Of(data[0]), read), Bytes.Of(Checksums.OfOneWire(read)));
                case 21 when length >= 2 && data[0] < 4:
                    return SetUpLiveDisplay(data);
                case 23 when IsOnI2c && length == 1 && data[0] <= 1:
                    Settings.Value[KeyReadyFlag] = data[0];
                    return Done;
                case 28 when length == 3 && !_isCfa633 && data[2] <= 1:
                    Settings.Value[AtxSense] = data[2];
                    return base.Execute(command, Bytes.Slice(data, 0, 2), at);
                case 31 when _lacksCommand31:
                    return null;
                case 33 when length == 1 && data[0] < 128:
                    Port.I2cAddress.Value = data[0];
                    return Done;
                default:
                    return base.Execute(command, data, at);
            }
        }

        private protected override void Restart(long at)
        {
            base.Restart(at);
            _reportedSensors = 0;
        }

        // "Each temperature sensor is read once every second."
        private protected override void Tick(long now)
        {
            base.Tick(now);
            if (now < _nextMeasurement || now < Power.AwakeAt)
            {
                return;
            }

            _nextMeasurement = now + 1_000_000;
            for (int sensor = 0; sensor < OneWire.Count; sensor++)
            {
                byte[]? reading = Measure(sensor);
                if (reading != null && ((_reportedSensors >> sensor) & 1) != 0)
                {
                    Report(0x82, reading, now);
                }
            }

            for (int slot = 0; slot < 4; slot++)
            {
                ShowLiveDisplay(LiveDisplays + (slot * 7));
            }
        }

        private byte[]? Measure(int index)
        {
            OneWireDevice? sensor = OneWire.DeviceAt(index);
            if (sensor == null || !sensor.IsSensor)
            {
                return null;
            }

            // The bus works only while pin 4 has its factory function.
            int counts = (int)(sensor.Celsius * 16);
            return Bytes.Of(index, counts & 0xFF, (counts >> 8) & 0xFF, sensor.IsFaulty || Settings.Value[PinModes + 4] != 7 ? 0 : 1);
        }

        private byte[]? SetUpLiveDisplay(byte[] data)
        {
            bool isOff = data.Length == 2 && data[1] == 0;
            bool isOn = data.Length == 7 && data[1] == 2 && Measure(data[2]) != null && data[3] is 3 or 5 && data[4] + data[3] <= 16 && data[5] < 2 && data[6] < 2;
            if (!isOff && !isOn)
            {
                return null;
            }

            for (int i = 0; i < data.Length; i++)
            {
                Settings.Value[LiveDisplays + (data[0] * 7) + i] = data[i];
            }

            ShowLiveDisplay(LiveDisplays + (data[0] * 7));
            return Done;
        }

        private void ShowLiveDisplay(int at)
        {
            int[] slot = Settings.Value;
            OneWireDevice? sensor = slot[at + 1] == 2 ? OneWire.DeviceAt(slot[at + 2]) : null;
            if (sensor != null)
            {
                int digits = slot[at + 3];
                int tenths = (int)(10 * (slot[at + 6] == 1 ? (sensor.Celsius * 1.8) + 32 : sensor.Celsius));
                int size = tenths < 0 ? -tenths : tenths;
                string text = (tenths < 0 ? "-" : string.Empty) + (size / 10) + (digits == 5 ? "." + (size % 10) : string.Empty);
                Glass.PutRun(slot[at + 4], slot[at + 5], Bytes.OfAscii(sensor.IsFaulty ? "ERROR".Substring(0, digits) : text.PadLeft(digits, ' ')));
            }
        }

        private static ModuleSpec SpecOf(string? version) => new(Rom.Japanese())
        {
            Columns = 16,
            Rows = 2,
            GlyphWidth = 5,
            BaudRate = 19_200,
            I2cAddress = 42,
            Contrast = version != null && version.IndexOf("CFA633") == 0 ? 16 : 100,
            Backlight = 100,
            BootScreen = new[] { "  Crystalfontz", "     CFA533" },
        };
    }
}
