using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class ConnectionStateTests
    {
        [TestMethod]
        public void AMissingModuleIsAnnouncedOnceAfterThreeTries()
        {
            Connection connection = Make(out EventQueue events, out Link link);
            connection.NoteFailedProbe(LcdStatus.Nack);
            connection.NoteFailedProbe(LcdStatus.Nack);
            Assert.IsTrue(connection.State == ConnectionState.Connecting && events.IsEmpty);
            connection.NoteFailedProbe(LcdStatus.Nack);
            connection.NoteFailedProbe(LcdStatus.PortFault);
            Assert.AreEqual("offline", QueuedEvents.Take(events));
            Expect.Status(LcdStatus.PortFault, connection.Status);
            Assert.AreEqual(500_000L, connection.ProbeDueAt - link.Clock.Read());
        }

        [TestMethod]
        public void TheWrongModuleGetsNoSecondTry()
        {
            Connection connection = Make(out EventQueue events, out _);
            connection.NoteFailedProbe(LcdStatus.WrongModule);
            Assert.AreEqual("offline", QueuedEvents.Take(events));
        }

        [TestMethod]
        public void AnExpectedAbsenceIsNotAnnounced()
        {
            Connection connection = Make(out EventQueue events, out _);
            connection.NoteAnswer();
            connection.Expect(500, tries: 2);
            connection.NoteFailedProbe(LcdStatus.NoReply);
            connection.NoteAnswer();
            Assert.AreEqual("online", QueuedEvents.Take(events));
        }

        [TestMethod]
        public void GoingOfflineReleasesKeysFirst()
        {
            Connection connection = Make(out EventQueue events, out _);
            connection.NoteAnswer();
            events.Press(Key.Up);
            connection.GoOffline(LcdStatus.NoReply);
            Assert.AreEqual("online +Up -Up offline", QueuedEvents.Take(events));
        }

        [TestMethod]
        public void AMovedModuleIsLookedForWhereverItMayBeUntilItIsSaved()
        {
            Connection connection = Make(out _, out Link link);
            connection.FollowTo(0x30);
            connection.NoteAnswer();
            connection.FollowTo(0x31);
            Assert.AreEqual("30 2A 31 30", Search(connection, link, 4));
            Search(connection, link, 2);
            connection.NoteAnswer();
            Assert.AreEqual("2A 31 2A 31", Search(connection, link, 4));
            connection.NoteEndpointStored();
            Assert.AreEqual("31 31", Search(connection, link, 2));
        }

        private static string Search(Connection connection, Link link, int probes)
        {
            byte[] addresses = new byte[probes];
            for (int probe = 0; probe < probes; probe++)
            {
                connection.NoteFailedProbe(LcdStatus.Nack);
                addresses[probe] = (byte)link.Endpoint;
            }

            return Hex.Of(addresses);
        }

        private static Connection Make(out EventQueue events, out Link link)
        {
            VirtualClock clock = new();
            link = new Link(new SimulatedCfa533(clock).I2cLink, clock);
            events = new EventQueue(link.Counters);
            return new Connection(link, events);
        }
    }
}
