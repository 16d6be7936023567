namespace CfLcd.Nano.Simulator
{
    /// <summary>An HD44780's side of the four data wires: it pairs nibbles into bytes, and loses those that come while it is busy.</summary>
    internal sealed class Hd44780Interface
    {
        private const long PowerUpTime = 40 * Time.Millisecond;
        private const int BusyFlag = 0x80;

        // D0 to D3 are not wired, and are taken to float high.
        private const int UnwiredPins = 0x0F;

        // The instruction nibbles that put any controller in step, a hex digit each.
        private const int Resynchronisation = 0x3332;

        private readonly Hd44780Controller _controller;
        private readonly ViolationLog _log;
        private long _busyUntil = Time.LongAgo;
        private bool _isHalfway;
        private int _highNibble;
        private int _lastNibbles;

        public Hd44780Interface(Hd44780Controller controller, ViolationLog log)
        {
            _controller = controller;
            _log = log;
        }

        /// <summary>Whether even a re-synchronisation may have been damaged.</summary>
        public bool IsWireNoisy { get; set; }

        public void PowerUp(long at)
        {
            _busyUntil = at + PowerUpTime;
            _isHalfway = false;
            NoteDamage();
        }

        /// <summary>Excuses the host until it has re-synchronised, since it cannot know what the controller makes of its nibbles.</summary>
        public void NoteDamage()
        {
            _log.IsHostExcused = true;
            _lastNibbles = 0;
        }

        /// <summary>Takes a nibble that the host did not send, as soon as it is ready for one.</summary>
        public void TakeStray(int nibble, long at)
        {
            Write(nibble, isData: false, at > _busyUntil ? at : _busyUntil);
            NoteDamage();
        }

        public void Write(int nibble, bool isData, long at)
        {
            if (IsLost(at))
            {
                return;
            }

            _lastNibbles = isData ? 0 : ((_lastNibbles << 4) | nibble) & 0xFFFF;
            if (EndsByte())
            {
                int value = _controller.HasEightBits ? (nibble << 4) | UnwiredPins : (_highNibble << 4) | nibble;
                _busyUntil = at + (isData ? _controller.WriteData(value) : _controller.Execute(value));
            }

            _highNibble = nibble;
            _log.IsHostExcused &= IsWireNoisy || _lastNibbles != Resynchronisation;
        }

        /// <summary>The nibble that it drives while E is high for a read.</summary>
        public int Peek(bool isData, long at)
        {
            int value = isData ? _controller.Data : _controller.Address | (at < _busyUntil ? BusyFlag : 0);
            return _isHalfway ? value & 0x0F : value >> 4;
        }

        public void EndRead(bool isData, long at)
        {
            // The busy flag can be read at any time.
            if (!(isData && IsLost(at)) && EndsByte() && isData)
            {
                _busyUntil = at + _controller.Advance();
            }
        }

        private bool IsLost(long at)
        {
            if (at < _busyUntil)
            {
                _log.AddUnlessExcused("a nibble came " + (_busyUntil - at) + " µs before the controller was ready");
                _lastNibbles = 0;
            }

            return at < _busyUntil;
        }

        private bool EndsByte()
        {
            _isHalfway = !_isHalfway && !_controller.HasEightBits;
            return !_isHalfway;
        }
    }
}
