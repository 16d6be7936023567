using System;
using System.Linq;
using System.Threading;
using System.Threading.Tasks;
using CfLcd.Nano;
using CfLcd.Nano.Tests;
using CfLcd.Nano.Widgets;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>No order of public calls may deadlock, inside <c>lock (screen)</c>, in a handler or anywhere else.</summary>
[TestClass]
public class DeadlockTests
{
    // Only a hang takes anything like this long.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    [TestMethod]
    public void AFlushInsideTheScreensLockAndABlockingCallOutsideItBothEnd()
    {
        Rig rig = Rig.Open("cfa635");
        using ManualResetEventSlim isOnTheWire = new();
        using ManualResetEventSlim isLocked = new();
        rig.Cable.HostWrote += _ => isOnTheWire.Set();
        Task drawing = Start(() =>
        {
            isOnTheWire.Wait();
            lock (rig.Screen)
            {
                isLocked.Set();
                rig.Screen.WriteRow(0, "Whole frame");
                rig.Flush();
            }
        });
        Task feeding = Start(() =>
        {
            for (int calls = 0; calls < 100 || !isLocked.IsSet; calls++)
            {
                Expect.Ok(rig.PacketLcd.SetWatchdog(5));
            }
        });
        Assert.IsTrue(Task.WhenAll(drawing, feeding).Wait(Patience), "The threads hang each other.");
        rig.ExpectRows("Whole frame");
    }

    [TestMethod]
    [DataRow("cfa533-i2c")]
    [DataRow("cfa635")]
    [DataRow("cfa634")]
    [DataRow("lk202")]
    [DataRow("lk202-i2c")]
    public void ThreadsThatDrawCallPollAndDisposeAllEnd(string model)
    {
        for (int seed = 0; seed < 6; seed++)
        {
            Rig rig = Rig.Open(model, checks: true);
            rig.RecordsWrites = false;
            TextConsole console = new(0, 0, 8, 2);
            Random inHandlers = new(seed);
            rig.Lcd.KeyPressed += (_, _) => Act(rig, console, inHandlers);
            Task[] threads = [.. Enumerable.Range(1, 4).Select(thread => Start(Work(rig, console, new Random((10 * seed) + thread), disposes: thread == 1)))];
            Assert.IsTrue(Task.WhenAll(threads).Wait(Patience), $"Seed {seed} hangs.");
            Assert.ThrowsExactly<ObjectDisposedException>(() => rig.Lcd.Flush());
        }
    }

    [TestMethod]
    [DataRow("cfa533-i2c")]
    [DataRow("lk202")]
    public void ThreadsThatDrawSetAndSaveBesideAPanelAllEnd(string model)
    {
        PanelRig rig = new(model);
        NumberItem level = new("Level", 0, 0, 127) { Id = 1 };
        StoredSettings settings = new(new UserFlashStore(rig.Rig.Lcd), level) { SaveInterval = 0 };
        rig.Panel.Menu = new Menu("Menu", level);
        rig.Panel.Settings = settings;
        rig.Panel.IsMenuOpen = true;
        PanelMessage notice = new("Notice", 100);
        Action[] acts = [() => settings.Save(), () => settings.Save(), () => settings.Reset(), () => rig.Panel.ShowMessage(notice), () => rig.Panel.Press(Key.Up)];
        Task[] threads = [.. Enumerable.Range(0, 4).Select(thread => Start(() =>
        {
            Random random = new(thread);
            for (int step = 0; step < 150; step++)
            {
                level.Value = random.Next(128);
                rig.Rig.Screen.WriteNumber(0, 1, step);
                lock (random.Next(2) == 0 ? rig.Rig.Screen : new object())
                {
                    Thread.Yield();
                    (thread == 0 ? rig.Panel.Poll : acts[random.Next(acts.Length)])();
                }
            }
        }))];
        Assert.IsTrue(Task.WhenAll(threads).Wait(Patience), "The threads hang each other.");
    }

    private static Task Start(Action work) => Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static Action Work(Rig rig, TextConsole console, Random random, bool disposes) => () =>
    {
        for (int step = 0; step < 200; step++)
        {
            Action act = disposes && step == 180 ? rig.Lcd.Dispose : () => Act(rig, console, random);
            if (random.Next(2) == 0)
            {
                act();
                continue;
            }

            lock (rig.Screen)
            {
                rig.Screen.WriteNumber(0, 0, step);
                Thread.Yield();
                act();
            }
        }
    };

    private static void Act(Rig rig, TextConsole console, Random random)
    {
        LcdModule lcd = rig.Lcd;
        Action[] acts =
        [
            lcd.Poll,
            lcd.Poll,
            lcd.Repaint,
            () => lcd.Flush(),
            () => lcd.Backlight = random.Next(101),
            () => lcd.Screen.DrawGlyph(random.Next(16), 1, random.Next(12), '#'),
            () => console.WriteLine("log"),
            () => console.Draw(lcd.Screen, 0),
            () => (rig.Name.StartsWith("cfa634", StringComparison.Ordinal) ? null : rig.Module)?.Tap(Key.Up),
            () => _ = random.Next(8) == 0 ? lcd.SaveBootState() : lcd.ReadUserFlash(new byte[16]),
            () => _ = lcd is PacketModule packet ? packet.WriteGpio(0, random.Next(101)) : ((StreamModule)lcd).SendText("x"),
            () => (lcd as Cfa632)?.DrawHorizontalBar(0, 8, 0, 4, random.Next(24)),
            () => (lcd as Lk202)?.DrawVerticalBar(12, random.Next(16)),
            () => (lcd as Cfa533)?.HideLiveTemperature(0),
        ];
        try
        {
            acts[random.Next(acts.Length)]();
        }
        catch (ObjectDisposedException)
        {
            // Another thread has closed the module, as it may.
        }
    }
}
