using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class ParserTests
    {
        private const string EnterPressed = "80 01 05 55 84";
        private const string Temperature = "82 04 00 76 01 01 3B 89";

        [TestMethod]
        [DataRow("2E")]
        [DataRow("80 87")]
        [DataRow("06 00 97 5B")]
        [DataRow("80 01 05 55 85")]
        [DataRow("FF FF FF FF")]
        public void SlidesPastWhatIsNoReplyOrReport(string noise)
        {
            Assert.AreEqual(EnterPressed, Parse(Ring(noise + " " + EnterPressed), false));
        }

        [TestMethod]
        public void WaitsForTheRestOfAPacket()
        {
            ByteRing ring = Ring("82 04 00 76");
            Assert.AreEqual(string.Empty, Parse(ring, false));
            Add(ring, "01 01 3B 89");
            Assert.AreEqual(Temperature, Parse(ring, false));
        }

        [TestMethod]
        public void DropsAFalseHeaderOnceTheLineIsQuiet()
        {
            ByteRing ring = Ring("41 16 " + EnterPressed);
            Assert.AreEqual(string.Empty, Parse(ring, false));
            Assert.AreEqual(EnterPressed, Parse(ring, true));
        }

        [TestMethod]
        public void ReadsPacketsThatWrapRoundTheRing()
        {
            ByteRing ring = Ring("82");
            for (int i = 0; i < 20; i++)
            {
                Add(ring, "04 00 76 01 01 3B 89 82");
                Assert.AreEqual(Temperature, Parse(ring, false));
            }
        }

        [TestMethod]
        public void AFalseHeaderDelaysAKeyOnlyBriefly()
        {
            Rig rig = Rig.Open("cfa635");
            rig.Cable.SendToHost(Hex.Parse("41 16"));
            rig.Module.Press(Key.Enter);
            rig.Run(80);
            rig.ExpectEvents("+Enter");
            Assert.AreEqual(2, rig.Lcd.GetCount(LinkCounter.BytesSkipped));
        }

        private static ByteRing Ring(string hex)
        {
            ByteRing ring = new(28);
            Add(ring, hex);
            return ring;
        }

        private static void Add(ByteRing ring, string hex)
        {
            foreach (byte value in Hex.Parse(hex))
            {
                ring.Add(value);
            }
        }

        private static string Parse(ByteRing ring, bool lineIsQuiet)
        {
            Packet packet = new();
            return PacketParser.TryTake(ring, packet, lineIsQuiet, new LinkCounters()) ? Hex.Of(packet.Bytes, packet.Length + 4) : string.Empty;
        }
    }
}
