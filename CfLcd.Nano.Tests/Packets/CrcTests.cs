using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class CrcTests
    {
        [TestMethod]
        public void MatchesTheDatasheetsTwoVectors()
        {
            Assert.AreEqual(0x93FA, Crc16.Compute(Hex.Parse(Hex.OfEscaped(@"\007\016This is a test. ")), 18));
            Assert.AreEqual(0x8455, Crc16.Compute(Hex.Parse("80 01 05"), 3));
        }

        [TestMethod]
        public void MatchesTheCheckValueOfX25()
        {
            Assert.AreEqual(0x906E, Crc16.Compute(Hex.Parse(Hex.OfEscaped("123456789")), 9));
        }

        // Published with their CRC by owners of real modules and by other drivers' authors.
        [TestMethod]
        [DataRow("81 04 00 0B AC 4E 95 5F")]
        [DataRow("82 04 00 76 01 01 3B 89")]
        [DataRow("D0 00 7C 50")]
        [DataRow("DF 00 B4 D3")]
        [DataRow("80 01 05 55 84")]
        [DataRow("80 01 0B 2B 6D")]
        [DataRow("80 01 04 DC 95")]
        [DataRow("80 01 08 B0 5F")]
        [DataRow("10 01 30 02 6B")]
        [DataRow("06 00 97 5B")]
        [DataRow("01 00 9F 16")]
        [DataRow("00 00 47 0F")]
        public void BuildsAndAcceptsPublishedFrames(string hex)
        {
            byte[] frame = Hex.Parse(hex);
            Packet packet = new();
            packet.Begin(frame[0]).Add(frame, 2, frame[1]);
            Assert.AreEqual(hex, Hex.Of(packet.Bytes, packet.Seal()));
            Assert.IsTrue(Hex.ToPacket(hex).HasValidCrc());
        }

        [TestMethod]
        public void RejectsACrcSentHighByteFirst()
        {
            Assert.IsFalse(Hex.ToPacket("06 00 5B 97").HasValidCrc());
        }
    }
}
