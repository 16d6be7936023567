namespace CfLcd.Nano.Simulator
{
    /// <summary>A CFA533, on I²C or a serial link.</summary>
    public sealed class SimulatedCfa533 : SimulatedPacketModule
    {
        private const int LiveDisplaySlots = 4;
        private const int MostI2cAddress = 127;

        // "Each temperature sensor is read once every second."
        private const long MeasuringPeriod = Time.Second;

        private readonly LiveDisplaySlot[] _liveDisplays = new LiveDisplaySlot[LiveDisplaySlots];
        private readonly PacketOneWire _oneWire;
        private readonly StoredFlag _keyReadyFlag;
        private long _nextMeasurementAt;

        /// <summary>Makes the module.</summary>
        /// <param name="clock">Its clock, usually the <see cref="VirtualClock"/> that the driver has.</param>
        /// <param name="wiring">Its link.</param>
        /// <param name="version">
        /// Its version reply, or null for the usual one. <c>CFA633:h1.4,k1.9</c> makes it behave as a CFA633,
        /// and an earlier firmware number as one with no command 31.
        /// </param>
        public SimulatedCfa533(IClock clock, Wiring wiring = Wiring.I2c, string? version = null)
            : base(clock, wiring, PacketSpecs.TwoRowModel(version ?? (wiring == Wiring.I2c ? "CFA533:h1.4,c1v2" : "CFA533:h1.4,u1v2"), wiring))
        {
            _oneWire = new PacketOneWire(OneWire, Pins.OneWire, Replies);
            _keyReadyFlag = Eeprom.NewFlag(false);
            for (int slot = 0; slot < LiveDisplaySlots; slot++)
            {
                _liveDisplays[slot] = new LiveDisplaySlot(Glass, OneWire, Eeprom);
            }
        }

        /// <summary>Whether the replies to commands 23 and 30 have the types that the datasheet prints, without the reply bit.</summary>
        public bool UsesPrintedReplyTypes { get; set; }

        /// <summary>Returns the output of a pin, 0 to 100 percent. Pin 0 follows the keys while it is the key-ready flag.</summary>
        /// <param name="pin">0 to 4.</param>
        public override int GetOutput(int pin)
        {
            bool followsKeys = Pins.Output(pin) == Pins.KeyReady && Read(_keyReadyFlag) && Pins.KeyReady.HasBuiltInFunction(PinDrive.Slow);
            if (!followsKeys)
            {
                return base.GetOutput(pin);
            }

            return Keypad.HasChangedSincePoll ? PacketPin.FullDuty : 0;
        }

        private protected override byte[]? Execute(HostPacket packet)
        {
            byte[] data = packet.Data;
            int length = data.Length;
            return packet.Opcode switch
            {
                PacketOpcode.SetLine1 when length == Columns => Lcd.Write(column: 0, row: 0, data),
                PacketOpcode.SetLine2 when length == Columns => Lcd.Write(column: 0, row: 1, data),
                PacketOpcode.ReadTemperature when length == 1 && IsOnI2c => _oneWire.ReadTemperature(index: data[0]),
                PacketOpcode.ReadOneWireId when length == 1 => _oneWire.ReadId(index: data[0]),
                PacketOpcode.SetTemperatureReporting when length == PacketOneWire.SensorMaskSize && !IsOnI2c => _oneWire.SetReporting(data),
                PacketOpcode.TransactOneWire when length >= 2 => _oneWire.Transact(index: data[0], readCount: data[1], written: Bytes.From(data, 2)),
                PacketOpcode.SetLiveDisplay when length >= 2 => SetUpLiveDisplay(slot: data[0], data),
                PacketOpcode.EnableKeyReadyFlag when length == 1 && IsOnI2c => EnableKeyReadyFlag(code: data[0]),
                PacketOpcode.SetI2cAddress when length == 1 && IsOnI2c => SetI2cAddress(address: data[0]),
                _ => base.Execute(packet),
            };
        }

        private protected override int ReplyTypeOf(PacketOpcode opcode)
        {
            bool isPrintedBare = opcode is PacketOpcode.EnableKeyReadyFlag or PacketOpcode.ReadStatus;
            return UsesPrintedReplyTypes && isPrintedBare ? (int)opcode : base.ReplyTypeOf(opcode);
        }

        private protected override StatusReply DescribeStatus(long now)
        {
            StatusReply status = base.DescribeStatus(now);
            _oneWire.Describe(status);
            return status;
        }

        private protected override void Tick(long now)
        {
            base.Tick(now);
            if (now < _nextMeasurementAt || !Power.IsAwake(now))
            {
                return;
            }

            _nextMeasurementAt = now + MeasuringPeriod;
            _oneWire.ReportTemperatures(now);
            foreach (LiveDisplaySlot slot in _liveDisplays)
            {
                slot.Show();
            }
        }

        private protected override void Restart(long at)
        {
            base.Restart(at);
            _oneWire.Restart();
        }

        private byte[]? SetUpLiveDisplay(int slot, byte[] data) => slot < LiveDisplaySlots ? _liveDisplays[slot].SetUp(data) : Answer.Refused;

        private byte[]? EnableKeyReadyFlag(int code)
        {
            if (code > 1)
            {
                return Answer.Refused;
            }

            _keyReadyFlag.IsOn = code == 1;
            return Answer.Done;
        }

        private byte[]? SetI2cAddress(int address)
        {
            if (address > MostI2cAddress)
            {
                return Answer.Refused;
            }

            Port.I2cAddress.Value = address;
            return Answer.Done;
        }
    }
}
