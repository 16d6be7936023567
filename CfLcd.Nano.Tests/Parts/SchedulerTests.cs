using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>The scheduler over a protocol that only lists its transfers, one to a Poll.</summary>
    [TestClass]
    public class SchedulerTests
    {
        [TestMethod]
        public void ItConnectsThenSendsEverythingAndThenRests()
        {
            ListingProtocol protocol = new();
            protocol.Screen.CursorStyle = CursorStyle.Block;
            protocol.Screen.DrawGlyph(0, 0, 1, '?');
            protocol.Keep(1);
            Assert.AreEqual("probe setting1 style glyph row0 row1 position", protocol.Poll(10));
        }

        [TestMethod]
        public void KeysAndPaintingTakeTurns()
        {
            ListingProtocol protocol = ListingProtocol.Connected();
            protocol.Keypad.DueAt = 0;
            protocol.Screen.Write(0, 0, "a");
            protocol.Screen.Write(0, 1, "b");
            Assert.AreEqual("keys row0 keys row1 keys keys", protocol.Poll(6));
        }

        [TestMethod]
        public void WorkThatKeepsChangingWaitsForTheNextRound()
        {
            ListingProtocol protocol = ListingProtocol.Connected();
            protocol.Screen.Write(0, 1, "b");
            string sent = string.Empty;
            for (int poll = 0; poll < 3; poll++)
            {
                protocol.Screen.WriteNumber(0, 0, poll);
                sent += protocol.Poll(1) + " ";
            }

            Assert.AreEqual("row0 row1 row0 ", sent);
        }

        [TestMethod]
        public void AFailedTransferLeadsToAProbeAndARepaint()
        {
            ListingProtocol protocol = ListingProtocol.Connected();
            protocol.Screen.Write(0, 1, "b");
            protocol.Poll(1);
            protocol.Outcome = LcdStatus.Nack;
            Assert.AreEqual("probe style row0 row1", protocol.Poll(10));
        }

        [TestMethod]
        public void PollLeavesTheLinkToABlockingCallAndThenGetsItsTurn()
        {
            ListingProtocol protocol = ListingProtocol.Connected();
            protocol.Keypad.DueAt = 0;
            protocol.Scheduler.LendLink();
            Assert.AreEqual(string.Empty, protocol.Poll(3));
            protocol.Scheduler.ReturnLink();
            protocol.Scheduler.LendLink();
            protocol.Scheduler.MakeUpForMissedPoll();
            Assert.AreEqual("keys", protocol.Poll(0));
        }

        private sealed class ListingProtocol : Protocol
        {
            private string _transfers = string.Empty;

            public ListingProtocol()
                : base(new Link(new VirtualClock()))
            {
                ClearCost = NeverClears;
                Keypad = new ListingKeypad(this);
                Scheduler = new Scheduler(this, Screen);
            }

            public Screen Screen { get; } = new(8, 2);

            public Scheduler Scheduler { get; }

            public override DisplayModel Model { get; } = new(columns: 8, rows: 2, glyphWidth: 5, typicalContrast: 50, maxContrast: 100);

            public override Keypad Keypad { get; }

            public override long TimeLeft => 0;

            public static ListingProtocol Connected()
            {
                ListingProtocol protocol = new();
                protocol.Poll(10);
                return protocol;
            }

            public string Poll(int times)
            {
                for (int poll = 0; poll < times; poll++)
                {
                    Scheduler.Poll(stopsForEvents: false);
                    Link.Clock.Source.Sleep(10);
                }

                string transfers = _transfers.Trim();
                _transfers = string.Empty;
                return transfers;
            }

            public void Keep(int id)
            {
                KeptSettings settings = Scheduler.Painter.Settings;
                settings.Keep(settings.FindOrAdd(id), 1);
            }

            public void Add(string work)
            {
                _transfers += " " + work;
                IsFull = true;
                Outcome = LcdStatus.Ok;
            }

            public override void Probe()
            {
                Add("probe");
                EndTransfer();
            }

            public override void AddRun(int column, int row, byte[] codes, int offset, int count) => Add("row" + row);

            public override void AddGlyph(int slot, long bitmap) => Add("glyph");

            public override void AddCursorStyle(CursorStyle style) => Add("style");

            public override void AddCursorPosition(int column, int row) => Add("position");

            public override void AddSetting(KeptSetting setting, SettingState reason) => Add("setting" + setting.Id);

            public override bool EndTransfer()
            {
                bool hasWork = IsFull;
                IsFull = false;
                return hasWork;
            }

            public override bool Pump(bool canPause) => true;
        }

        private sealed class ListingKeypad : Keypad
        {
            private readonly ListingProtocol _protocol;

            public ListingKeypad(ListingProtocol protocol) => _protocol = protocol;

            public override bool PollKeys(long now)
            {
                _protocol.Add("keys");
                return _protocol.EndTransfer();
            }
        }
    }
}
