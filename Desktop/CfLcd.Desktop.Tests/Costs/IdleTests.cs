using System;
using System.Collections.Generic;
using System.Threading;
using CfLcd.Benchmarks;
using CfLcd.Cli.Targets;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.Nano.Widgets;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>What the README's loop does while nothing happens. On a board, each reading of the clock and each wake-up is about 7,000 instructions.</summary>
[TestClass]
public class IdleTests
{
    private const int Seconds = 8;

    [TestMethod]
    [DataRow("cfa533-i2c", 1, 125, 110)]
    [DataRow("cfa533-i2c", 10, 100, 75)]
    [DataRow("cfa635", 1, 50, 110)]
    [DataRow("cfa635", 10, 50, 110)]
    public void AnIdleSecondSeldomReadsTheClockOrWakes(string model, int tick, int mostReadings, int mostSleeps)
    {
        CountingClock clock = new(tick);
        LcdModule lcd = Open(model, clock);
        (int readings, int sleeps, long asleep, long start) = (clock.Readings, clock.Sleeps, clock.World.Asleep, clock.World.Elapsed);
        while (clock.World.Elapsed - start < Seconds * 1_000_000)
        {
            lcd.PollFor(100);
        }

        Assert.IsInRange(10, mostReadings, (clock.Readings - readings) / Seconds, "readings");
        Assert.IsInRange(10, mostSleeps, (clock.Sleeps - sleeps) / Seconds, "sleeps");
        Assert.IsInRange(0.93, 1, (double)(clock.World.Asleep - asleep) / (clock.World.Elapsed - start), "asleep");
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(10)]
    public void AnAbsentModuleWakesTheLoopNoMoreThanOneThatIsThere(int tick)
    {
        int SleepsWhen(bool isPlugged)
        {
            CountingClock clock = new(tick);
            SimulatedCfa635 module = new(clock.World);
            module.Cable.IsPlugged = isPlugged;
            Cfa635 lcd = new(module.SerialLink, clock);
            lcd.PollFor(2000);
            int before = clock.Sleeps;
            lcd.PollFor(Seconds * 1000);
            return clock.Sleeps - before;
        }

        Assert.IsLessThan(SleepsWhen(isPlugged: true), SleepsWhen(isPlugged: false));
    }

    [TestMethod]
    [DataRow("cfa635")]
    [DataRow("cfa632")]
    public void WhatAnotherThreadDoesDuringALongRestShowsAtOnce(string model)
    {
        CountingClock clock = new(tick: 1);
        SimulatedModule module = Model.Named(model).Simulate(clock.World);
        LcdModule lcd = Model.Named(model).OpenOn(module, clock);
        lcd.CheckInterval = 0;
        Panel panel = new(lcd) { RefreshInterval = 60_000 };
        PanelMessage alarm = new("Alarm");
        (Action Change, Func<bool> IsShown)[] changes =
        [
            (() => lcd.Screen.WriteRow(0, "Drawn"), () => module.Shows(0, "Drawn")),
            (() => lcd.Backlight = 0, () => module.Backlight == 0),
            (() => panel.ShowMessage(alarm), () => module.Shows(0, "Alarm")),
        ];
        panel.PollFor(1000);
        foreach ((Action change, Func<bool> isShown) in changes)
        {
            long changeAt = clock.World.Elapsed + 105_000;
            long shownAt = long.MaxValue;
            clock.Meanwhile = () =>
            {
                if (clock.World.Elapsed >= changeAt)
                {
                    change();
                    clock.Meanwhile = () => shownAt = isShown() ? Math.Min(shownAt, clock.World.Elapsed) : shownAt;
                }
            };
            panel.PollFor(900);
            Assert.IsInRange(0, 80_000, shownAt - changeAt);
        }
    }

    [TestMethod]
    [DataRow("cfa635", 10)]
    [DataRow("cfa533-i2c", 20)]
    public void EachSourceOfWorkEndsARestWithinOneNap(string model, int napMs)
    {
        Dictionary<string, Action<Panel, PacketModule, SimulatedModule>> sources = new()
        {
            ["text"] = (_, lcd, _) => lcd.Screen.Write(0, 0, "a"),
            ["a row"] = (_, lcd, _) => lcd.Screen.WriteRow(1, "a"),
            ["a character"] = (_, lcd, _) => lcd.Screen.Write(0, 0, 'a'),
            ["a number"] = (_, lcd, _) => lcd.Screen.WriteNumber(0, 0, 1),
            ["a glyph"] = (_, lcd, _) => lcd.Screen.DefineGlyph(0, [1, 2, 3, 4, 5, 6, 7, 8]),
            ["the cursor"] = (_, lcd, _) => lcd.Screen.CursorStyle = CursorStyle.Underline,
            ["the backlight"] = (_, lcd, _) => lcd.Backlight = 1,
            ["the contrast"] = (_, lcd, _) => lcd.Contrast = 1,
            ["a repaint"] = (_, lcd, _) => lcd.Repaint(),
            ["the check's interval"] = (_, lcd, _) => lcd.CheckInterval = 1,
            ["the key polls' interval"] = (_, lcd, _) => lcd.KeyPollInterval = 50,
            ["a message"] = (panel, _, _) => panel.ShowMessage(new PanelMessage("Alarm")),
            ["posted work"] = (panel, lcd, _) => panel.Post(lcd.Repaint),
            ["a button"] = (panel, _, _) => panel.Press(Key.Up),
            ["an encoder"] = (panel, _, _) => panel.Turn(1),
            ["a key that a call has read"] = (_, lcd, module) =>
            {
                module.Tap(Key.Up);
                lcd.ReadKeys();
            },
        };
        if (model == "cfa635")
        {
            sources["a key report"] = (_, _, module) => module.Tap(Key.Up);
        }

        foreach ((string name, Action<Panel, PacketModule, SimulatedModule> give) in sources)
        {
            CountingClock clock = new(tick: 1);
            SimulatedModule module = Model.Named(model).Simulate(clock.World);
            PacketModule lcd = (PacketModule)Model.Named(model).OpenOn(module, clock);
            (lcd.CheckInterval, lcd.KeyPollInterval) = (0, 0);
            Panel panel = new(lcd) { RefreshInterval = 60_000 };
            panel.PollFor(2000);

            // Each of them ends in a write or a key.
            long? givenAt = null, seenAt = null;
            void See() => seenAt ??= givenAt != null ? clock.World.Elapsed : null;
            module.Cable.HostWrote += _ => See();
            panel.Activity += (_, _) => See();
            long giveAt = clock.World.Elapsed + 30_000;
            clock.Meanwhile = () =>
            {
                if (clock.World.Elapsed >= giveAt)
                {
                    clock.Meanwhile = null;
                    Thread other = new(() => give(panel, lcd, module));
                    other.Start();
                    other.Join();
                    givenAt = clock.World.Elapsed;
                }
            };
            panel.PollFor(900);
            Assert.IsInRange(0, (napMs + 2) * 1000, (seenAt - givenAt) ?? long.MaxValue, name);
        }
    }

    [TestMethod]
    public void KeyPollsThatAnotherThreadTurnsOnStartDuringALongRest()
    {
        CountingClock clock = new(tick: 1);
        SimulatedCfa533 module = new(clock.World);
        Cfa533 lcd = new(module.I2cLink, clock) { CheckInterval = 0, KeyPollInterval = 0 };
        long heardAt = long.MaxValue;
        lcd.KeyPressed += (_, _) => heardAt = clock.World.Elapsed;
        lcd.PollFor(1000);
        long start = clock.World.Elapsed;
        clock.Meanwhile = () =>
        {
            module.Tap(Key.Up);
            lcd.KeyPollInterval = 50;
            clock.Meanwhile = null;
        };
        lcd.PollFor(5000);
        Assert.IsInRange(0, 150_000, heardAt - start);
    }

    [TestMethod]
    public void ASleepThatIsNotWholeTicksSpins()
    {
        VirtualClock clock = new(tick: 10);
        clock.Sleep(5);
        Assert.AreEqual((10_000, 0), (clock.Elapsed, clock.Asleep));
        clock.Sleep(25);
        Assert.AreEqual((40_000, 20_000), (clock.Elapsed, clock.Asleep));
    }

    private static LcdModule Open(string model, CountingClock clock)
    {
        LcdModule lcd = Model.Named(model).OpenOn(Model.Named(model).Simulate(clock.World), clock);
        lcd.Screen.Write(0, 0, "Boiler 21.5°C");
        lcd.PollFor(2000);
        return lcd;
    }

    private sealed class CountingClock(int tick) : IClock
    {
        public VirtualClock World { get; } = new(tick, isSteady: false);

        public int Readings { get; private set; }

        public int Sleeps { get; private set; }

        /// <summary>What another thread does during each sleep.</summary>
        public Action Meanwhile { get; set; }

        public bool IsSteady => false;

        public long Microseconds
        {
            get
            {
                Readings++;
                return World.Microseconds;
            }
        }

        public void Sleep(int milliseconds)
        {
            Sleeps++;
            World.Sleep(milliseconds);
            Meanwhile?.Invoke();
        }
    }
}
