using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>
    /// Asks for a PIN before it opens another item, and asks again each time unless it has an <see cref="UnlockTime"/>. Up and Down turn one digit, which is the only
    /// one that shows, and Enter goes on to the next.
    /// </summary>
    public sealed class PinItem : EditorItem
    {
        private readonly string _wrong;
        private readonly byte[] _entered = new byte[Pin.MostDigits];
        private string _pin = string.Empty;
        private TextItem? _editor;
        private bool _wasWrong;
        private int _unlockMs;
        private UnlockedPins? _timer;

        // Whether Lock has been called since the user last entered the right PIN.
        private bool _wasLocked;

        /// <summary>Makes the item.</summary>
        /// <param name="label">Its text.</param>
        /// <param name="pin">1 to 12 digits.</param>
        /// <param name="guarded">What the right PIN opens, usually a <see cref="Menu"/>.</param>
        /// <param name="wrong">The heading after a wrong PIN.</param>
        public PinItem(string label, string pin, MenuItem guarded, string wrong = "Wrong PIN")
            : base(label)
        {
            Guarded = guarded ?? throw new ArgumentNullException(nameof(guarded));
            _wrong = wrong ?? throw new ArgumentNullException(nameof(wrong));
            SetPin(pin);
        }

        /// <summary>Raised at each wrong PIN. To slow guessing, show a message that no key ends.</summary>
        public event MenuHandler? Rejected;

        /// <summary>Raised when <see cref="IsUnlocked"/> changes.</summary>
        public event MenuHandler? LockChanged;

        /// <summary>What the right PIN opens.</summary>
        public MenuItem Guarded { get; }

        /// <summary>How long after the panel's last key a right PIN still counts, in milliseconds; 0, the default, to ask at each entry.</summary>
        public int UnlockTime
        {
            get => _unlockMs;
            set => _unlockMs = Check.Value(value, 0, int.MaxValue);
        }

        /// <summary>Whether it now opens without asking. Any thread may read it.</summary>
        public bool IsUnlocked { get; private set; }

        internal PinItem? NextTimed { get; private set; }

        internal override bool ActsWhenChosen => IsUnlocked && Guarded.ActsWhenChosen;

        /// <inheritdoc/>
        protected override int PartCount => _pin.Length;

        /// <inheritdoc/>
        protected override bool IsModified => false;

        /// <summary>Changes the PIN.</summary>
        /// <param name="pin">1 to 12 digits.</param>
        public void SetPin(string pin)
        {
            _pin = Pin.IsValid(pin ?? throw new ArgumentNullException(nameof(pin))) ? pin : throw Pin.Error();
            _editor?.Replace(pin);
            if (IsEditing)
            {
                Open();
                Invalidate();
            }
        }

        /// <summary>Asks for the PIN again from now on. If the guarded item is open, it is closed and any edit in it is cancelled.</summary>
        public void Lock()
        {
            _wasLocked = true;
            SetUnlocked(false);
        }

        /// <summary>Returns the item in which a user changes this PIN. Put it in the guarded menu, and give it an id to have it stored.</summary>
        /// <remarks>It commits nothing but a PIN. Code may blank it with an empty text; any other text that is no PIN throws.</remarks>
        /// <param name="label">Its text, if this call makes it. Later calls return the same item.</param>
        public TextItem GetEditor(string label) => _editor ??= new TextItem(label, _pin, Pin.MostDigits, "0123456789")
        {
            HoldsPin = true,
            IsMasked = true,
            OffersCommands = true,
            Validate = RefuseAllButAPin,
        };

        /// <inheritdoc/>
        public override void WriteValue(TextLine value) => value.Add('→');

        /// <inheritdoc/>
        public override void WriteOpen(TextLine heading, TextLine value)
        {
            heading.Add(_wasWrong ? _wrong : Label);
            for (int digit = 0; digit < _pin.Length; digit++)
            {
                value.Add(digit == Part ? (char)('0' + _entered[digit]) : '*');
            }

            value.Cursor = Part;
        }

        /// <inheritdoc/>
        public override MenuItem? HandleKey(Key key, int repeats)
        {
            _wasWrong = false;
            if (key != Key.Enter || Part < PartCount - 1)
            {
                return base.HandleKey(key == Key.Enter ? Key.Right : key, repeats);
            }

            if (IsRight())
            {
                Abandon();
                _wasLocked = false;
                if (_unlockMs > 0 && _timer != null)
                {
                    _timer.Add(this);
                    SetUnlocked(true);
                }

                return _wasLocked ? null : Guarded;
            }

            Open();
            _wasWrong = true;
            Rejected?.Invoke(this);
            return this;
        }

        internal void LinkTo(PinItem? next) => NextTimed = next;

        /// <summary>Whether an item that was opened through this PIN must close, because this PIN or a nested one has been locked since.</summary>
        internal bool ShutsOut(MenuItem open) => open != this && (_wasLocked || (Guarded is PinItem inner && inner.ShutsOut(open)));

        internal override bool NoticeChanges(MenuStyle style)
        {
            _timer = style.UnlockedPins;
            return false;
        }

        internal override bool ActsOn(Key key, KeyLayout layout) => key == Key.Enter && Part == PartCount - 1;

        /// <inheritdoc/>
        protected override void Remember()
        {
            _pin = _editor?.Committed ?? _pin;
            Restore();
        }

        /// <inheritdoc/>
        protected override void Restore()
        {
            Array.Clear(_entered, 0, _entered.Length);
            _wasWrong = false;
        }

        /// <inheritdoc/>
        protected override bool Adjust(int direction, int repeats)
        {
            _entered[Part] = (byte)((_entered[Part] + 10 + direction) % 10);
            return true;
        }

        private static string? RefuseAllButAPin(EditorItem editor) => editor.FindOwnRefusal();

        private void SetUnlocked(bool isUnlocked)
        {
            if (IsUnlocked != isUnlocked)
            {
                IsUnlocked = isUnlocked;
                LockChanged?.Invoke(this);
            }
        }

        private bool IsRight()
        {
            bool isRight = true;
            for (int digit = 0; digit < _pin.Length; digit++)
            {
                isRight &= _entered[digit] == _pin[digit] - '0';
            }

            return isRight;
        }
    }
}
