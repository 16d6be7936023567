using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>"Previous and future firmware versions may return fewer or additional bytes" (command 30).</summary>
    [TestClass]
    public class ReplyLengthTests
    {
        private const AtxOptions Buttons = AtxOptions.KeypadReset | AtxOptions.KeypadPowerOn;

        [TestMethod]
        [DataRow(5)]
        [DataRow(10)]
        [DataRow(13)]
        [DataRow(22)]
        public void AtxIsKeptAndTheWatchdogFed(int length)
        {
            Rig.ForEach("cfa533-i2c cfa533 cfa635", checks: true, test: rig =>
            {
                int atxCommands = 0;
                rig.RecordsWrites = false;
                rig.PacketGlass.StatusLength = length;
                rig.Cable.HostWrote += bytes => atxCommands += bytes[0] == 28 ? 1 : 0;
                Expect.Ok(rig.PacketLcd.ConfigureAtx(Buttons));
                for (int second = 0; second < 9; second++)
                {
                    Expect.Ok(rig.PacketLcd.SetWatchdog(2), rig.Name);
                    rig.Run(1000);
                }

                rig.ExpectEvents(string.Empty);
                Assert.AreEqual("1 0", atxCommands + " " + rig.PacketGlass.HostResets, rig.Name);
                Expect.Ok(rig.PacketLcd.Reboot());
                rig.PacketGlass.StatusLength = 15;
                Expect.Ok(rig.PacketLcd.ReadStatus(StatusField.Atx, out int functions));
                Assert.AreEqual((int)Buttons, functions, rig.Name);
            });
        }

        [TestMethod]
        public void TheKeypadsLightIsSetThoughTheLcdsLevelIsNotReported()
        {
            Rig.ForEach("cfa533-i2c cfa533", rig =>
            {
                rig.PacketGlass.StatusLength = 13;
                Expect.Ok(rig.PacketLcd.SetKeypadBacklight(30));
                Assert.AreEqual("100 30", rig.Module.Backlight + " " + rig.PacketGlass.KeypadBacklight, rig.Name);
            });
        }
    }
}
