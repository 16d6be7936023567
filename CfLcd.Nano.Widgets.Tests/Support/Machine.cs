using CfLcd.Nano.Widgets;

namespace CfLcd.Nano.Tests
{
    /// <summary>Four stored settings, as a program makes them at each start.</summary>
    internal sealed class Machine
    {
        public Machine(ISettingsStore store) => Settings = new StoredSettings(store, Target, Mode, Offset, Name);

        public NumberItem Target { get; } = new("Target", 215, 50, 300) { Id = 1 };

        public ChoiceItem Mode { get; } = new("Mode", 0, "Auto", "Boost", "Off") { Id = 2 };

        public NumberItem Offset { get; } = new("Offset", 0, -9, 9) { Id = 3 };

        public TextItem Name { get; } = new("Name", "Shed", 8) { Id = 100 };

        public StoredSettings Settings { get; }

        public override string ToString() => Target.Committed + " " + Mode.Committed + " " + Offset.Committed + " " + Name.Committed;
    }
}
