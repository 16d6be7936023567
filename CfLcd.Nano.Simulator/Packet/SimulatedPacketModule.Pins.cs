namespace CfLcd.Nano.Simulator
{
    // GPIO, and the ATX and watchdog functions behind it.
    public abstract partial class SimulatedPacketModule
    {
        // The module is deaf while it pulses a line, and restarts afterwards. The host's power is taken to fall at once.
        private const int PulseTime = 1_000_000;

        private readonly int[] _pinReadings = new int[5];
        private long _watchdogAt;
        private long _restartAt;
        private int _pulseTime;
        private int _hostResets;
        private int _hostPowerOffs;
        private int _pinsDrivenOutside;

        /// <summary>How many times the host's reset line has been pulsed, by command or by the watchdog.</summary>
        public int HostResets
        {
            get
            {
                CatchUp();
                return _hostResets;
            }
        }

        /// <summary>How many times the host's power line has been pulsed.</summary>
        public int HostPowerOffs
        {
            get
            {
                CatchUp();
                return _hostPowerOffs;
            }
        }

        /// <summary>Whether GPIO 0 to 4 and the ATX functions exist.</summary>
        private protected virtual bool HasPins => true;

        /// <summary>The highest index of command 34.</summary>
        private protected abstract int LastOutput { get; }

        /// <summary>Returns the output asked of a pin, 0 to 100 percent.</summary>
        /// <param name="pin">0 to 4, or to 12 on a CFA635.</param>
        public virtual int GetOutput(int pin) => Setting(PinDuties + Require.InRange(pin, 0, LastOutput, nameof(pin)));

        /// <summary>Returns a pin's function and drive mode, as in the last byte of command 34.</summary>
        /// <param name="pin">0 to 4.</param>
        public int GetPinMode(int pin) => Setting(PinModes + Require.InRange(pin, 0, 4, nameof(pin)));

        /// <summary>Drives a pin from outside. Until then it follows the module's own output.</summary>
        /// <param name="pin">0 to 4.</param>
        /// <param name="isHigh">Its new level.</param>
        public void SetInput(int pin, bool isHigh)
        {
            lock (Lock)
            {
                Update();
                _pinsDrivenOutside |= 1 << Require.InRange(pin, 0, 4, nameof(pin));
                SetLevel(pin, isHigh);
            }
        }

        private void SetLevel(int pin, bool isHigh)
        {
            if (((_pinReadings[pin] & 1) != 0) != isHigh)
            {
                _pinReadings[pin] = (_pinReadings[pin] ^ 1) | (isHigh ? 4 : 2);
            }
        }

        // As the notes on commands 18 and 28 give them.
        private void SetFactoryPins()
        {
            Settings.Value[KeypadLight] = 100;
            Settings.Value[AtxPulse] = 32;
            Settings.Value[PinModes + 1] = 3;
            Settings.Value[PinModes + 2] = Settings.Value[PinModes + 3] = 2;
            Settings.Value[PinModes + 4] = 7;
            Settings.Value[PinDuties + 4] = 100;
        }

        private int WatchdogSeconds(long now) => _watchdogAt == 0 ? 0 : (int)((_watchdogAt - now + 999_999) / 1_000_000);

        private void TickHostControl(long now)
        {
            if (_watchdogAt != 0 && now >= _watchdogAt)
            {
                _hostResets++;
                _restartAt = _watchdogAt;
                _pulseTime = PulseTime;
            }

            if (_restartAt != 0 && now >= _restartAt)
            {
                Restart(_restartAt + _pulseTime);
            }
        }

        private byte[]? ControlPower(byte[] data, long at)
        {
            int code = (data[0] * 1_000_000) + (data[1] * 1000) + data[2];
            if (code == 8_018_099 && (IsOnI2c || AcknowledgesAfterRestart))
            {
                Restart(at);
                return Done;
            }

            if (code != 8_018_099 && !(HasPins && code is 12_028_097 or 3_011_095))
            {
                return null;
            }

            // The pins pulse only while they have their factory function. The module waits 100 ms for its reply to be taken.
            _hostResets += code == 12_028_097 && Settings.Value[PinModes + 3] == 2 ? 1 : 0;
            _hostPowerOffs += code == 3_011_095 && Settings.Value[PinModes + 2] == 2 ? 1 : 0;
            _restartAt = at + 100_000;
            _pulseTime = code == 8_018_099 ? 0 : PulseTime;
            return Done;
        }

        private byte[]? ExecuteHostControl(int command, byte[] data, long at)
        {
            int length = data.Length;
            switch (command)
            {
                case 28 when HasPins && length is 1 or 2:
                    Settings.Value[AtxFunctions] = data[0];
                    Settings.Value[AtxPulse] = length == 2 ? data[1] : Settings.Value[AtxPulse];
                    return Done;
                case 29 when HasPins && length == 1:
                    _watchdogAt = data[0] == 0 ? 0 : at + (data[0] * 1_000_000L);
                    return Done;
                case 34 when (length == 2 || (length == 3 && HasPins)) && data[0] <= LastOutput && (HasPins || data[0] > 4) && data[1] <= 100:
                    if (length == 3 && (data[2] > 15 || (data[2] & 7) == 6))
                    {
                        return null;
                    }

                    Settings.Value[PinDuties + data[0]] = data[1];
                    if (length == 3 && data[0] < 5)
                    {
                        Settings.Value[PinModes + data[0]] = data[2];
                    }

                    if (data[0] < 5 && ((_pinsDrivenOutside >> data[0]) & 1) == 0)
                    {
                        SetLevel(data[0], data[1] >= 50 && (Settings.Value[PinModes + data[0]] & 7) is not (2 or 7));
                    }

                    return Done;
                case 35 when HasPins && length == 1 && data[0] <= LastOutput:
                    int pin = data[0];
                    if (pin > 4)
                    {
                        return Bytes.Of(pin, 0, Settings.Value[PinDuties + pin], 0);
                    }

                    byte[] reply = Bytes.Of(pin, _pinReadings[pin], Settings.Value[PinDuties + pin], Settings.Value[PinModes + pin]);
                    _pinReadings[pin] &= 1;
                    return reply;
                default:
                    return null;
            }
        }
    }
}
