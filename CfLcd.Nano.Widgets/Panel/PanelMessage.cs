using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>A message or alarm that covers a panel until it ends. Keep one and show it again, to avoid allocating.</summary>
    public sealed class PanelMessage
    {
        /// <summary>The queue that holds it, and the message after it there.</summary>
        internal MessageQueue? Queue;
        internal PanelMessage? Next;

        private string _text;

        /// <summary>Makes the message.</summary>
        /// <param name="text">Its text, which wraps at spaces and line feeds. What the last row cannot hold scrolls.</param>
        /// <param name="duration">How long it shows, in milliseconds; 0 for no limit.</param>
        public PanelMessage(string text, int duration = 0)
        {
            _text = text ?? throw new ArgumentNullException(nameof(text));
            Duration = Check.InRange(duration, 0, int.MaxValue, nameof(duration));
        }

        /// <summary>Raised from the panel's Poll when a key has ended it, or with <see cref="Key.None"/> when its time has.</summary>
        public event KeyEventHandler? Ended;

        /// <summary>The text. Any thread may change it while it shows.</summary>
        public string Text
        {
            get => _text;
            set => _text = value ?? throw new ArgumentNullException(nameof(value));
        }

        /// <summary>How long it shows, in milliseconds; 0 for no limit. Text that scrolls stays until all of it has been seen, unless a message of its priority or higher waits.</summary>
        public int Duration { get; }

        /// <summary>Whether the text blinks, once a second.</summary>
        public bool Blinks { get; set; }

        /// <inheritdoc cref="Label.IsTranslated"/>
        public bool IsTranslated { get; set; } = true;

        /// <summary>The keys that end it: any, unless set. Other keys do nothing while it shows.</summary>
        public Key EndKeys { get; set; } = Key.All;

        /// <summary>It goes ahead of every message with a lower number, even one that is showing, which then waits. Set it before showing. The default is 0.</summary>
        public int Priority { get; set; }

        internal void JoinQueue(MessageQueue? queue) => Queue = queue;

        internal void LinkTo(PanelMessage? next) => Next = next;

        internal void RaiseEnded(LcdModule lcd, Key key) => Ended?.Invoke(lcd, key);
    }
}
