namespace CfLcd.Nano.Simulator
{
    /// <summary>A CFA533, on I²C or a serial link, or a CFA633.</summary>
    public sealed class SimulatedCfa533 : SimulatedPacketModule
    {
        /// <summary>The version reply of a CFA633 with firmware 1.9.</summary>
        public const string Cfa633Version = "CFA633:h1.5,k1.9";

        private const int MostI2cAddress = 127;

        private readonly LiveDisplaySlot[] _liveDisplays;
        private readonly StoredFlag _keyReadyFlag;

        /// <summary>Makes the module.</summary>
        /// <param name="clock">Its clock, usually the <see cref="VirtualClock"/> that the driver has.</param>
        /// <param name="wiring">Its link.</param>
        /// <param name="version">
        /// Its version reply, or null for the usual one. <see cref="Cfa633Version"/> makes it behave as a CFA633,
        /// and an earlier firmware number as one with no command 31.
        /// </param>
        public SimulatedCfa533(IClock clock, Wiring wiring = Wiring.I2c, string? version = null)
            : base(clock, wiring, PacketSpecs.TwoRowModel(version ?? (wiring == Wiring.I2c ? "CFA533:h1.4,c1v2" : "CFA533:h1.4,u1v2"), wiring))
        {
            _liveDisplays = new LiveDisplaySlot[Spec.HasFans ? 8 : 4];
            _keyReadyFlag = Eeprom.NewFlag(false);
            for (int slot = 0; slot < _liveDisplays.Length; slot++)
            {
                _liveDisplays[slot] = new LiveDisplaySlot(Glass, OneWire, Spec.HasFans ? Cooling.Fans : null, Eeprom);
            }
        }

        /// <summary>Whether the replies to commands 23 and 30 have the types that the datasheet prints, without the reply bit.</summary>
        public bool UsesPrintedReplyTypes { get; set; }

        private protected override bool HasFans => Spec.HasFans;

        private protected override bool HasSensors => true;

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
                PacketOpcode.ReadTemperature when length == 1 && IsOnI2c => Cooling.Sensors.ReadTemperature(index: data[0]),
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

        private protected override void Measure(long now)
        {
            base.Measure(now);
            foreach (LiveDisplaySlot slot in _liveDisplays)
            {
                slot.Show();
            }
        }

        private byte[]? SetUpLiveDisplay(int slot, byte[] data) => slot < _liveDisplays.Length ? _liveDisplays[slot].SetUp(data) : Answer.Refused;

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
