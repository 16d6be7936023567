using System;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.Nano.Tests;
using CfLcd.VirtualBoard;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Board.Tests;

/// <summary>An hour of drawing, keys and queries on a ring that never slips.</summary>
[TestClass]
public class ReopeningProperties
{
    private const long HourUs = 3_600_000_000;

    [TestMethod]
    [DataRow("cfa533", Chip.Stm32)]
    [DataRow("cfa631", Chip.Stm32)]
    [DataRow("cfa633", Chip.Stm32)]
    [DataRow("cfa635", Chip.Esp32)]
    [DataRow("cfa735", Chip.Stm32)]
    [DataRow("cfa632", Chip.Stm32)]
    [DataRow("lk202", Chip.Stm32)]
    [DataRow("lk202", Chip.Esp32)]
    public void ASoundLinkIsNeverReopenedAndLosesNoTap(string model, Chip chip)
    {
        (int reopenings, int lostTaps) = RunForAnHour(model, chip, noisePercent: 0);
        Assert.AreEqual((0, 0), (reopenings, lostTaps));
    }

    [TestMethod]
    [DataRow("cfa533", Chip.Stm32)]
    [DataRow("cfa635", Chip.Esp32)]
    [DataRow("lk202", Chip.Stm32)]
    public void NoiseIsNoSlip(string model, Chip chip) => Assert.AreEqual(0, RunForAnHour(model, chip, noisePercent: 1).Reopenings);

    private static (int Reopenings, int LostTaps) RunForAnHour(string model, Chip chip, int noisePercent)
    {
        VirtualClock clock = new(tick: 10);
        SimulatedModule module = Models.Simulate(model, clock, version: null);
        Board.Connect(null, module);
        (Uart.Chip, Uart.Time) = (chip, () => clock.Elapsed);
        LcdModule lcd = Board.Open(model, new System.IO.Ports.SerialPort("COM2"), clock, module.BaudRate);
        lcd.PollFor(1000);
        module.Cable.SetNoise(noisePercent, seed: 1);

        // Bytes can arrive during a read, and here do no harm.
        Random random = new(1);
        Uart.DuringRead = () => clock.Advance(random.Next(2));
        int lostTaps = 0;
        lcd.KeyPressed += (_, _) => lostTaps--;
        while (clock.Elapsed < HourUs)
        {
            Key key = random.Next(2) == 0 ? Key.Down : Key.Enter;
            lostTaps += model == "cfa632" ? 0 : 1;
            module.Press(key);
            Work(random.Next(40, 200));
            module.Release(key);
            Work(random.Next(100, 2500));
        }

        lcd.PollFor(2000);
        return (lcd.GetCount(LinkCounter.Reopenings), lostTaps);

        void Work(int milliseconds)
        {
            if (random.Next(8) == 0)
            {
                lcd.ReadUserFlash(new byte[LcdModule.UserFlashLength]);
            }

            for (; milliseconds > 0; milliseconds -= 250)
            {
                lcd.Screen.WriteNumber(0, 0, random.Next(10_000), width: 4);
                lcd.PollFor(Math.Min(milliseconds, 250));
            }
        }
    }
}
