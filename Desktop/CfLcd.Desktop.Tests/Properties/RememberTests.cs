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

    [TestMethod]
    [DataRow("lk202", false)]
    [DataRow("lk202", true)]
    [DataRow("lk202-i2c", false)]
    public void OpeningWritesNothingIfItIsAssumedOffUntilASaveHasTurnedItOn(string model, bool keepsGlass)
    {
        Rig rig = new(model);
        SimulatedLk202 module = (SimulatedLk202)rig.Module;
        ((Nano.Lk202)rig.Lcd).AssumesRememberIsOff = true;
        if (keepsGlass)
        {
            rig.Lcd.KeepGlass();
        }

        rig.Screen.WriteRow(0, "Awake");
        rig.Run(5000);
        Assert.IsTrue(module.Shows(0, "Awake"));
        Assert.AreEqual((0, 0), (module.RememberWrites, module.FlashWrites));
        Expect.Ok(rig.Lcd.SaveBootState());
        Assert.AreEqual(3, module.RememberWrites);
    }

    [TestMethod]
    public void CflcdCanSpareTheEeprom()
    {
        Assert.Contains("FE 93 00", CliRun.Of("write", "--model", "lk202", "--trace", "Hi").Error);
        CliRun spared = CliRun.Of("write", "--model", "lk202", "--trace", "--spare-eeprom", "Hi");
        Assert.Contains("48 69", spared.Error);
        Assert.DoesNotContain("FE 93", spared.Error);
    }
}
