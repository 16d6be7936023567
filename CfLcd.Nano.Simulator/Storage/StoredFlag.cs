namespace CfLcd.Nano.Simulator
{
    internal sealed class StoredFlag : StoredSetting
    {
        private readonly bool _factory;

        public StoredFlag(bool factory) => IsOn = IsOnAtBoot = _factory = factory;

        public bool IsOn { get; set; }

        public bool IsOnAtBoot { get; set; }

        public override void Store() => IsOnAtBoot = IsOn;

        public override void Recall() => IsOn = IsOnAtBoot;

        public override void RecallFactory() => IsOn = _factory;
    }
}
