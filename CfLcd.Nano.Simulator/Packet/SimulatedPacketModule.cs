namespace CfLcd.Nano.Simulator
{
    /// <summary>A Crystalfontz packet module.</summary>
    public abstract class SimulatedPacketModule : SimulatedModule
    {
        private const int MostPingData = 16;

        private readonly PacketSpec _spec;
        private readonly PacketReceiver _receiver;
        private readonly I2cMailbox _mailbox;
        private readonly PacketLights _lights;
        private readonly AtxControl _atx;
        private readonly UserFlashArea _userFlash;

        private protected SimulatedPacketModule(IClock clock, Wiring wiring, PacketSpec spec)
            : base(clock, wiring, spec)
        {
            Require.InRange(spec.Version.Length, 0, PacketFormat.MostData, "version");
            Replies = Serial == null ? null : new SerialReplies(Serial, Cable.FaultSource, Log);
            Lcd = new PacketLcd(spec, Glass);
            Keypad = new PacketKeypad(spec, Replies, Eeprom);
            Pins = new PinBank(spec, Eeprom);
            Cooling = new PacketCooling(new PacketFans(Replies, Eeprom), new PacketOneWire(OneWire, Pins.OneWire, Replies), IsOnI2c);
            _spec = spec;
            _receiver = new PacketReceiver(mostData: PacketLcd.PositionSize + spec.Columns, Log);
            _mailbox = new I2cMailbox(Cable.FaultSource, Log);
            _lights = new PacketLights(spec, Glass, Eeprom);
            _atx = new AtxControl(spec, Pins, Eeprom);
            _userFlash = new UserFlashArea(Eeprom);
        }

        /// <summary>Raised each time the host sets an output, even to the level that it has, so that a test sees the briefest pulse.</summary>
        public event OutputHandler? OutputSet
        {
            add => Pins.Watcher += value;
            remove => Pins.Watcher -= value;
        }

        /// <summary>Whether a serial module acknowledges a reboot only once it has restarted. The datasheets do not say.</summary>
        public bool AcknowledgesAfterRestart { get; set; }

        /// <summary>The keypad's backlight in percent, 0 to 100.</summary>
        public int KeypadBacklight => Read(_lights.KeypadLight);

        /// <summary>How many bytes have been written straight to the LCD controller.</summary>
        public int ControllerWrites
        {
            get
            {
                CatchUp();
                return Lcd.ControllerWrites;
            }
        }

        /// <summary>How many times the host's reset line has been pulsed, by command or by the watchdog.</summary>
        public int HostResets
        {
            get
            {
                CatchUp();
                return _atx.HostResets;
            }
        }

        /// <summary>How many times the host's power line has been pulsed.</summary>
        public int HostPowerOffs
        {
            get
            {
                CatchUp();
                return _atx.HostPowerOffs;
            }
        }

        /// <summary>Microseconds from a command to its reply, where the datasheet gives no time.</summary>
        internal long SerialLatency { get; set; } = Time.Millisecond;

        /// <summary>The data bytes in the reply to command 30. Other firmware "may return fewer or additional bytes".</summary>
        internal int StatusLength { get; set; } = StatusReply.UsualLength;

        /// <summary>Null on I²C, where a module cannot speak unasked.</summary>
        private protected SerialReplies? Replies { get; }

        private protected PacketSpec Spec => _spec;

        private protected PacketCooling Cooling { get; }

        private protected virtual bool HasFans => false;

        private protected virtual bool HasSensors => HasFans;

        private protected PacketLcd Lcd { get; }

        private protected PacketKeypad Keypad { get; }

        private protected PinBank Pins { get; }

        private protected override bool IsParserIdle => _receiver.IsEmpty;

        /// <summary>Returns the output asked of a pin, 0 to 100 percent.</summary>
        /// <param name="pin">0 to 4, or to 12 on a CFA635.</param>
        public virtual int GetOutput(int pin) => Read(Pins.Output(pin).Duty);

        /// <summary>Returns a pin's function and drive mode, as in the last byte of command 34.</summary>
        /// <param name="pin">0 to 4.</param>
        public int GetPinMode(int pin) => Read(Pins.Gpio(pin).Mode);

        /// <summary>Drives a pin from outside. Until then it follows the module's own output.</summary>
        /// <param name="pin">0 to 4.</param>
        /// <param name="isHigh">Its new level.</param>
        public void SetInput(int pin, bool isHigh)
        {
            lock (Lock)
            {
                Update();
                Pins.Gpio(pin).DriveFromOutside(isHigh);
            }
        }

        /// <summary>Returns a fan's power, 0 to 100 percent. It is 100 once its fail-safe has tripped.</summary>
        /// <param name="index">0 to 3.</param>
        public int GetFanPower(int index)
        {
            CatchUp();
            return Cooling.Fans.PowerOf(RequireFan(index));
        }

        /// <summary>Sets how fast a fan turns at full power, which starts as 3000. At less, it slows in proportion.</summary>
        /// <param name="index">0 to 3.</param>
        /// <param name="turnsPerMinute">0 (stalled) to 50,000.</param>
        public void SetFanTopSpeed(int index, int turnsPerMinute) => Cooling.Fans.SetTopSpeed(RequireFan(index), Require.InRange(turnsPerMinute, 0, 50_000, nameof(turnsPerMinute)));

        internal override bool AcceptsWrite()
        {
            _mailbox.CheckWriteTime(Now);
            return base.AcceptsWrite();
        }

        internal override void AcceptWrite(byte[] bytes, bool isSound)
        {
            // Each transaction stands alone.
            base.AcceptWrite(bytes, isSound);
            if (!_receiver.IsEmpty && isSound)
            {
                Log.Add("I2C write that is not one whole packet");
            }

            _receiver.Clear();
        }

        internal override byte[]? AnswerRead(int count)
        {
            _mailbox.CheckReadTime(Now);
            return Power.IsAwake(Now) ? _mailbox.Read(count) : null;
        }

        /// <summary>Carries out a command that every model has, and returns its <see cref="Answer"/>. The parts check the values.</summary>
        private protected virtual byte[]? Execute(HostPacket packet)
        {
            byte[] data = packet.Data;
            int length = data.Length;
            return packet.Opcode switch
            {
                PacketOpcode.Ping when length <= MostPingData => data,
                PacketOpcode.GetVersion when length == 0 => Bytes.OfAscii(_spec.Version),
                PacketOpcode.WriteUserFlash when length == UserFlashArea.Size => _userFlash.Write(data),
                PacketOpcode.ReadUserFlash when length == 0 => _userFlash.Contents,
                PacketOpcode.StoreBootState when length == 0 => StoreBootState(),
                PacketOpcode.ControlPower => ControlPower(data, packet.ArrivedAt),
                PacketOpcode.Clear when length == 0 => Lcd.Clear(),
                PacketOpcode.SetGlyph when length == 1 + Dots.RowsPerCell => Lcd.SetGlyph(slot: data[0], rows: Bytes.From(data, 1)),
                PacketOpcode.ReadLcdMemory when length == 1 => Lcd.ReadMemory(address: data[0]),
                PacketOpcode.SetCursorPosition when length == 2 => Lcd.MoveCursor(column: data[0], row: data[1]),
                PacketOpcode.SetCursorStyle when length == 1 => Lcd.SetCursorStyle(code: data[0]),
                PacketOpcode.SetContrast when length == 1 => _lights.SetContrast(level: data[0]),
                PacketOpcode.SetContrast when length == 2 && _spec.HasFineContrast => _lights.SetFineContrast(ignored: data[0], level: data[1]),
                PacketOpcode.SetBacklight when length == 1 => _lights.SetBacklights(lcd: data[0], keypad: data[0]),
                PacketOpcode.SetBacklight when length == 2 && _spec.HasSeparateKeypadLight => _lights.SetBacklights(lcd: data[0], keypad: data[1]),
                PacketOpcode.WriteController when length == 2 => Lcd.WriteController(register: data[0], value: data[1]),
                PacketOpcode.SetKeyReporting when length == 2 && !IsOnI2c => Keypad.SetReporting(presses: data[0], releases: data[1]),
                PacketOpcode.ReadKeypad when length == 0 => Keypad.Poll(),
                PacketOpcode.SetAtx when length is >= 1 and <= 3 && _spec.HasPins => _atx.Configure(data),
                PacketOpcode.SetWatchdog when length == 1 && _spec.HasPins => _atx.SetWatchdog(seconds: data[0], packet.ArrivedAt),
                PacketOpcode.ReadStatus when length == 0 => DescribeStatus(packet.ArrivedAt).First(StatusLength),
                PacketOpcode.SendData when length > 2 && _spec.HasSendData => Lcd.Write(column: data[0], row: data[1], text: Bytes.From(data, 2)),
                PacketOpcode.SetBaudRate when !IsOnI2c && (_spec.IgnoresBaudRate || TryGetBaudRate(data, out _)) => Answer.Done,
                PacketOpcode.SetGpio when length == 2 => Pins.Set(index: data[0], duty: data[1]),
                PacketOpcode.SetGpio when length == 3 && _spec.HasPins => Pins.Configure(index: data[0], duty: data[1], mode: data[2]),
                PacketOpcode.ReadGpio when length == 1 && _spec.HasPins => Pins.Read(index: data[0]),
                _ => HasSensors ? Cooling.Execute(packet, HasFans) : Answer.Refused,
            };
        }

        private protected virtual int ReplyTypeOf(PacketOpcode opcode) => PacketFormat.ReplyKind | (int)opcode;

        private protected virtual StatusReply DescribeStatus(long now)
        {
            StatusReply status = new();
            if (!_spec.HasFineContrast)
            {
                Cooling.Fans.Describe(status);
            }

            Cooling.Sensors.Describe(status);
            Keypad.Describe(status);
            _atx.Describe(status, now);
            _lights.Describe(status);
            return status;
        }

        /// <summary>Does what the module does once a second.</summary>
        private protected virtual void Measure(long now) => Cooling.Sensors.ReportTemperatures(now);

        private protected override void Receive(byte value, long at)
        {
            _receiver.Add(value);
            for (HostPacket? packet = _receiver.Take(at); packet != null; packet = _receiver.Take(at))
            {
                if (Replies == null)
                {
                    ObeyOnI2c(packet);
                }
                else
                {
                    ObeyOnSerial(packet, Replies);
                }
            }
        }

        private protected override void ChangeKey(Key key, bool isDown) => Keypad.Change(key, isDown, Power.IsAwake(Now), Now);

        private protected override void Tick(long now)
        {
            _mailbox.Tick(now);
            _atx.Tick(now);
            if (_atx.HasStopped(now))
            {
                Restart(_atx.RestartsAt);
            }

            if (HasFans)
            {
                Cooling.Fans.Tick(now);
            }

            if (Power.IsAwake(now) && Cooling.TakeMeasurementDue(now))
            {
                Measure(now);
            }
        }

        private protected override void Restart(long at)
        {
            base.Restart(at);
            Keypad.ForgetChanges();
            _receiver.Clear();
            _mailbox.Restart();
            _atx.Restart();
            Cooling.Restart(Power.AwakeAt);
        }

        private static int RequireFan(int index) => Require.InRange(index, 0, PacketFans.Count - 1, nameof(index));

        private static bool TryGetBaudRate(byte[] data, out int baudRate)
        {
            baudRate = Bytes.AreEqual(data, 0) ? 19_200 : 115_200;
            return Bytes.AreEqual(data, 0) || Bytes.AreEqual(data, 1);
        }

        private void ObeyOnI2c(HostPacket packet)
        {
            byte[] reply = ExecuteAndFrame(packet);
            _mailbox.Post(reply, ReplyTimeOf(packet, I2cMailbox.ExecutionTimeOf(packet.Opcode)), Now);
        }

        private void ObeyOnSerial(HostPacket packet, SerialReplies replies)
        {
            replies.CheckTurn(packet, Now);
            byte[] reply = ExecuteAndFrame(packet);
            replies.Reply(packet, reply, ReplyTimeOf(packet, SerialLatency));

            // The acknowledgement goes at the old rate.
            if (packet.Opcode == PacketOpcode.SetBaudRate && !_spec.IgnoresBaudRate && TryGetBaudRate(packet.Data, out int baudRate))
            {
                Port.BaudRate.Value = baudRate;
            }
        }

        private byte[] ExecuteAndFrame(HostPacket packet)
        {
            byte[]? answer = Execute(packet);
            if (answer != null)
            {
                return PacketFormat.Frame(ReplyTypeOf(packet.Opcode), answer);
            }

            Log.AddUnlessExcused(packet.Name + " refused, with " + packet.Data.Length + " data bytes");
            return PacketFormat.Frame(PacketFormat.ErrorKind | (int)packet.Opcode, new byte[0]);
        }

        // A command that restarted the module is answered once it is awake.
        private long ReplyTimeOf(HostPacket packet, long usualDelay) => Power.IsAwake(packet.ArrivedAt) ? packet.ArrivedAt + usualDelay : Power.AwakeAt;

        private byte[] StoreBootState()
        {
            Eeprom.WriteAll();
            return Answer.Done;
        }

        private byte[]? ControlPower(byte[] data, long now)
        {
            bool asksReboot = Bytes.AreEqual(data, 8, 18, 99);
            bool asksHostReset = Bytes.AreEqual(data, 12, 28, 97);
            bool asksHostPowerOff = Bytes.AreEqual(data, 3, 11, 95);
            if (asksReboot)
            {
                return Reboot(now);
            }

            if (asksHostReset && _spec.HasPins)
            {
                return _atx.ResetHost(now);
            }

            return asksHostPowerOff && _spec.HasPins ? _atx.PowerOffHost(now) : Answer.Refused;
        }

        private byte[] Reboot(long now)
        {
            if (!IsOnI2c && !AcknowledgesAfterRestart)
            {
                return _atx.RebootAfterReply(now);
            }

            Restart(now);
            return Answer.Done;
        }
    }
}
