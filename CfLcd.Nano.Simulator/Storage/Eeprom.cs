using System.Collections;

namespace CfLcd.Nano.Simulator
{
    /// <summary>
    /// A module's EEPROM or flash. Each part keeps its own settings, and makes them here so that they join the boot state.
    /// </summary>
    internal sealed class Eeprom
    {
        private readonly ArrayList _settings = new();

        public int Writes { get; private set; }

        public StoredNumber NewNumber(int factory) => (StoredNumber)Keep(new StoredNumber(factory));

        public StoredFlag NewFlag(bool factory) => (StoredFlag)Keep(new StoredFlag(factory));

        public StoredBytes NewBytes(byte[] factory) => (StoredBytes)Keep(new StoredBytes(factory));

        /// <summary>Every write that a host causes comes through here. A part that changes stored data itself calls it.</summary>
        public void CountWrite() => Writes++;

        public void Write(StoredSetting setting)
        {
            setting.Store();
            CountWrite();
        }

        public void WriteAll()
        {
            foreach (StoredSetting setting in _settings)
            {
                setting.Store();
            }

            CountWrite();
        }

        public void RecallAll()
        {
            foreach (StoredSetting setting in _settings)
            {
                setting.Recall();
            }
        }

        public void RecallFactory()
        {
            foreach (StoredSetting setting in _settings)
            {
                setting.RecallFactory();
            }
        }

        private StoredSetting Keep(StoredSetting setting)
        {
            _settings.Add(setting);
            return setting;
        }
    }
}
