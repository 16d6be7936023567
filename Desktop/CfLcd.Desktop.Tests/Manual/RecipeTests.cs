using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using CfLcd.Nano;
using CfLcd.Nano.Tests;
using CfLcd.Tooling;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>Runs the manual's own code.</summary>
[TestClass]
public class RecipeTests
{
    [TestMethod]
    [DataRow("cfa533-i2c", false, "Heating")]
    [DataRow("cfa533-i2c", true, "Not saving")]
    [DataRow("cfa632", false, "Cannot store")]
    public void TheTutorialHeatsAndSaysWhatIsWrong(string model, bool holdsOtherData, string shown)
    {
        Rig rig = new(model);
        if (holdsOtherData)
        {
            Expect.Ok(rig.Lcd.WriteUserFlash([.. "Another program."u8]));
        }

        string loop = Example.With("var enabled =").Code.Replace("while (true)", "for (int turn = 0; turn < 10; turn++)");
        Assert.IsTrue((bool)Run($"{loop}\nreturn isHeating;", "", rig.Lcd));
        Assert.StartsWith(shown, rig.Module.Text);
    }

    [TestMethod]
    public void TheFileRecipeDoesNotTakeAMissingDriveForABlankOne() => Assert.AreEqual("Ok Unread 245 1", Run("""
        NumberItem target = null, other = null;
        StoredSettings Start() => new(new FileStore(), target = new("T", 215, 0, 300) { Id = 1 }, other = new("O", 0, 0, 9) { Id = 2 });
        StoredSettings settings = Start();
        target.Value = 245;
        settings.Save();
        StorageState first = settings.State;
        Drive.IsMounted = false;
        settings = Start();
        StorageState second = settings.State;
        Drive.IsMounted = true;
        other.Value = 1;
        settings.Save();
        Start();
        return $"{first} {second} {target.Value} {other.Value}";
        """, ClassIn("class FileStore")));

    // As a 24LC32 does, it wraps a write at the end of its page.
    [TestMethod]
    public void TheEepromRecipeKeepsALongTextAndThenAShortOne() => Assert.AreEqual("Ok 70, Ok 2, ", Run("""
        byte[] chip = new byte[4096];
        Array.Fill(chip, (byte)0xFF);
        int address = 0;
        I2cBus.Wire = (_, bytes, isRead) =>
        {
            if (isRead) { Array.Copy(chip, address, bytes, 0, bytes.Length); return I2cTransferStatus.FullTransfer; }
            address = (bytes[0] << 8) | bytes[1];
            for (int i = 2; i < bytes.Length; i++) { chip[(address & ~31) | ((address + i - 2) & 31)] = bytes[i]; }
            return I2cTransferStatus.FullTransfer;
        };
        TextItem name = null;
        StoredSettings Start() => new(new EepromStore(), name = new("Name", "", 80) { Id = 1 });
        string found = "";
        foreach (int length in new[] { 70, 2 })
        {
            StoredSettings settings = Start();
            name.Value = new string('a', length);
            settings.Save();
            found += $"{Start().State} {name.Value.Length}, ";
        }
        return found;
        """, ClassIn("class EepromStore")));

    // The timer is worked by hand. Each contact bounces twice at each edge.
    [TestMethod]
    public void TheEncoderRecipeCountsEveryDetentThroughBounce() => Assert.AreEqual("100 70", Run($$"""
        NumberItem level = new("Level", 0, -999, 999);
        Panel panel = new(lcd) { Menu = new Menu("Menu", level) };
        panel.Open(level);
        {{Example.With("new GpioPulseCounter").Code.Replace("new System.Threading.Timer(", "new Action<object>(").Replace(", null, 0, 30)", ")")}}
        panel.PollFor(1000);
        int Turn(int detents)
        {
            for (int edge = 0; edge < 4 * Math.Abs(detents); edge++)
            {
                for (int bounce = 0; bounce < 5; bounce++) { counter.Toggle(isFirst: (edge % 2 == 0) == (detents > 0)); }
                if (edge % 7 == 0) { knob(null); panel.PollFor(30); }
            }
            knob(null);
            panel.Poll();
            return level.Value;
        }
        return $"{Turn(100)} {Turn(-30)}";
        """, "", new Rig("cfa533").Lcd));

    [TestMethod]
    public void TheWizardGoesBackAndOnAndFinishesOnce() => Assert.AreEqual("201 1;", Run($$"""
        string log = "";
        Panel panel = new(lcd) { Menu = new Menu("Menu") };
        {{Example.With("class Wizard").Code.Split("class Wizard")[0].Replace("Console.WriteLine(", "log += string.Concat(").Replace("pumps.Committed)", "pumps.Committed, \";\")")}}
        panel.PollFor(1000);
        foreach (Key key in new[] { Key.Enter, Key.Enter, Key.Enter, Key.Cancel, Key.Up, Key.Enter, Key.Down, Key.Enter })
        {
            panel.Tap(key);
            panel.PollFor(100);
        }
        return log;
        """, ClassIn("class Wizard"), new Rig("cfa533").Lcd));

    [TestMethod]
    public void TheNetworkRecipeAnswersOnItsOwnThread() => Assert.AreEqual("ok, publish 1 22.5", Run($$"""
        var log = new System.Collections.Generic.List<string>();
        Panel panel = new(lcd) { Menu = new Menu("Menu", new NumberItem("Target", 215, 50, 300, 5, 1) { Id = 1 }) };
        {{Example.With("string Answer(").Code.Replace("Console.WriteLine", "log.Add").Replace("new System.Threading.Thread(", "var network = new System.Threading.Thread(").Replace(".Start();", "; network.Start(); network.Join();")}}
        panel.Poll();
        return string.Join(", ", log);
        """, "", new Rig("cfa533").Lcd));

    private static string ClassIn(string start) => start + Example.With(start).Code.Split(start)[1];

    // The virtual board's sources hide the desktop's types of the same names.
    private static object Run(string statements, string classes, LcdModule lcd = null)
    {
        IEnumerable<string> board = Repository.Files("build/VirtualBoard/System.IO.FileSystem", "*.cs").Concat(Repository.Files("build/VirtualBoard/System.Device.I2c", "*.cs"))
            .Append(Repository.PathOf("build/VirtualBoard/nanoFramework.Hardware.Esp32/GpioPulseCounter.cs")).Append(Repository.PathOf("Desktop/CfLcd.Board.Tests/SpanByte.cs")).Select(File.ReadAllText);
        Assembly assembly = Assembly.Load(DesktopCode.Compile("Example.dll", [.. board, $$"""
            using System;
            using System.Device.Gpio;
            using System.Device.I2c;
            using System.IO;
            using CfLcd.Nano;
            using CfLcd.Nano.Widgets;
            using CfLcd.VirtualBoard;

            public static class Example { public static object Run(LcdModule lcd) { {{statements}} } }
            {{classes}}
            """], without: "System.Device.Gpio.dll"));
        return assembly.GetType("Example").GetMethod("Run").CreateDelegate<Func<LcdModule, object>>()(lcd);
    }
}
