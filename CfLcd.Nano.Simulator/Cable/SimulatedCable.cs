using System;

namespace CfLcd.Nano.Simulator
{
    /// <summary>Watches the wire.</summary>
    /// <param name="bytes">One transfer, as it was sent.</param>
    public delegate void TransferHandler(byte[] bytes);

    /// <summary>The wire between a host and a simulated module, and what can go wrong with it.</summary>
    public sealed class SimulatedCable
    {
        private readonly SimulatedModule _module;
        private bool _isPlugged = true;

        internal SimulatedCable(SimulatedModule module) => _module = module;

        /// <summary>Raised for each write by the host.</summary>
        public event TransferHandler? HostWrote;

        /// <summary>Whether the data lines are connected. The module keeps its power either way.</summary>
        public bool IsPlugged
        {
            get => _isPlugged;
            set
            {
                lock (_module.Lock)
                {
                    _module.Update();
                    _isPlugged = value;
                    FaultSource.NoteDisturbance(_module.Now);
                }
            }
        }

        /// <summary>Whether bytes arrive intact even when the two ends' rates differ, as on a pseudo-terminal.</summary>
        public bool IgnoresBaudRate { get; set; }

        /// <summary>How many bytes the host has written.</summary>
        public long BytesFromHost { get; private set; }

        /// <summary>How many bytes the module has sent or had read from it.</summary>
        public long BytesFromModule { get; internal set; }

        /// <summary>How many faults have happened.</summary>
        public int Faults => FaultSource.Count;

        /// <summary>Whether only a serial host's TX wire is loose.</summary>
        internal bool IsCutToModule { get; set; }

        /// <summary>Whether only its RX wire is.</summary>
        internal bool IsCutToHost { get; set; }

        internal FaultSource FaultSource { get; } = new();

        /// <summary>Plans a fault for a coming transfer in its direction.</summary>
        /// <param name="fault">What goes wrong.</param>
        /// <param name="after">How many transfers in that direction pass first, 0 or more.</param>
        public void Inject(Fault fault, int after = 0)
        {
            Require.InRange((int)fault, 0, (int)Fault.DuplicateReply, nameof(fault));
            lock (_module.Lock)
            {
                FaultSource.Plan(fault, Require.InRange(after, 0, int.MaxValue, nameof(after)));
            }
        }

        /// <summary>Makes faults of every kind happen at random, the same ones for the same seed.</summary>
        /// <param name="percent">The chance for each transfer, 0 (off) to 100.</param>
        /// <param name="seed">Any number.</param>
        public void SetNoise(int percent, int seed = 1) => FaultSource.SetNoise(Require.InRange(percent, 0, 100, nameof(percent)), seed);

        /// <summary>Puts bytes on a serial line as if the module had sent them.</summary>
        /// <param name="bytes">The bytes.</param>
        public void SendToHost(byte[] bytes)
        {
            lock (_module.Lock)
            {
                _module.Update();
                FaultSource.NoteDisturbance(_module.Now);
                ((SerialLine)_module.SerialLink).Deliver(bytes ?? throw new ArgumentNullException(nameof(bytes)), _module.Now);
            }
        }

        /// <summary>Counts and announces a write, and returns the fault that it suffers.</summary>
        internal Fault NoteWrite(byte[] bytes)
        {
            BytesFromHost += bytes.Length;
            HostWrote?.Invoke(bytes);
            return FaultSource.DrawForWrite(_module.Now);
        }
    }
}
