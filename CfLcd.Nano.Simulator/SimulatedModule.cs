using System;

namespace CfLcd.Nano.Simulator
{
    /// <summary>
    /// A module in software, written from its datasheet. It has already started, and shows a boot screen.
    /// It is strict: each rule that the host breaks is added to <see cref="Violations"/>.
    /// </summary>
    public abstract partial class SimulatedModule
    {
        private readonly I2cLine? _i2c;

        private protected SimulatedModule(IClock clock, Wiring wiring, ModuleSpec spec)
        {
            Clock = clock ?? throw new ArgumentNullException(nameof(clock));
            Glass = new GlassState(spec, Eeprom);
            Port = new PortSettings(spec, Eeprom);
            Cable = new SimulatedCable(this);
            Serial = wiring == Wiring.Serial ? new SerialLine(this) : null;
            _i2c = wiring == Wiring.Serial ? null : new I2cLine(this, spec.I2cAddress);
        }

        /// <summary>The wire, for unplugging it and injecting faults.</summary>
        public SimulatedCable Cable { get; }

        /// <summary>The host's end of a serial module, to give to a driver.</summary>
        public ISerialLink SerialLink => Serial ?? throw new InvalidOperationException("This module is wired for I2C. Use I2cLink.");

        /// <summary>The host's end of an I²C module, to give to a driver.</summary>
        public II2cLink I2cLink => _i2c ?? throw new InvalidOperationException("This module is wired for a serial link. Use SerialLink.");

        /// <summary>The module's baud rate. Setting it also stores it, as if it had been configured elsewhere.</summary>
        public int BaudRate
        {
            get => Read(Port.BaudRate);
            set => Port.BaudRate.Value = Port.BaudRate.ValueAtBoot = Require.InRange(value, 300, 1_000_000, nameof(value));
        }

        /// <summary>The module's 7-bit address. Setting it also stores it, as if it had been configured elsewhere.</summary>
        public int I2cAddress
        {
            get => Read(Port.I2cAddress);
            set => Port.I2cAddress.Value = Port.I2cAddress.ValueAtBoot = Require.InRange(value, 0, 127, nameof(value));
        }

        /// <summary>The first 100 rules that the host has broken, one to a line; empty if none.</summary>
        public string Violations
        {
            get
            {
                lock (Lock)
                {
                    Update();
                    return Log.Text;
                }
            }
        }

        /// <summary>How many commands have written the module's flash or EEPROM.</summary>
        public int FlashWrites
        {
            get
            {
                CatchUp();
                return Eeprom.Writes;
            }
        }

        /// <summary>How many times it has restarted, for any reason.</summary>
        public int Restarts
        {
            get
            {
                CatchUp();
                return Power.Restarts;
            }
        }

        /// <summary>Guards the module, its cable and its lines.</summary>
        internal object Lock { get; } = new();

        internal IClock Clock { get; }

        /// <summary>The rate as the line sees it, in the middle of catching up.</summary>
        internal int LineRate => Port.BaudRate.Value;

        internal long Now => Clock is VirtualClock clock ? clock.Elapsed : Clock.Microseconds;

        private protected Eeprom Eeprom { get; } = new();

        private protected PowerState Power { get; } = new();

        private protected ViolationLog Log { get; } = new();

        private protected OneWireBus OneWire { get; } = new();

        private protected GlassState Glass { get; }

        private protected PortSettings Port { get; }

        /// <summary>Null on I²C.</summary>
        private protected SerialLine? Serial { get; }

        private protected bool IsOnI2c => _i2c != null;

        private protected virtual long StartingTime => PowerState.UsualStartingTime;

        /// <summary>Whether the parser is between commands.</summary>
        private protected abstract bool IsParserIdle { get; }

        /// <summary>Cuts the power and restores it. The module is deaf for a while, then shows its boot state.</summary>
        public void PowerCycle()
        {
            lock (Lock)
            {
                Update();
                Serial?.Silence(Now);
                Restart(Now);
            }
        }

        /// <summary>Pushes keys down. A CFA632 has none, and ignores this.</summary>
        /// <param name="keys">One key, or several.</param>
        public void Press(Key keys) => ChangeKeys(keys, isDown: true);

        /// <summary>Lets keys go.</summary>
        /// <param name="keys">One key, or several.</param>
        public void Release(Key keys) => ChangeKeys(keys, isDown: false);

        /// <summary>Presses keys and lets them go at once.</summary>
        /// <param name="keys">One key, or several.</param>
        public void Tap(Key keys)
        {
            Press(keys);
            Release(keys);
        }

        /// <summary>Adds a device to the 1-Wire bus of a module that has one, at the next index.</summary>
        /// <param name="device">The device.</param>
        public void Attach(OneWireDevice device) => OneWire.Add(device ?? throw new ArgumentNullException(nameof(device)));

        /// <summary>Takes a device off the 1-Wire bus. Those after it move down an index.</summary>
        /// <param name="device">The device.</param>
        public void Detach(OneWireDevice device) => OneWire.Remove(device);

        /// <summary>Catches up with the clock. The caller holds the lock.</summary>
        internal void Update()
        {
            long now = Now;
            Serial?.Feed(now);
            Tick(now);
        }

        /// <summary>Takes a byte from the cable. It is sound if it is what the host sent.</summary>
        internal void Accept(byte value, long at, bool startsTransfer, bool isSound)
        {
            Tick(at);
            bool isHeard = Power.IsAwake(at);
            if (!isSound || !isHeard)
            {
                Log.IsHostExcused = true;
            }
            else if (startsTransfer && IsParserIdle)
            {
                Log.IsHostExcused = false;
            }

            if (isHeard)
            {
                Receive(value, at);
            }
        }

        /// <summary>Whether it acknowledges its address for an I²C write.</summary>
        internal virtual bool AcceptsWrite() => Power.IsAwake(Now);

        internal virtual void AcceptWrite(byte[] bytes, bool isSound)
        {
            for (int i = 0; i < bytes.Length; i++)
            {
                Accept(bytes[i], Now, startsTransfer: i == 0, isSound);
            }
        }

        /// <summary>Returns exactly so many bytes for an I²C read, or null for a NACK.</summary>
        internal virtual byte[]? AnswerRead(int count) => null;

        private protected abstract void Receive(byte value, long at);

        /// <summary>Does what the module does by itself as time passes.</summary>
        private protected virtual void Tick(long now)
        {
        }

        private protected virtual void ChangeKey(Key key, bool isDown)
        {
        }

        private protected virtual void Restart(long at)
        {
            Power.Restart(at, StartingTime);
            Eeprom.RecallAll();
        }

        /// <summary>Takes the lock and catches up with the clock, as a public getter must.</summary>
        private protected void CatchUp()
        {
            lock (Lock)
            {
                Update();
            }
        }

        /// <summary>Returns a setting once the module has caught up.</summary>
        private protected int Read(StoredNumber setting)
        {
            CatchUp();
            return setting.Value;
        }

        /// <summary>Returns a setting once the module has caught up.</summary>
        private protected bool Read(StoredFlag setting)
        {
            CatchUp();
            return setting.IsOn;
        }

        private void ChangeKeys(Key keys, bool isDown)
        {
            lock (Lock)
            {
                Update();
                for (int key = 1; key <= (int)Key.All; key <<= 1)
                {
                    if (((int)keys & key) != 0)
                    {
                        ChangeKey((Key)key, isDown);
                    }
                }
            }
        }
    }
}
