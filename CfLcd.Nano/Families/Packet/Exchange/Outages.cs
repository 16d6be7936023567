namespace CfLcd.Nano
{
    /// <summary>Times each period in which the module fails to answer, from its first failed try.</summary>
    internal sealed class Outages
    {
        private readonly ForwardClock _clock;
        private long _beganAt = ForwardClock.Never;

        public Outages(ForwardClock clock) => _clock = clock;

        /// <summary>Whether tries have been failing for longer than <see cref="Keypad.GlitchUs"/>, and still are.</summary>
        public bool IsLong { get; private set; }

        /// <summary>Whether an outage longer than <see cref="Keypad.GlitchUs"/> has ended since <see cref="Forget"/>.</summary>
        public bool WasLong { get; private set; }

        public void NoteFailedTry()
        {
            long now = _clock.Read();
            _beganAt = now < _beganAt ? now : _beganAt;
            IsLong = now - _beganAt > Keypad.GlitchUs;
        }

        public void NoteAnswer()
        {
            if (_beganAt != ForwardClock.Never)
            {
                WasLong |= _clock.Read() - _beganAt > Keypad.GlitchUs;
                _beganAt = ForwardClock.Never;
                IsLong = false;
            }
        }

        public void Forget() => WasLong = false;
    }
}
