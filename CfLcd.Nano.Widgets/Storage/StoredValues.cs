using System;
using System.Collections;

namespace CfLcd.Nano.Widgets
{
    /// <summary>All that one store holds: this firmware's settings, and any records of other firmware's.</summary>
    internal sealed class StoredValues
    {
        public readonly StoredValue[] All;

        private readonly SettingIndex _index;

        // Each is a record's bytes. Firmware that is rolled back must not erase the newer firmware's settings.
        private readonly ArrayList _unknownRecords = new();

        public StoredValues(MenuItem[] items, StoredSettings owner)
        {
            _index = new SettingIndex(items);
            All = new StoredValue[_index.Items.Length];
            for (int index = 0; index < All.Length; index++)
            {
                All[index] = new StoredValue(_index.Items[index], owner);
            }
        }

        public bool WasAnyChosen()
        {
            bool wasChosen = false;
            foreach (StoredValue value in All)
            {
                wasChosen |= value.WasChosen;
            }

            return wasChosen;
        }

        /// <summary>The most bytes that values from the keypad can need.</summary>
        public int FindMostBytes()
        {
            RecordWriter writer = new(SettingsFormat.HeaderLength);
            foreach (StoredValue value in All)
            {
                writer.Add(value.Id, value.Item.GetWidest()!);
            }

            return writer.Length;
        }

        /// <param name="capacity">Unknown records are left out if they would go past it.</param>
        public byte[] Encode(int capacity)
        {
            RecordWriter writer = new(SettingsFormat.HeaderLength);
            SettingValue[] committed = _index.GetCommitted();
            for (int index = 0; index < All.Length; index++)
            {
                writer.Add(All[index].Id, committed[index]);
            }

            for (int index = 0; index < _unknownRecords.Count; index++)
            {
                byte[] record = (byte[])_unknownRecords[index]!;
                if (writer.Length + record.Length <= capacity)
                {
                    writer.AddBytes(record);
                }
            }

            return SettingsFormat.AddHeader(writer.ToArray());
        }

        /// <param name="data">Valid data.</param>
        public void Decode(byte[] data)
        {
            SettingValue?[] stored = new SettingValue[All.Length];
            RecordReader reader = new(data, SettingsFormat.HeaderLength);
            for (int start = reader.Position; reader.TryReadRecord(); start = reader.Position)
            {
                int position = _index.PositionOf(reader.Id);
                if (position >= 0)
                {
                    stored[position] = reader.MakeValue();
                }
                else
                {
                    _unknownRecords.Add(ByteArrays.Slice(data, start, reader.Position - start));
                }
            }

            lock (Proposal.SetLock)
            {
                for (int index = 0; index < All.Length; index++)
                {
                    All[index].Load(stored[index]);
                }
            }
        }

        public void Reset()
        {
            _unknownRecords.Clear();
            lock (Proposal.SetLock)
            {
                foreach (StoredValue value in All)
                {
                    value.Reset();
                }
            }
        }

        public EditorItem[] Find(LoadProblem problems)
        {
            EditorItem[] items = new EditorItem[All.Length];
            int count = 0;
            foreach (StoredValue value in All)
            {
                if (value.Has(problems))
                {
                    items[count++] = value.Item;
                }
            }

            EditorItem[] found = new EditorItem[count];
            Array.Copy(items, found, count);
            return found;
        }
    }
}
