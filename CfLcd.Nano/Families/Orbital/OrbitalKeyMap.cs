namespace CfLcd.Nano
{
    /// <summary>Turns a Matrix Orbital keypad's codes into presses and releases of the six keys.</summary>
    internal sealed class OrbitalKeyMap
    {
        // A held key is released after this long, since the module cannot be asked for a lost up code.
        private const int LongestHoldMs = 5000;

        /// <summary>When a key that is still held is to be released.</summary>
        public long ReleaseAt = ForwardClock.Never;

        // In the order of KeyTracker.KeyAt.
        private readonly byte[] _downCodes = new byte[KeyTracker.KeyCount];
        private readonly byte[] _upCodes = new byte[KeyTracker.KeyCount];
        private readonly EventQueue _events;
        private readonly ForwardClock _clock;

        // Until an up code proves that this firmware sends them, a press is released at once.
        private bool _sendsUpCodes;

        public OrbitalKeyMap(EventQueue events, ForwardClock clock)
        {
            _events = events;
            _clock = clock;

            // As in LCDproc's sample configuration.
            TryMap(Key.Left, 'A');
            TryMap(Key.Right, 'B');
            TryMap(Key.Up, 'C');
            TryMap(Key.Down, 'D');
            TryMap(Key.Enter, 'E');
            TryMap(Key.Cancel, 'F');
        }

        /// <summary>The LK204-7T-1U's codes, from the maker's Arduino demo. A, at the top left, is a sibling model's.</summary>
        public void UseSevenKeys()
        {
            TryMap(Key.Up, 'B');
            TryMap(Key.Down, 'H');
            TryMap(Key.Left, 'D');
            TryMap(Key.Right, 'C');
            TryMap(Key.Enter, 'E');
            TryMap(Key.Cancel, 'A');
        }

        /// <summary>Returns false unless it is given exactly one key. An up code of 0 is the lower case of the down code.</summary>
        public bool TryMap(Key key, int downCode, int upCode = 0)
        {
            for (int index = 0; index < KeyTracker.KeyCount; index++)
            {
                if (KeyTracker.KeyAt(index) == key)
                {
                    _downCodes[index] = (byte)downCode;
                    _upCodes[index] = (byte)(upCode != 0 || downCode == 0 ? upCode : downCode + ('a' - 'A'));
                    return true;
                }
            }

            return false;
        }

        public void Take(int code)
        {
            for (int index = 0; index < KeyTracker.KeyCount; index++)
            {
                if (code == _downCodes[index])
                {
                    Press(KeyTracker.KeyAt(index));
                }

                if (code == _upCodes[index])
                {
                    ReleaseAll();
                    _sendsUpCodes = true;
                }
            }
        }

        /// <summary>Call when the key mode changes.</summary>
        public void DoubtUpCodes() => _sendsUpCodes = false;

        /// <summary>Releases a key whose up code has not come.</summary>
        public void GiveUpHold()
        {
            ReleaseAll();
            _sendsUpCodes = false;
        }

        public void ReleaseAll()
        {
            _events.Release(Key.All);
            ReleaseAt = ForwardClock.Never;
        }

        private void Press(Key key)
        {
            // The matrix tracks one key at a time, so any code ends the last hold.
            ReleaseAll();
            _events.Press(key);
            if (_sendsUpCodes)
            {
                ReleaseAt = _clock.After(LongestHoldMs);
            }
            else
            {
                _events.Release(key);
            }
        }
    }
}
