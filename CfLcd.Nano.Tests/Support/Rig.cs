using System.Collections;
using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>A driver wired to its simulated module on a virtual clock.</summary>
    internal sealed class Rig
    {
        public const string PacketModels = "cfa533-i2c cfa533 cfa631 cfa633 cfa635 xes635 cfa735";
        public const string FanModels = "cfa631 cfa633 cfa635";
        public const string OrbitalModels = "lk202 lk202-i2c vk202 lk162 vk162 lk204 vk204 lk204-7t lk402 vk402 lk404 vk404";
        public const string Cfa632Models = "cfa632 cfa634 " + OrbitalModels;
        public const string KeypadModels = PacketModels + " " + OrbitalModels;
        public const string AllModels = PacketModels + " " + Cfa632Models;

        /// <summary>With those that have no keys, contrast or flash.</summary>
        public const string AllDisplays = AllModels + " hd44780-16x2 hd44780-20x4 hd44780-16x2-grounded";

        private const int PollInterval = 5;

        private readonly ArrayList _writes = new();
        private string _events = string.Empty;

        /// <summary>Wires them up. Nothing is sent yet.</summary>
        public Rig(string name, VirtualClock clock = null, string version = null, Opener open = null)
        {
            Name = name;
            Clock = clock ??= new VirtualClock();
            Module = Models.Simulate(name, clock, version);
            Lcd = open != null ? open(name, Module, clock) : Models.Open(name, Module, clock);
            Module.Cable.HostWrote += Record;
            Lcd.KeyPressed += (_, key) => Log("+" + NameOf(key));
            Lcd.KeyReleased += (_, key) => Log("-" + NameOf(key));
            Lcd.ConnectionChanged += (_, status) => Log(status == LcdStatus.Ok ? "online" : "offline");
        }

        public string Name { get; }

        public VirtualClock Clock { get; }

        public SimulatedModule Module { get; }

        public LcdModule Lcd { get; }

        /// <summary>Turned off by tests that run too long to keep every write.</summary>
        public bool RecordsWrites { get; set; } = true;

        public Screen Screen => Lcd.Screen;

        public SimulatedCable Cable => Module.Cable;

        public PacketModule PacketLcd => (PacketModule)Lcd;

        public SimulatedPacketModule PacketGlass => (SimulatedPacketModule)Module;

        /// <summary>A rig that is online and settled, with nothing recorded.</summary>
        public static Rig Open(string name, bool checks = false, string version = null)
        {
            Rig rig = new(name, null, version);
            if (!checks)
            {
                rig.Lcd.CheckInterval = 0;
            }

            rig.Flush();
            rig.Run(60);
            rig.Flush();
            rig.TakeSent();
            rig.TakeEvents();
            return rig;
        }

        /// <summary>Runs a test on each named model, and checks that it broke none of the module's rules.</summary>
        public static void ForEach(string names, RigTest test, bool checks = false)
        {
            foreach (string name in names.Split(' '))
            {
                Rig rig = Open(name, checks);
                test(rig);
                rig.ExpectNoViolations();
            }
        }

        /// <summary>Gives fans and sensors to a model that needs a SCAB for them.</summary>
        public void FitScab()
        {
            if (Module is SimulatedCfa635 cfa635)
            {
                cfa635.HasScab = true;
            }
        }

        public void Flush() => Expect.Ok(Lcd.Flush(), Name);

        public void Run(int milliseconds)
        {
            for (long end = Clock.Elapsed + (milliseconds * 1000L); Clock.Elapsed < end; Clock.Advance(PollInterval))
            {
                Lcd.Poll();
            }
        }

        public void Log(string entry) => _events += _events.Length == 0 || entry.Length == 0 ? entry : " " + entry;

        public string TakeEvents()
        {
            string events = _events;
            _events = string.Empty;
            return events;
        }

        /// <summary>
        /// What was written since the last call, in hex. Packets are parted by commas and lose their CRC, which the
        /// simulator has checked; the driver's own pings are left out.
        /// </summary>
        public string TakeSent(bool withPings = false)
        {
            bool isPackets = Lcd is PacketModule;
            string sent = string.Empty;
            foreach (byte[] bytes in _writes)
            {
                if (!isPackets || withPings || bytes[0] != 0)
                {
                    sent += (sent.Length == 0 ? string.Empty : isPackets ? ", " : " ") + Hex.Of(bytes, bytes.Length - (isPackets ? 2 : 0));
                }
            }

            _writes.Clear();
            return sent;
        }

        public void ExpectSent(string hex) => Assert.AreEqual(hex, TakeSent(), Name);

        public void ExpectSent(LcdStatus status, string hex)
        {
            Expect.Ok(status, Name + " " + hex);
            ExpectSent(hex);
        }

        public void ExpectFlush(string hex) => ExpectSent(Lcd.Flush(), hex);

        public void ExpectLacks(LcdStatus status)
        {
            Expect.Status(LcdStatus.NotSupported, status, Name);
            ExpectSent(string.Empty);
        }

        public void ExpectEvents(string events) => Assert.AreEqual(events, TakeEvents(), Name);

        /// <summary>Checks the whole glass. Short and missing rows are blank.</summary>
        public void ExpectRows(params string[] rows)
        {
            for (int row = 0; row < Module.Rows; row++)
            {
                Assert.AreEqual((row < rows.Length ? rows[row] : string.Empty).PadRight(Module.Columns, ' '), Module.GetRow(row), Name + " row " + row);
            }
        }

        public void ExpectNoViolations() => Assert.AreEqual(string.Empty, Module.Violations, Name);

        public static string NameOf(Key key) => key switch
        {
            Key.Up => "Up",
            Key.Down => "Down",
            Key.Left => "Left",
            Key.Right => "Right",
            Key.Enter => "Enter",
            Key.Cancel => "Cancel",
            _ => "key" + (int)key,
        };

        private void Record(byte[] bytes)
        {
            if (RecordsWrites)
            {
                _writes.Add(bytes);
            }
        }
    }

    internal delegate void RigTest(Rig rig);

    internal delegate LcdModule Opener(string name, SimulatedModule module, IClock clock);
}
