namespace CfLcd.Nano
{
    /// <summary>
    /// The bytes of one family. Work is added while <see cref="IsFull"/> is false, <see cref="EndTransfer"/> closes the
    /// transfer, and <see cref="Pump"/> moves it along until <see cref="Outcome"/> says how it went. Nothing here waits.
    /// A stream gathers its work and writes it in EndTransfer; a packet holds one piece, so it is written as that is added.
    /// </summary>
    internal abstract class Protocol
    {
        /// <summary>How many cells one step of the check covers: a packet module reads back so many.</summary>
        public const int CheckedCells = 8;

        /// <summary>As <see cref="ClearCost"/>, for a display that is never cleared.</summary>
        public const int NeverClears = 10_000;

        public readonly Link Link;
        public readonly EventQueue Events;

        /// <summary>What a run costs beyond its cells, in bytes of link time.</summary>
        public int RunCost;

        /// <summary>What a clear costs, likewise.</summary>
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

        /// <summary>Whether a failed transfer has been tried again already, so that the module is gone.</summary>
        public virtual bool Retries => false;

        /// <summary>Whether the probe in flight has had a sign of life, and so is worth waiting for.</summary>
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

        /// <summary>Whether a quick look shows that <see cref="Pump"/> has nothing to do yet. False if there is no such look.</summary>
        public virtual bool IsReplyOnItsWay => false;

        /// <summary>Whether the module may send keys or reports unasked.</summary>
        public virtual bool Listens => Link.Serial != null;

        /// <summary>Whether anything that the module sent unasked is waiting for <see cref="Pump"/>.</summary>
        public virtual bool HasInput => Listens && Link.Serial!.BytesToRead != 0;

        /// <summary>The microseconds until the transfer in flight is worth another look.</summary>
        public virtual long NextLookIn => TimeLeft;

        /// <summary>The microseconds for which a serial port may still be sending the last write.</summary>
        public virtual long TimeLeftOnLine => 0;

        /// <summary>Starts one attempt to reach the module.</summary>
        public abstract void Probe();

        /// <summary>From now on, writes to no cell but those of a run.</summary>
        public virtual void PreserveGlass()
        {
        }

        /// <summary>Judges a probe that has ended.</summary>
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

        /// <summary>Adds whatever must go before the check repaints so many cells blindly.</summary>
        public virtual void AddBlindCheck(int column, int row)
        {
        }

        /// <summary>Ends the adding of work, and writes whatever of it has not been. Returns false if no work had been added.</summary>
        public abstract bool EndTransfer();

        /// <summary>Takes in what has arrived, and moves the transfer along. Returns true once the link is free.</summary>
        /// <param name="canPause">Events will be raised next, so reading may stop when enough are queued.</param>
        public abstract bool Pump(bool canPause);

        public virtual void Close() => Link.Close();
    }
}
