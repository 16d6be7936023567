using CfLcd.Nano.Widgets;

namespace CfLcd.Nano.Tests
{
    /// <summary>A controller with 39 settings, each declared once, that a network can read and write. It uses the public API alone.</summary>
    internal sealed class LiftStation
    {
        public LiftStation(Panel panel, ISettingsStore store)
        {
            Stop.Validate = _ => Stop.Value < Start.Value ? null : "Must be under Start";
            Start.Validate = _ => Start.Value < Alarm.Value ? null : "Must be under Alarm";
            Menu pumps = new("Pumps");
            for (int pump = 1; pump <= 4; pump++)
            {
                pumps.Add(new Menu(
                    "Pump " + pump,
                    new ChoiceItem("Mode", 0, "Auto", "Hand", "Off") { Id = 20 * pump, Name = "pump" + pump + "/mode" },
                    new ToggleItem("In service", true, "No", "Yes") { Id = (20 * pump) + 1, Name = "pump" + pump + "/service" },
                    new NumberItem("Trip", 120, 10, 400, 1, 1, "A") { Id = (20 * pump) + 2, Name = "pump" + pump + "/trip" },
                    new NumberItem("Delay", 5, 0, 600, 1, 0, "s") { Id = (20 * pump) + 3, Name = "pump" + pump + "/delay" },
                    new TimeItem("Exercise", 6, 30) { Id = (20 * pump) + 4, Name = "pump" + pump + "/exercise" },
                    new DateItem("Serviced", 2027, 6, 30) { Id = (20 * pump) + 5, Name = "pump" + pump + "/serviced" },
                    new TextItem("Tag", "P" + pump, 8) { Id = (20 * pump) + 6, Name = "pump" + pump + "/tag" }));
            }

            Menu service = new(
                "Service",
                new NumberItem("Offset", 0, -500, 500, 1, 3, "m") { Id = 5, Name = "offset" },
                new ToggleItem("DHCP", true) { Id = 6, Name = "dhcp" },
                new AddressItem("Address", "10.0.0.7") { Id = 7, Name = "address" },
                new NumberItem("Port", 502, 1, 65_535) { Id = 8, Name = "port", EditsByDigit = true },
                new TextItem("Key", "secret", 16) { Id = 9, Name = "key", IsMasked = true },
                new NumberItem("Starts", 0, 0, 9999) { Id = 10, IsReadOnly = true });
            PinItem guard = new("Service", "1200", service);
            service.Add(guard.GetEditor("New PIN"));
            guard.GetEditor("New PIN").Id = 11;
            guard.GetEditor("New PIN").Name = "pin";
            panel.Menu = new Menu("Station", Stop, Start, Alarm, Site, pumps, guard);
            panel.Settings = new StoredSettings(store, panel.Menu);

            // All that the network needs, with Answer below.
            Table = new SettingsTable(panel, panel.Menu);
            Table.Changed += item => Published += Table.Describe(item).Name + "=" + (Table.GetText(item) ?? "*") + " ";
        }

        public NumberItem Stop { get; } = new("Stop", 50, 10, 900, 5, 2, "m") { Id = 1, Name = "stop" };

        public NumberItem Start { get; } = new("Start", 150, 10, 900, 5, 2, "m") { Id = 2, Name = "start" };

        public NumberItem Alarm { get; } = new("Alarm", 250, 10, 900, 5, 2, "m") { Id = 3, Name = "alarm" };

        public TextItem Site { get; } = new("Site", "Mill Lane", 16) { Id = 4, Name = "site" };

        public SettingsTable Table { get; }

        public string Published { get; set; } = string.Empty;

        public string Answer(string topic, string body) =>
            topic == "backup" ? Table.Export()
            : topic == "restore" ? (Table.TryImport(body, out string refusal) ? "ok" : refusal)
            : Table.Find(topic) is not EditorItem item ? "unknown"
            : body == null ? Table.GetText(item)
            : Table.TrySetText(item, body, out string reason) ? "ok" : reason;
    }
}
