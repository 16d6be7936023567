namespace CfLcd.Nano.Widgets
{
    /// <summary>
    /// A jog: once it is opened, <see cref="IsHeld"/> is true while Up is held. It is no safety device. A Matrix Orbital module
    /// cannot confirm a held key, so there each press counts for under 300 ms.
    /// </summary>
    public sealed class HoldItem : MenuItem
    {
        /// <summary>How long a confirmation of the held key stays valid. It allows a loop that polls every 50 ms to get the next one in time.</summary>
        internal const int TrustUs = 275_000;

        // Fields, since loading a literal allocates on nanoCLR.
        private static readonly string HoldWord = "Hold";
        private static readonly string OnWord = "On";
        private static readonly string OffWord = "Off";

        // Null unless it is held.
        private IClock? _clock;
        private long _confirmedAt;
        private bool _showsHeld;

        /// <summary>Makes the item.</summary>
        /// <param name="label">Its text.</param>
        public HoldItem(string label)
            : base(label)
        {
        }

        /// <summary>
        /// Whether Up is known to be held. It is false within 300 ms of a pulled cable, a restart, a message over it, or a loop
        /// that has stopped polling, and then needs a new press. Any thread may read it.
        /// </summary>
        public bool IsHeld
        {
            get
            {
                lock (this)
                {
                    // Also end the hold if the clock has been set back.
                    if (_clock != null && _clock.Microseconds - _confirmedAt is < 0 or >= TrustUs)
                    {
                        _clock = null;
                    }

                    return _clock != null;
                }
            }
        }

        internal override bool ActsWhenChosen => false;

        internal override Key Clockwise => Key.Up;

        /// <inheritdoc/>
        public override void WriteValue(TextLine value) => value.Add('→');

        /// <inheritdoc/>
        public override bool Open() => true;

        /// <inheritdoc/>
        public override void Refresh()
        {
            if (_showsHeld != IsHeld)
            {
                _showsHeld = !_showsHeld;
                Invalidate();
            }
        }

        /// <inheritdoc/>
        public override void WriteOpen(TextLine heading, TextLine value)
        {
            _showsHeld = IsHeld;
            heading.Add(Label);
            value.Add(HoldWord);
            value.Add(' ');
            value.Add('▲');
            value.Add(':');
            value.Add(' ');
            value.Add(_showsHeld ? OnWord : OffWord);
        }

        /// <inheritdoc/>
        public override void Abandon() => LetGo();

        /// <summary>Begins or extends a hold. A hold that has expired is not revived.</summary>
        /// <param name="clock">The module's clock.</param>
        /// <param name="confirmedAt">When the key was last known to be down.</param>
        /// <param name="isFirst">Whether this begins the hold.</param>
        internal void Confirm(IClock clock, long confirmedAt, bool isFirst)
        {
            lock (this)
            {
                _clock = isFirst || IsHeld ? clock : null;
                _confirmedAt = confirmedAt;
            }
        }

        internal void LetGo()
        {
            lock (this)
            {
                _clock = null;
            }
        }

        internal override bool ActsOn(Key key, KeyLayout layout) => key == Key.Up;
    }
}
