namespace CfLcd.Nano.Simulator
{
    /// <summary>The keys, polled by command 24 or reported as command 23 asks.</summary>
    internal sealed class PacketKeypad
    {
        private readonly bool _hasCornerKeys;
        private readonly SerialReplies? _serial;
        private readonly StoredNumber _reportedPresses;
        private readonly StoredNumber _reportedReleases;
        private int _down;
        private int _pressedSincePoll;
        private int _releasedSincePoll;

        public PacketKeypad(PacketSpec spec, SerialReplies? serial, Eeprom eeprom)
        {
            _hasCornerKeys = spec.HasCornerKeys;
            int reportedKeys = serial == null ? 0 : AllKeys;
            _serial = serial;
            _reportedPresses = eeprom.NewNumber(reportedKeys);
            _reportedReleases = eeprom.NewNumber(reportedKeys);
        }

        public bool HasChangedSincePoll => _pressedSincePoll != 0 || _releasedSincePoll != 0;

        private int AllKeys => _hasCornerKeys ? 0x0F : 0x3F;

        /// <summary>Moves a key. A module that is not awake finds it moved, and sees no change.</summary>
        public void Change(Key key, bool isDown, bool isAwake, long now)
        {
            int mask = _hasCornerKeys ? CornerMaskOf(key) : MaskOf(key);
            bool wasDown = (_down & mask) != 0;
            _down = isDown ? _down | mask : _down & ~mask;
            if (isDown == wasDown || !isAwake)
            {
                return;
            }

            if (isDown)
            {
                _pressedSincePoll |= mask;
            }
            else
            {
                _releasedSincePoll |= mask;
            }

            StoredNumber reported = isDown ? _reportedPresses : _reportedReleases;
            if ((reported.Value & mask) != 0)
            {
                _serial?.Report(PacketFormat.KeyReport, Bytes.Of(_hasCornerKeys ? CornerReportCodeOf(key, isDown) : ReportCodeOf(key, isDown)), now);
            }
        }

        public byte[]? SetReporting(int presses, int releases)
        {
            if (presses > AllKeys || releases > AllKeys)
            {
                return Answer.Refused;
            }

            _reportedPresses.Value = presses;
            _reportedReleases.Value = releases;
            return Answer.Done;
        }

        public byte[] Poll()
        {
            byte[] reply = Bytes.Of(_down, _pressedSincePoll, _releasedSincePoll);
            ForgetChanges();
            return reply;
        }

        public void ForgetChanges() => _pressedSincePoll = _releasedSincePoll = 0;

        public void Describe(StatusReply status)
        {
            status.Set(StatusReply.ReportedPresses, _reportedPresses.Value);
            status.Set(StatusReply.ReportedReleases, _reportedReleases.Value);
        }

        // Commands 23 and 24.
        private static int MaskOf(Key key) => key switch
        {
            Key.Up => 0x01,
            Key.Enter => 0x02,
            Key.Cancel => 0x04,
            Key.Left => 0x08,
            Key.Right => 0x10,
            _ => 0x20,
        };

        // Report 0x80, Key Activity.
        private static int ReportCodeOf(Key key, bool isDown) => key switch
        {
            Key.Up => isDown ? 1 : 7,
            Key.Down => isDown ? 2 : 8,
            Key.Left => isDown ? 3 : 9,
            Key.Right => isDown ? 4 : 10,
            Key.Enter => isDown ? 5 : 11,
            _ => isDown ? 6 : 12,
        };

        // Upper left, upper right, lower left, lower right.
        private static int CornerMaskOf(Key key) => key switch
        {
            Key.Up => 0x01,
            Key.Enter => 0x02,
            Key.Down => 0x04,
            Key.Cancel => 0x08,
            _ => 0,
        };

        private static int CornerReportCodeOf(Key key, bool isDown) => key switch
        {
            Key.Up => isDown ? 13 : 17,
            Key.Enter => isDown ? 14 : 18,
            Key.Down => isDown ? 15 : 19,
            _ => isDown ? 16 : 20,
        };
    }
}
