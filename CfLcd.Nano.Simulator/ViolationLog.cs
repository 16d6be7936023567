using System.Collections;

namespace CfLcd.Nano.Simulator
{
    /// <summary>The rules that the host has broken.</summary>
    internal sealed class ViolationLog
    {
        private const int Capacity = 100;

        private readonly ArrayList _entries = new();

        /// <summary>Whether what the module is hearing has been damaged, so that nonsense is not the host's doing.</summary>
        public bool IsHostExcused { get; set; }

        public string Text
        {
            get
            {
                string text = string.Empty;
                foreach (object entry in _entries)
                {
                    text += (text.Length == 0 ? string.Empty : "\n") + entry;
                }

                return text;
            }
        }

        public void Add(string violation)
        {
            if (_entries.Count < Capacity)
            {
                _entries.Add(violation);
            }
        }

        public void AddUnlessExcused(string nonsense)
        {
            if (!IsHostExcused)
            {
                Add(nonsense);
            }
        }
    }
}
