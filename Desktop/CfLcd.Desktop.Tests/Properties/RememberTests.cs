using CfLcd.Nano.Simulator;
using CfLcd.Nano.Tests;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>The LK202's Remember command, FE 93, which is itself written to EEPROM.</summary>
[TestClass]
public class RememberTests
{
    private const string Models = "lk202 lk202-i2c vk202";

    [TestMethod]
    public void NeitherTheCheckNorARepaintSendsIt() => Rig.ForEach(Models, checks: true, test: rig =>
    {
        rig.Run(9000);
        rig.Lcd.Repaint();
        rig.Flush();
        Assert.IsFalse(rig.TakeSent().Contains("FE 93"), rig.Name);
    });

    [TestMethod]
    public void ItIsWrittenOnConnectingAndAroundSaves() => Rig.ForEach(Models, checks: true, test: rig =>
    {
        SimulatedLk202 module = (SimulatedLk202)rig.Module;
        Assert.AreEqual((1, 0), (module.RememberWrites, module.FlashWrites));

        // On and off around the key mode, then off once more.
        Expect.Ok(rig.Lcd.SaveBootState());
        rig.Run(9000);
        Assert.AreEqual(4, module.RememberWrites);
    });
}
