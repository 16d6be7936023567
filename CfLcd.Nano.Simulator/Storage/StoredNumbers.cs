using System;

namespace CfLcd.Nano.Simulator
{
    /// <summary>A family's other settings, at offsets of its own.</summary>
    internal sealed class StoredNumbers : StoredSetting
    {
        private const int Size = 96;

        private readonly int[] _factory = new int[Size];

        public int[] Value { get; } = new int[Size];

        public int[] ValueAtBoot { get; } = new int[Size];

        public void LeaveFactory()
        {
            Array.Copy(Value, _factory, Size);
            Store();
        }

        public override void Store() => Array.Copy(Value, ValueAtBoot, Size);

        public override void Recall() => Array.Copy(ValueAtBoot, Value, Size);

        public override void RecallFactory() => Array.Copy(_factory, Value, Size);
    }
}
