namespace CfLcd.Nano
{
    /// <summary>
    /// Key codes have no CRC, so on a board's serial port a slipped ring would turn into old or invented keys. The keypad
    /// therefore polls now and then even when keys come unasked: the answer pushes out any code that the ring is hiding.
    /// </summary>
    internal sealed class OrbitalRingWatch
    {
        public const int PollMs = 1000;

        private readonly RingGuard _guard;
        private bool _awaitsAnswer;
        private bool _mayBeHidingBytes;

        public OrbitalRingWatch(RingGuard guard) => _guard = guard;

        /// <summary>Call just before a poll is sent.</summary>
        public void BeginPoll()
        {
            // If the last answer never showed, it may be the byte that is hidden, and nothing is lost with it.
            _mayBeHidingBytes |= _awaitsAnswer;
            if (_mayBeHidingBytes && _guard.TryReopen())
            {
                _mayBeHidingBytes = false;
            }

            _awaitsAnswer = true;
        }

        public void NoteByte(bool answersPoll)
        {
            _guard.NoteUnderstood();
            _awaitsAnswer &= !answersPoll;
        }
    }
}
