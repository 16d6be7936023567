using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>Handles something that happened to a menu item.</summary>
    /// <param name="item">The item.</param>
    public delegate void MenuHandler(MenuItem item);

    /// <summary>
    /// A row of a menu. By itself it is a line of text that does nothing. Derive from it for an item of your own, or from
    /// <see cref="EditorItem"/> for a setting. The panel calls the virtual members; those that write or draw, under the screen's lock.
    /// </summary>
    public class MenuItem
    {
        /// <summary>Goes up at each <see cref="Invalidate"/>.</summary>
        internal int Revision;

        /// <summary>A field, since a menu reads it for every item at each refresh.</summary>
        internal bool Hides;

        private string _label;
        private bool _isReadOnly;

        /// <summary>Makes the item.</summary>
        /// <param name="label">Its text.</param>
        public MenuItem(string label) => _label = label ?? throw new ArgumentNullException(nameof(label));

        /// <summary>The item's text.</summary>
        public string Label
        {
            get => _label;
            set
            {
                _label = value ?? throw new ArgumentNullException(nameof(value));
                Invalidate();
            }
        }

        /// <summary>Whether its menu leaves it out. If it is open, it is closed and any edit is cancelled. Any thread may set it.</summary>
        public bool IsHidden
        {
            get => Hides;
            set => Hides = value;
        }

        /// <summary>Whether it shows but cannot be chosen. If it is open, it is closed and any edit is cancelled. Any thread may set it.</summary>
        public bool IsReadOnly
        {
            get => _isReadOnly;
            set
            {
                if (value != _isReadOnly)
                {
                    _isReadOnly = value;
                    Invalidate();
                }
            }
        }

        /// <summary>Whether its label goes through the panel's <see cref="Panel.Translator"/>. Clear it for a name that comes from outside.</summary>
        public bool TranslatesLabel { get; set; } = true;

        /// <summary>Whether its value, or a list's rows, go through the panel's <see cref="Panel.Translator"/>. Clear it for text that comes from outside.</summary>
        public bool TranslatesValue { get; set; } = true;

        /// <summary>How often a menu has opened it. This shows that a handler has opened it again in the middle of a key.</summary>
        internal int TimesOpened { get; private set; }

        internal bool CanBeChosen => !Hides && !_isReadOnly;

        /// <summary>Whether choosing it may run an action, as the <see cref="Open"/> of an application's own item may.</summary>
        internal virtual bool ActsWhenChosen => true;

        /// <summary>Incremented when, while the item is open, something other than the user changes what its keys would act on.</summary>
        internal virtual int Displacements => 0;

        /// <summary>The key that a clockwise step of an encoder stands for while it is open.</summary>
        internal virtual Key Clockwise => Key.Down;

        /// <summary>Called at each refresh while the item shows. Read a live value here, and call <see cref="Invalidate"/> if it has changed.</summary>
        public virtual void Refresh()
        {
        }

        /// <summary>Writes what shows at the right of the item's row.</summary>
        /// <param name="value">An empty line.</param>
        public virtual void WriteValue(TextLine value)
        {
        }

        /// <summary>Called when the item is chosen.</summary>
        /// <returns>True to take over the screen and the keys.</returns>
        public virtual bool Open() => false;

        /// <summary>Writes what shows while the item is open: by default its label, and its value beneath.</summary>
        /// <param name="heading">An empty line for the top.</param>
        /// <param name="value">An empty line to go under it.</param>
        public virtual void WriteOpen(TextLine heading, TextLine value)
        {
            heading.Add(_label);
            WriteValue(value);
        }

        /// <summary>Draws anything more over those lines, such as a bar.</summary>
        /// <param name="screen">Where to draw.</param>
        public virtual void DrawOpen(Screen screen)
        {
        }

        /// <summary>Takes a key while the item is open.</summary>
        /// <param name="key">One key.</param>
        /// <param name="repeats">0 for a press, then 1, 2 and so on while an arrow is held.</param>
        /// <returns>This item to stay open, null to close, or another item to open in its place.</returns>
        public virtual MenuItem? HandleKey(Key key, int repeats) => key is Key.Enter or Key.Cancel or Key.Left ? null : this;

        /// <summary>Called when the open item is closed by something other than a key, such as a timeout. Undo what is unfinished.</summary>
        public virtual void Abandon()
        {
        }

        /// <summary>Called while it is open, before each key and refresh. Returns true once if the application has closed something inside it.</summary>
        internal virtual bool NoticeChanges(MenuStyle style) => false;

        /// <summary>Whether a key, while the item is open, would run an action, answer a question or commit an edit.</summary>
        internal virtual bool ActsOn(Key key, KeyLayout layout) => key == Key.Enter;

        internal virtual bool UsuallyClosesOn(Key key) => key is Key.Enter or Key.Cancel;

        internal void NoteOpened() => TimesOpened++;

        /// <summary>Has the item drawn again at the next refresh. A key does that by itself.</summary>
        protected void Invalidate() => Revision++;
    }
}
