using System;
using System.Linq;
using System.Reflection;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.Nano.Tests;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>Fails an LK202's save after each of its bytes in turn, on both links.</summary>
[TestClass]
public class CutSaveProperties
{
    private static readonly byte[] CustomerData = [.. Enumerable.Range(1, 16).Select(value => (byte)value)];

    [TestMethod]
    public void KeyCodesAreStoredWhole() => CutEverywhere(0xD5, 52, lcd => lcd.SaveKeyCodes([.. Enumerable.Range(40, 50).Select(code => (byte)code)]), (lcd, module) =>
    {
        string codes = "";
        lcd.KeyCodeReceived += (_, code) => codes += code + " ";
        module.SetSwitch(24, true);
        module.SetSwitch(24, false);
        Run(lcd, module, 200);
        Assert.AreEqual("64 89 ", codes);
    });

    [TestMethod]
    public void TheBootScreenIsStoredWhole() => CutEverywhere(0x40, 82, lcd => lcd.SaveBootState(), (_, module) =>
    {
        module.PowerCycle();
        Assert.AreEqual("Twenty cells of text", module.GetRow(1));
    });

    [TestMethod]
    public void CustomerDataIsStoredWhole() => CutEverywhere(0x34, 18, lcd => lcd.WriteUserFlash(CustomerData), (lcd, _) =>
    {
        byte[] stored = new byte[16];
        Expect.Ok(lcd.ReadUserFlash(stored));
        CollectionAssert.AreEqual(CustomerData, stored);
    });

    [TestMethod]
    public void AGlyphIsStoredWhole() => CutEverywhere(0xC1, 12, lcd => lcd.SaveGlyph(Lk202Bank.LargeDigits, 2, CustomerData[..8]), (lcd, module) =>
    {
        lcd.LoadGlyphBank(Lk202Bank.LargeDigits);
        lcd.Screen.SetCode(0, 0, 2);
        Expect.Ok(lcd.Flush());
        CollectionAssert.AreEqual(CustomerData[..8], module.GetDots(0, 0));
    });

    [TestMethod]
    public void AModuleThatStaysAwayStoresSpacesForTheRest()
    {
        var (lcd, module, link) = Open(Wiring.I2c, 0x40, 2 + 26);
        link.StaysDown = true;
        Assert.AreNotEqual(LcdStatus.Ok, lcd.SaveBootState());
        link.StaysDown = false;
        lcd.Screen.WriteRow(0, "Later traffic");
        Run(lcd, module, 3000);
        Assert.AreEqual("Later traffic", module.GetRow(0).TrimEnd());
        module.PowerCycle();
        Assert.AreEqual("Twenty", module.GetRow(1).TrimEnd());
    }

    private static void CutEverywhere(int code, int length, Func<Lk202, LcdStatus> save, Action<Lk202, SimulatedLk202> checkStored)
    {
        foreach (Wiring wiring in new[] { Wiring.Serial, Wiring.I2c })
        {
            for (int arrived = 0; arrived < length; arrived++)
            {
                var (lcd, module, _) = Open(wiring, code, arrived);
                Assert.AreEqual(LcdStatus.PortFault, save(lcd));
                int writes = module.FlashWrites;
                lcd.Screen.WriteRow(0, "Later traffic");
                Run(lcd, module, 200);
                Assert.AreEqual("Later traffic", module.GetRow(0).TrimEnd());
                Assert.AreEqual(writes, module.FlashWrites);
                checkStored(lcd, module);
            }
        }
    }

    private static void Run(Lk202 lcd, SimulatedLk202 module, int milliseconds)
    {
        for (int elapsed = 0; elapsed < milliseconds; elapsed += 5)
        {
            lcd.Poll();
            ((VirtualClock)module.Clock).Advance(5);
        }
    }

    private static (Lk202, SimulatedLk202, CuttingLink) Open(Wiring wiring, int code, int arrived)
    {
        VirtualClock clock = new();
        SimulatedLk202 module = new(clock, wiring);
        bool isI2c = wiring == Wiring.I2c;
        CuttingLink link = (CuttingLink)DispatchProxy.Create(isI2c ? typeof(II2cLink) : typeof(ISerialLink), typeof(CuttingLink));
        (link.Inner, link.Code, link.Arrived) = (isI2c ? module.I2cLink : module.SerialLink, code, arrived);
        Lk202 lcd = isI2c ? new((II2cLink)link, clock) : new((ISerialLink)link, clock);
        lcd.AllowsRiskyCommands = true;
        lcd.Screen.WriteRow(1, "Twenty cells of text");
        Expect.Ok(lcd.Flush());
        return (lcd, module, link);
    }

    /// <summary>Passes on only the start of the first write of one command, and reports a fault.</summary>
    public class CuttingLink : DispatchProxy
    {
        private bool _hasCut;

        public object Inner { get; set; }

        public int Code { get; set; }

        public int Arrived { get; set; }

        public bool StaysDown { get; set; }

        protected override object Invoke(MethodInfo targetMethod, object[] args)
        {
            if (targetMethod.Name == "Write" && !_hasCut && args[0] is byte[] bytes && bytes[0] == 0xFE && bytes[1] == Code)
            {
                _hasCut = true;
                if (Arrived > 0)
                {
                    targetMethod.Invoke(Inner, [bytes, Arrived]);
                }

                return LcdStatus.PortFault;
            }

            return targetMethod.Name == "Write" && _hasCut && StaysDown ? LcdStatus.PortFault : targetMethod.Invoke(Inner, args);
        }
    }
}
