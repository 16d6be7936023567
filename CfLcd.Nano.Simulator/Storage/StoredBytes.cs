using System;

namespace CfLcd.Nano.Simulator
{
    internal sealed class StoredBytes : StoredSetting
    {
        private readonly byte[] _factory;

        public StoredBytes(byte[] factory)
        {
            _factory = factory;
            Value = Bytes.Copy(factory);
            ValueAtBoot = Bytes.Copy(factory);
        }

        public byte[] Value { get; }

        public byte[] ValueAtBoot { get; }

        public override void Store() => Array.Copy(Value, ValueAtBoot, Value.Length);

        public override void Recall() => Array.Copy(ValueAtBoot, Value, Value.Length);

        public override void RecallFactory() => Array.Copy(_factory, Value, Value.Length);
    }
}
