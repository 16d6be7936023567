namespace CfLcd.Nano.Simulator
{
    internal sealed class StoredNumber : StoredSetting
    {
        private readonly int _factory;

        public StoredNumber(int factory) => Value = ValueAtBoot = _factory = factory;

        public int Value { get; set; }

        public int ValueAtBoot { get; set; }

        public override void Store() => ValueAtBoot = Value;

        public override void Recall() => Value = ValueAtBoot;

        public override void RecallFactory() => Value = _factory;
    }
}
