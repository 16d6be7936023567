namespace CfLcd.Nano
{
    /// <summary>Everything that the application has set, as a list in the order of sending. It grows as settings are first used.</summary>
    internal sealed class KeptSettings
    {
        public KeptSetting? First;

        /// <summary>Set whenever a setting becomes pending. The painter clears it as it begins a round.</summary>
        public bool NeedSending;

        public KeptSetting? Find(int id)
        {
            KeptSetting? setting = First;
            while (setting != null && setting.Id != id)
            {
                setting = setting.Next;
            }

            return setting;
        }

        public KeptSetting FindOrCreate(int id) => Find(id) ?? Create(id);

        public KeptSetting Add(KeptSetting setting)
        {
            KeptSetting? before = null;
            for (KeptSetting? each = First; each != null && each.Id < setting.Id; each = each.Next)
            {
                before = each;
            }

            if (before == null)
            {
                setting.Next = First;
                First = setting;
            }
            else
            {
                setting.Next = before.Next;
                before.Next = setting;
            }

            return setting;
        }

        /// <summary>Remembers a value, and has it sent if it is new.</summary>
        public void Keep(KeptSetting setting, Message value, SettingPolicy policy = SettingPolicy.Refreshed)
        {
            if (setting.Policy != policy || !setting.IsSameAs(value))
            {
                setting.CopyFrom(value);
                setting.Policy = policy;
                MarkPending(setting);
            }
        }

        /// <summary>Likewise, for a command of up to two data bytes, which needs no message to be made.</summary>
        public void Keep(int id, int code, int first = Message.None, int second = Message.None)
        {
            KeptSetting setting = FindOrCreate(id);
            if (setting.Policy != SettingPolicy.Refreshed || !setting.Is(code, first, second))
            {
                setting.Begin(code, first, second);
                setting.Policy = SettingPolicy.Refreshed;
                MarkPending(setting);
            }
        }

        /// <summary>Forgets a setting, if it has ever been used.</summary>
        public void Forget(int id) => Find(id)?.Forget();

        public void MarkPending(KeptSetting setting)
        {
            setting.State = SettingState.New;
            NeedSending = true;
        }

        /// <summary>Has a setting sent again, in case the module has lost it.</summary>
        public void Doubt(KeptSetting setting)
        {
            if (setting.State == SettingState.Sent && setting.Policy != SettingPolicy.SentOnce)
            {
                setting.State = SettingState.InDoubt;
            }

            NeedSending = true;
        }

        /// <summary>Doubts all that a restart would have lost.</summary>
        public void Restore()
        {
            for (KeptSetting? setting = First; setting != null; setting = setting.Next)
            {
                Doubt(setting);
                if (setting.State == SettingState.InDoubt)
                {
                    setting.State = SettingState.MayBeLost;
                }
            }
        }

        /// <summary>The first setting from one on that is to be sent.</summary>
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

        // The one allocation after opening: once for each setting, at its first use.
        private KeptSetting Create(int id) => Add(new KeptSetting(id));
    }
}
