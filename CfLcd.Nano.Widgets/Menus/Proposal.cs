using System.Threading;

namespace CfLcd.Nano.Widgets
{
    /// <summary>
    /// Proposed values for a set of settings. Between <see cref="Show"/> and <see cref="Hide"/> they replace each setting's <c>Value</c> on
    /// the calling thread only, so validators can check them while other threads still see the real values.
    /// </summary>
    internal sealed class Proposal
    {
        /// <summary>Held to commit, load or read several settings as one. It comes before the items' own locks.</summary>
        public static readonly object SetLock = new();

        /// <summary>How many proposals have been committed. A validator that ran before the latest commit must run again.</summary>
        public static int Commits;

        /// <summary>The head of the list of proposals being shown, on any thread. It is nearly always null.</summary>
        public static Proposal? FirstShown;

        private static readonly object ListLock = new();

        private readonly SettingIndex _index;
        private readonly SettingValue[] _values;
        private Thread? _thread;
        private Proposal? _next;

        /// <param name="index">The settings.</param>
        /// <param name="values">A value for each. Code that sets one while it is shown changes this array.</param>
        public Proposal(SettingIndex index, SettingValue[] values)
        {
            _index = index;
            _values = values;
        }

        /// <summary>The value that this thread sees in place of a setting's own, if any.</summary>
        public static SettingValue? Find(EditorItem item) => FindShown(item, out int position)?._values[position];

        /// <summary>Sets a value in the proposal that this thread is showing. Returns false if no proposal on this thread covers the setting.</summary>
        public static bool TryChange(EditorItem item, int number, string? text)
        {
            Proposal? shown = FindShown(item, out int position);
            shown?.Replace(position, number, text);
            return shown != null;
        }

        /// <summary>The caller holds <see cref="SetLock"/>.</summary>
        public static void NoteCommit() => Commits++;

        public void Show()
        {
            _thread = Thread.CurrentThread;
            lock (ListLock)
            {
                _next = FirstShown;
                FirstShown = this;
            }
        }

        public void Hide()
        {
            lock (ListLock)
            {
                FirstShown = FirstShown == this ? _next : FirstShown;
                for (Proposal? each = FirstShown; each != null; each = each._next)
                {
                    each._next = each._next == this ? _next : each._next;
                }
            }
        }

        private static Proposal? FindShown(EditorItem item, out int position)
        {
            Thread thread = Thread.CurrentThread;
            lock (ListLock)
            {
                Proposal? shown = FirstShown;
                while (shown != null && shown._thread != thread)
                {
                    shown = shown._next;
                }

                position = shown == null ? -1 : shown._index.PositionOf(item);
                return position < 0 ? null : shown;
            }
        }

        private void Replace(int position, int number, string? text) => _values[position] = text == null ? new SettingValue(number) : new SettingValue(text);
    }
}
