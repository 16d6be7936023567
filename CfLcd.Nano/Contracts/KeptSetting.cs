namespace CfLcd.Nano
{
    /// <summary>One setting: the command that gives it its latest wanted value, and whether that has yet to be sent.</summary>
    internal class KeptSetting : Message
    {
        /// <summary>The data length of the longest setting command, which is a live temperature's.</summary>
        public const int MaxData = 7;

        /// <summary>Which setting it is. Each family numbers its own, in the order that they are sent.</summary>
        public readonly int Id;

        public SettingPolicy Policy;
        public SettingState State;
        public KeptSetting? Next;

        public KeptSetting(int id)
            : base(MaxData) => Id = id;

        /// <summary>Whether it has a value that the driver sends again by itself.</summary>
        public bool IsKept => Policy != SettingPolicy.SentOnce;

        /// <summary>How many steps it takes to send.</summary>
        public virtual int PartCount => 1;

        /// <summary>The glyph slots that the module draws with because of this setting, a bit each.</summary>
        public virtual int SlotsTaken => 0;

        /// <summary>Whether sending it again now would do no visible harm.</summary>
        public virtual bool CanRefresh => true;

        /// <summary>The cells of a row that the module draws in because of this setting, as a <see cref="ColumnSet"/>.</summary>
        public virtual long CellsTaken(int row) => 0;

        public void LinkTo(KeptSetting? next) => Next = next;

        public void KeepAs(SettingPolicy policy) => Policy = policy;

        /// <summary>Never sends it again, until it is given another value.</summary>
        public void Forget()
        {
            Policy = SettingPolicy.SentOnce;
            State = SettingState.Sent;
        }

        public void MarkNew() => State = SettingState.New;

        public void NoteSent() => State = SettingState.Sent;

        /// <summary>Has a value that failed to send treated as a resend, so that the module is queried before it is written.</summary>
        public void MarkInDoubt() => State = SettingState.InDoubt;

        /// <summary>Has the value sent again, unless it is waiting to be sent anyway.</summary>
        public void Doubt()
        {
            if (State == SettingState.Sent && IsKept)
            {
                State = SettingState.InDoubt;
            }
        }

        /// <summary>As <see cref="Doubt"/>, but also records that the module may have restarted.</summary>
        public void SuspectLost()
        {
            Doubt();
            if (State == SettingState.InDoubt)
            {
                State = SettingState.MayBeLost;
            }
        }

        /// <summary>Gives the protocol one part of the setting, counting from 0. The reason is the setting's state just before that part.</summary>
        public virtual void AddPart(Protocol protocol, int part, SettingState reason) => protocol.AddSetting(this, reason);
    }
}
