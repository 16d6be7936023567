using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>What the datasheets allow, and other people's drivers rely on.</summary>
    [TestClass]
    public class LeniencyTests
    {
        [TestMethod]
        [DataRow("cfa533", "3F", true)]
        [DataRow("cfa533", "40", false)]
        [DataRow("cfa533-i2c", "20", false)]
        public void OnlyASerialCfa533TakesASixthColumn(string model, string row, bool isTaken)
        {
            LcdStatus status = Rig.Open(model).PacketLcd.SendPacket(9, Hex.Parse("00 00 00 00 00 00 00 00 " + row), null, out _);
            Expect.Status(isTaken ? LcdStatus.Ok : LcdStatus.Refused, status);
        }

        [TestMethod]
        public void AnXes635AcknowledgesAndIgnoresItsMissingPins() => Rig.ForEach("xes635", rig =>
        {
            Expect.Ok(rig.PacketLcd.SendPacket(34, Hex.Parse("04 00"), null, out _));
            Expect.Ok(rig.PacketLcd.SendPacket(34, Hex.Parse("00 64"), null, out _));
            Assert.AreEqual(0, rig.PacketGlass.GetOutput(0));
        });
    }
}
