namespace CfLcd.Nano
{
    /// <summary>
    /// Encodes and sends one family's commands. Work is added while <see cref="IsFull"/> is false, <see cref="EndTransfer"/> closes the transfer,
    /// and <see cref="Pump"/> moves it along until <see cref="Outcome"/> says how it went. Nothing here waits. A stream gathers its work and
    /// writes it in EndTransfer; a packet holds one piece, so it is written as that is added.
    /// </summary>
    internal abstract class Protocol
    {
        /// <summary>How many cells one step of the check covers: a packet module reads back this many at once.</summary>
        public const int CheckedCells = 8;

        /// <summary>The <see cref="ClearCost"/> of a display that must never be cleared.</summary>
        public const int NeverClears = 10_000;

        public readonly Link Link;
        public readonly EventQueue Events;

        /// <summary>What a run costs beyond its cells, in bytes of link time.</summary>
        public int RunCost;

        /// <summary>What a clear costs, in bytes of link time.</summary>
        public int ClearCost;

        /// <summary>Whether the next transfer has all the work that it can take.</summary>
        public bool IsFull;

        /// <summary>How the last transfer ended.</summary>
        public LcdStatus Outcome;

        protected Protocol(Link link)
        {
            Link = link;
            Events = new EventQueue(link.Counters);
        }

        public abstract DisplayModel Model { get; }

        public abstract Keypad Keypad { get; }

        /// <summary>The microseconds that the transfer in flight may still take.</summary>
        public abstract long TimeLeft { get; }

        /// <summary>Whether the protocol retries by itself, so that a failed transfer means that the module is gone.</summary>
        public virtual bool Retries => false;

        /// <summary>Whether the module has begun to answer the probe in flight, which is then worth waiting for.</summary>
        public virtual bool IsAnswering => true;

        public virtual bool CanReadBack => false;

        public virtual bool CanPrepareRun => false;

        /// <summary>Whether the check may send glyphs again.</summary>
        public virtual bool CanRefreshGlyphs => true;

        /// <summary>Whether glyphs and settings may move the cursor, as text does.</summary>
        public virtual bool CommandsMoveCursor => true;

        /// <summary>Whether text shows properly before any setting has been sent.</summary>
        public virtual bool CanSendTextFirst => false;

        /// <summary>Whether a transfer is usually over as soon as it has started, so that one Poll can make another.</summary>
        public virtual bool EndsAtOnce => false;

        /// <summary>Whether each transfer is answered through a serial port, which keeps the reply until it is read.</summary>
        public virtual bool RepliesWaitInPort => false;

        /// <summary>Whether a cheap test shows that <see cref="Pump"/> has nothing to do yet. Always false for a protocol with no cheap test.</summary>
        public virtual bool IsReplyOnItsWay => false;

        /// <summary>Whether the module may send keys or reports unasked.</summary>
        public virtual bool Listens => Link.Serial != null;

        /// <summary>Whether anything that the module sent unasked is waiting for <see cref="Pump"/>.</summary>
        public virtual bool HasInput => Listens && Link.Serial!.BytesToRead != 0;

        /// <summary>Whether a key may be among the bytes that are waiting.</summary>
        public virtual bool MayHaveUnreadKeys => HasInput;

        /// <summary>The microseconds until the transfer in flight should be checked again.</summary>
        public virtual long NextLookIn => TimeLeft;

        /// <summary>The microseconds for which a serial port may still be sending the last write.</summary>
        public virtual long TimeLeftOnLine => 0;

        /// <summary>Starts one attempt to reach the module.</summary>
        public abstract void Probe();

        /// <summary>From now on, writes only the cells of each run, so that preserved cells stay as they are.</summary>
        public virtual void PreserveGlass()
        {
        }

        /// <summary>Returns the result of a probe that has ended.</summary>
        public virtual LcdStatus FinishProbe() => Outcome;

        /// <summary>Adds a run of cells, whose codes start at an offset in an array that holds their whole row.</summary>
        public abstract void AddRun(int column, int row, byte[] codes, int offset, int count);

        /// <summary>As <see cref="AddRun"/>, but only builds it. A transfer may be in flight.</summary>
        public virtual void PrepareRun(int column, int row, byte[] codes, int offset, int count)
        {
        }

        public virtual void AddPreparedRun()
        {
        }

        public virtual void AddClear()
        {
        }

        public abstract void AddGlyph(int slot, long bitmap);

        public abstract void AddCursorStyle(CursorStyle style);

        public abstract void AddCursorPosition(int column, int row);

        /// <summary>Adds a setting's command, unless the module has no use for it.</summary>
        public abstract void AddSetting(KeptSetting setting, SettingState reason);

        /// <summary>Adds a request for <see cref="CheckedCells"/> cells of the glass, whose codes <see cref="CodeReadBack"/> then gives.</summary>
        public virtual void AddReadBack(int column, int row)
        {
        }

        public virtual int CodeReadBack(int index) => CharacterRom.Space;

        /// <summary>Adds any command that must be sent before the check repaints a block of cells without reading it back.</summary>
        public virtual void AddBlindCheck(int column, int row)
        {
        }

        /// <summary>Closes the transfer, and writes any part that is still unwritten. Returns false if no work had been added.</summary>
        public abstract bool EndTransfer();

        /// <summary>Takes in what has arrived, and moves the transfer along. Returns true once the link is free.</summary>
        /// <param name="canPause">Events will be raised next, so reading may stop when enough are queued.</param>
        public abstract bool Pump(bool canPause);

        public virtual void Close() => Link.Close();
    }
}
