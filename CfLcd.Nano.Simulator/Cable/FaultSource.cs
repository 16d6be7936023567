using System.Collections;

namespace CfLcd.Nano.Simulator
{
    /// <summary>Decides which transfers go wrong, by plan or by chance, and damages their bytes.</summary>
    internal sealed class FaultSource
    {
        /// <summary>A sound transfer. The public enum has no such member, since it cannot be injected.</summary>
        public const Fault None = (Fault)(-1);

        private const long SettlingTime = 3 * Time.Second;

        private readonly ArrayList _plans = new();
        private readonly Dice _dice = new();
        private int _noisePercent;
        private long _disturbedAt = Time.LongAgo;

        public int Count { get; private set; }

        public static bool FailsWrite(Fault fault) => fault is Fault.NackWrite or Fault.NackWholeWrite;

        public void Plan(Fault fault, int transfersToPass) => _plans.Add(new PlannedFault(fault, transfersToPass));

        public void SetNoise(int percent, int seed)
        {
            _noisePercent = percent;
            _dice.Seed(seed);
        }

        public void NoteDisturbance(long now) => _disturbedAt = now;

        /// <summary>Whether the cable has misbehaved lately, which excuses a host's timing.</summary>
        public bool IsDisturbed(long now) => now - _disturbedAt < SettlingTime;

        public Fault DrawForWrite(long now) => Draw(Fault.LoseWrite, Fault.NackWholeWrite, now);

        public Fault DrawForSerialReply(long now) => Draw(Fault.LoseReply, Fault.DuplicateReply, now);

        public Fault DrawForI2cRead(long now) => Draw(Fault.LoseReply, Fault.InsertReplyByte, now);

        public Fault DrawForI2cReplyTime(long now) => Draw(Fault.LateReply, Fault.DuplicateReply, now);

        /// <summary>Returns what arrives of a transfer.</summary>
        public byte[] Damage(byte[] bytes, Fault fault)
        {
            if (fault == None)
            {
                return bytes;
            }

            int victim = _dice.Roll(bytes.Length);
            byte[] before = Bytes.Slice(bytes, 0, victim);
            switch (fault)
            {
                case Fault.LoseWrite or Fault.LoseReply:
                    return new byte[0];
                case Fault.NackWrite:
                    return Bytes.Slice(bytes, 0, bytes.Length / 2);
                case Fault.FlipWrite or Fault.FlipReply:
                    byte[] flipped = Bytes.Copy(bytes);
                    flipped[victim] ^= (byte)(1 << _dice.Roll(8));
                    return flipped;
                case Fault.DropWriteByte or Fault.DropReplyByte:
                    return Bytes.Join(before, Bytes.From(bytes, victim + 1));
                case Fault.InsertWriteByte or Fault.InsertReplyByte:
                    byte[] stray = Bytes.Of(_dice.Roll(256));
                    return Bytes.Join(before, stray, Bytes.From(bytes, victim));
                default:
                    return bytes;
            }
        }

        /// <summary>Returns what a receiver at the wrong rate makes of a byte: mostly runs of ones and zeros.</summary>
        public byte Garble() => (byte)(0b1111_1000 << _dice.Roll(5));

        // The enum lists its faults so that those which one kind of transfer can suffer are adjacent.
        private Fault Draw(Fault first, Fault last, long now)
        {
            bool isNoise = _noisePercent > 0 && _dice.Roll(100) < _noisePercent;
            Fault fault = isNoise ? first + _dice.Roll(last - first + 1) : None;
            for (int i = _plans.Count - 1; i >= 0; i--)
            {
                PlannedFault plan = (PlannedFault)_plans[i]!;
                if (plan.Fault < first || plan.Fault > last)
                {
                    continue;
                }

                if (plan.TransfersToPass > 0)
                {
                    plan.TransfersToPass--;
                    continue;
                }

                fault = plan.Fault;
                _plans.RemoveAt(i);
            }

            if (fault != None)
            {
                Count++;
                NoteDisturbance(now);
            }

            return fault;
        }

        private sealed class PlannedFault
        {
            public PlannedFault(Fault fault, int transfersToPass)
            {
                Fault = fault;
                TransfersToPass = transfersToPass;
            }

            public Fault Fault { get; }

            public int TransfersToPass { get; set; }
        }
    }
}
