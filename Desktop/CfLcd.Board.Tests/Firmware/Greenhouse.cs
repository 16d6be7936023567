using System.IO;
using CfLcd.Nano;
using CfLcd.Nano.Widgets;

namespace CfLcd.Board.Tests
{
    /// <summary>A controller with 26 settings, as a user would write it: on the public API alone, with each setting declared once.</summary>
    internal sealed class Greenhouse
    {
        private const int Zones = 4;

        private readonly PanelMessage _lost = new("Settings were lost") { Priority = 1 };

        public Greenhouse(LcdModule lcd)
        {
            Low.Validate = _ => Low.Value < High.Committed ? null : "Must be under High";
            Menu watering = new("Watering") { ShowsTitle = lcd.Screen.Rows > 2 };
            for (int zone = 0; zone < Zones; zone++)
            {
                int firstId = 20 + (4 * zone);
                watering.Add(new Menu(
                    "Zone " + (zone + 1),
                    new ToggleItem("Enabled", false) { Id = firstId },
                    new TimeItem("Start", 6, 0) { Id = firstId + 1 },
                    new NumberItem("Minutes", 10, 1, 120) { Id = firstId + 2 },
                    new TextItem("Crop", "", 8) { Id = firstId + 3, OffersCommands = true }));
            }

            Menu service = new("Service", new ActionItem("Factory reset", _ => Settings.Reset(), "Reset all?"));
            PinItem guard = new("Service", "1", service);
            service.Add(guard.GetEditor("New PIN"));
            guard.GetEditor("New PIN").Id = 10;
            Menu network = new("Network", Dhcp, Address, Port, new TextItem("Host", "glass1", 12) { Id = 7 }, new TextItem("Key", "", 16) { Id = 8, IsMasked = true });
            Panel = new Panel(lcd, new Label(0, 0, 4, "Low"), new NumberLabel(4, 0, 8, () => Low.Committed, 1, "°C"))
            {
                Menu = new Menu("Setup", Low, High, Vents, network, watering, new DateItem("Sown", 2026, 3, 1) { Id = 9 }, guard),
            };
            Panel.Settings = Settings = new StoredSettings(new FileStore(), Panel.Menu);
            if (Settings.State == StorageState.Damaged)
            {
                Panel.ShowMessage(_lost);
            }
        }

        public NumberItem Low { get; } = new("Low", 120, 0, 300, 5, 1, "°C") { Id = 1 };

        public NumberItem High { get; } = new("High", 130, 50, 450, 5, 1, "°C") { Id = 2 };

        public ChoiceItem Vents { get; } = new("Vents", 0, "Auto", "Open", "Shut") { Id = 3 };

        public ToggleItem Dhcp { get; } = new("DHCP", true) { Id = 4 };

        public AddressItem Address { get; } = new("IP", "192.168.1.150") { Id = 5 };

        public NumberItem Port { get; } = new("Port", 80, 1, 65_535) { Id = 6, EditsByDigit = true };

        public Panel Panel { get; }

        public StoredSettings Settings { get; }

        public bool AreVentsOpen { get; private set; }

        /// <summary>One pass of the control thread.</summary>
        public void Control(int tenths)
        {
            AreVentsOpen = Vents.Committed == 1 || (Vents.Committed == 0 && tenths > High.Committed);
            Address.IsHidden = Dhcp.IsCommittedOn;
        }

        private sealed class FileStore : ISettingsStore
        {
            public int Copies => 2;

            public int Capacity => 4096;

            public byte[] Read(int copy)
            {
                File.OpenWrite(PathOf(copy)).Dispose();
                return File.ReadAllBytes(PathOf(copy));
            }

            public bool Write(int copy, byte[] data)
            {
                File.WriteAllBytes(PathOf(copy), data);
                return true;
            }

            private static string PathOf(int copy) => "I:\\settings" + copy;
        }
    }
}
