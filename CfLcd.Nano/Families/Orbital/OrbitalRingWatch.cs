namespace CfLcd.Nano
{
    /// <summary>Watches a Matrix Orbital module's key codes for signs that a board's receive ring has slipped. They have no CRC to show it.</summary>
    /// <remarks>
    /// A ring can slip only during a read. The keypad therefore polls after each code until a lone zero comes back. The answers push out any code
    /// that the ring was hiding, and leave a slipped ring hiding only a zero. The next key then pushes out that zero, which no poll explains.
    /// </remarks>
    internal sealed class OrbitalRingWatch
    {
        // A poll's answer counts as lost after this long.
        private const int LateAnswerUs = 1_000_000;

        private readonly RingReader _ring;
        private readonly SlipEvidence _unaskedZeros = new(needed: 2);

        // The polls still unanswered. It may be too high, because a plain code could be a key sent unasked and is not counted as an answer.
        private int _answersOwed;

        private bool _awaitsZero;

        public OrbitalRingWatch(RingReader ring) => _ring = ring;

        /// <summary>When <see cref="ForgetOwedAnswers"/> is due.</summary>
        public long AnswersDueAt { get; private set; } = ForwardClock.Never;

        /// <summary>Whether the ring may be hiding a zero, which would shift the reply to a query.</summary>
        public bool IsInDoubt { get; private set; }

        public bool IsOwedAnswer => _answersOwed > 0;

        public bool HasSlipped { get; private set; }

        public void NotePoll(long now)
        {
            _answersOwed++;
            _awaitsZero = true;
            AnswersDueAt = now + LateAnswerUs;
        }

        /// <summary>Call with the port just emptied.</summary>
        public void ForgetOwedAnswers()
        {
            IsInDoubt |= _answersOwed > 0;
            _answersOwed = 0;
            _awaitsZero = false;
            AnswersDueAt = ForwardClock.Never;
        }

        /// <summary>Notes a received byte. Returns true for the first zero since the last poll, after which the ring cannot be hiding a code.</summary>
        public bool NoteByte(int received, bool isAnswer)
        {
            bool isAwaitedZero = received == 0 && _awaitsZero;
            if (_answersOwed == 0 && received == 0)
            {
                _unaskedZeros.Note(isSign: true);
            }
            else if (_answersOwed == 0)
            {
                _unaskedZeros.NoteSoundRing();
            }
            else if (isAnswer && --_answersOwed == 0)
            {
                AnswersDueAt = ForwardClock.Never;
            }

            _awaitsZero &= !isAwaitedZero;
            IsInDoubt |= !isAwaitedZero;

            // Report a slip only after the awaited zero, when reopening the port cannot lose a key.
            HasSlipped |= isAwaitedZero && _unaskedZeros.IsEnough;
            return isAwaitedZero;
        }

        public void NoteSlip() => HasSlipped = true;

        public void NoteSoundRing() => IsInDoubt = false;

        public void Reopen()
        {
            _ring.Reopen();
            _unaskedZeros.NoteReopened();
            HasSlipped = IsInDoubt = false;
        }
    }
}
