namespace CfLcd.Nano
{
    /// <summary>Everything that the application has set, as a list in the order of sending. It grows as settings are first used.</summary>
    internal sealed class KeptSettings
    {
        public KeptSetting? First;

        /// <summary>Set whenever a setting becomes pending. A round clears it.</summary>
        public bool NeedSending;

        private readonly object _stateLock;
        private readonly WorkSignal _work;

        /// <param name="stateLock">The driver's lock. <see cref="Find"/> and <see cref="Add"/> take it; the caller of anything else holds it.</param>
        /// <param name="work">Raised when a setting becomes pending.</param>
        public KeptSettings(object stateLock, WorkSignal work)
        {
            _stateLock = stateLock;
            _work = work;
        }

        public KeptSetting? Find(int id)
        {
            lock (_stateLock)
            {
                KeptSetting? setting = First;
                while (setting != null && setting.Id != id)
                {
                    setting = setting.Next;
                }

                return setting;
            }
        }

        /// <summary>Finds a setting that needs no class of its own. It is made at its first use.</summary>
        public KeptSetting FindOrAdd(int id) => Find(id) ?? Add(new KeptSetting(id));

        public KeptSetting Add(KeptSetting setting)
        {
            lock (_stateLock)
            {
                KeptSetting? before = null;
                for (KeptSetting? each = First; each != null && each.Id < setting.Id; each = each.Next)
                {
                    before = each;
                }

                if (before == null)
                {
                    setting.LinkTo(First);
                    First = setting;
                }
                else
                {
                    setting.LinkTo(before.Next);
                    before.LinkTo(setting);
                }

                return setting;
            }
        }

        /// <summary>Remembers a value, and has it sent if it is new.</summary>
        public void Keep(KeptSetting setting, Message value, SettingPolicy policy = SettingPolicy.Refreshed)
        {
            if (setting.Policy != policy || !setting.IsSameAs(value))
            {
                setting.CopyFrom(value);
                setting.KeepAs(policy);
                MarkPending(setting);
            }
        }

        /// <summary>Remembers a command of up to two data bytes, and has it sent if it is new. The caller needs no message.</summary>
        public void Keep(KeptSetting setting, int code, int first = Message.None, int second = Message.None)
        {
            if (setting.Policy != SettingPolicy.Refreshed || !setting.Is(code, first, second))
            {
                setting.Begin(code, first, second);
                setting.KeepAs(SettingPolicy.Refreshed);
                MarkPending(setting);
            }
        }

        public void MarkPending(KeptSetting setting)
        {
            setting.MarkNew();
            RequestSending();
        }

        /// <summary>Has a setting sent again, in case the module has lost it.</summary>
        public void Doubt(KeptSetting setting)
        {
            setting.Doubt();
            RequestSending();
        }

        /// <summary>Has every kept setting sent again, as after a restart.</summary>
        public void Restore()
        {
            for (KeptSetting? setting = First; setting != null; setting = setting.Next)
            {
                setting.SuspectLost();
                RequestSending();
            }
        }

        public void NoteRoundBegun() => NeedSending = false;

        /// <summary>The first setting that must be sent, searching from the given one.</summary>
        public static KeptSetting? FindPending(KeptSetting? from)
        {
            KeptSetting? setting = from;
            while (setting != null && setting.State == SettingState.Sent)
            {
                setting = setting.Next;
            }

            return setting;
        }

        /// <summary>Tells the glass which cells and glyph slots the settings have handed to the module.</summary>
        public void ReserveOn(Glass glass)
        {
            int slots = 0;
            for (int row = 0; row < glass.Rows; row++)
            {
                long cells = 0;
                for (KeptSetting? setting = First; setting != null; setting = setting.Next)
                {
                    cells |= setting.CellsTaken(row);
                    slots |= setting.SlotsTaken;
                }

                glass.Text.Reserve(row, cells);
            }

            glass.ReserveSlots(slots);
        }

        private void RequestSending()
        {
            NeedSending = true;
            _work.Raise();
        }
    }
}
