using System;
using System.IO;
using System.Linq;
using System.Text.RegularExpressions;
using CfLcd.Nano;
using CfLcd.Tooling;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>cflcd as its own process, in pipes, against a module on a pseudo-terminal.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public class ScriptTests
{
    [TestMethod]
    public void LogShowsLinesAsTheyComeWithoutTheirEscapes()
    {
        using Shell shell = new("cfa635");
        using Child log = shell.Start("cflcd log");
        log.Input.Write("\e[1;31mERROR\e[0m disk\tfull\r\n\e]0;title\a 10%\r 50%");
        shell.Await("ERROR disk full", " 50%");
        log.Input.Write("\r100%\nThe backup of the second volume is done\nBye\n");
        shell.Await("The backup of the", "second volume is", "done", "Bye");
        log.Input.Close();
        log.Await("exit 0");
    }

    [TestMethod]
    [DataRow("seq 3000000", "2999999", "3000000")]
    [DataRow("head -c 50000000 /dev/zero | tr '\\0' x; echo ' The end'", null, "The end")]
    public void LogKeepsTheNewestOfAFloodInASmallHeap(string producer, string first, string last)
    {
        using Shell shell = new("cfa533");
        Assert.AreEqual("exit 0", shell.Run($"({producer}) | DOTNET_GCHeapHardLimit=0x1800000 cflcd log"));
        Assert.EndsWith(last, shell.Module.GetRow(1).TrimEnd());
        Assert.IsTrue(first == null || shell.Module.Shows(0, first), shell.Module.Text);
    }

    [TestMethod]
    public void PlayHintsAtLogWhenNoFrameEverEnds()
    {
        using Shell shell = new("cfa635");
        using Child play = shell.Start("cflcd play -");
        play.Input.WriteLine("A line of a log");
        play.Await("use cflcd log");
    }

    [TestMethod]
    [DataRow("cfa533")]
    [DataRow("cfa635")]
    [DataRow("cfa632")]
    [DataRow("lk202")]
    public void WriteChangesOnlyWhatItIsGiven(string model)
    {
        using Shell shell = new(model);
        Assert.AreEqual("exit 0", shell.Run("""
            set -e
            printf 'Załączenie\r\nA long old row\n\n\n\n' > rows; cflcd write --file rows
            echo 'Nowy ż' | cflcd write --row 1 --file -
            cflcd write --backlight 40%
            """));
        Patience.Until(() => shell.Module.Backlight == 40, () => $"{shell.Module.Backlight}");

        // A module that cannot be read back borrows no slot beside a kept row.
        shell.Await("Załączenie", model is "cfa533" or "cfa635" ? "Nowy ż" : "Nowy z");
    }

    [TestMethod]
    public void LedsAreSetAndLeaveTheGlassAndEachOtherAlone()
    {
        using Shell shell = new("cfa635");
        Assert.AreEqual("exit 0", shell.Run("""
            set -e
            cflcd write --led 2=red --led 3=red Backup done
            cflcd write --led 0=green --led 1=amber --led 2=off
            """));
        var module = (Nano.Simulator.SimulatedCfa635)shell.Module;
        Assert.AreEqual("0/100 100/100 0/0 100/0", string.Join(' ', Enumerable.Range(0, 4).Select(led => $"{module.GetRed(led)}/{module.GetGreen(led)}")));
        shell.Await("Backup", "done");
    }

    [TestMethod]
    [DataRow("cfa635")]
    [DataRow("lk202")]
    public void KeysLeavesTheGlassAndEndsWhenItsPipeCloses(string model)
    {
        using Shell shell = new(model);
        using Child keys = shell.Start("set -o pipefail; cflcd write Mine && cflcd keys | head -1");
        shell.Await("Mine");
        shell.TapUntil(Key.Up, () => keys.Output.Contains("Up pressed", StringComparison.Ordinal));
        keys.Await("exit 0");
        shell.Await("Mine", "");
    }

    [TestMethod]
    [DataRow("cfa635", "play - --keys", "Second")]
    [DataRow("cfa533", "log --keys", "First")]
    [DataRow("lk202", "play - --keys", "Second")]
    [DataRow("cfa635", "keys", null)]
    public void ARunningCommandPrintsKeysAndOutlivesAnUnplug(string model, string arguments, string topRow)
    {
        using Shell shell = new(model);
        using Child command = shell.Start($"cflcd {arguments}");
        string end = arguments.StartsWith("play", StringComparison.Ordinal) ? "\n---\n" : "\n";
        command.Input.Write("First" + end);
        shell.TapUntil(Key.Up, () => command.Output.Contains("Up released", StringComparison.Ordinal));
        shell.Unplug();
        command.Input.Write("Second" + end);
        command.Await("is gone");
        shell.PlugIn();
        command.Await("is back");
        shell.TapUntil(Key.Enter, () => command.Output.Contains("Enter pressed", StringComparison.Ordinal));
        if (topRow != null)
        {
            shell.Await(topRow);
            command.Input.Close();
            command.Await("exit 0");
        }
    }

    [TestMethod]
    public void WriteCanBeInterruptedWhileItWaitsForItsRows()
    {
        using Shell shell = new("cfa635");

        // The writer of the pipe gets past its first megabyte only once cflcd is reading.
        Assert.MatchesRegex("nothing was written.\nexit 2", shell.Run("""
            mkfifo rows; cflcd write --file - < rows &
            exec 3> rows; head -c 1000000 /dev/zero | tr '\0' ' ' >&3
            kill $!; wait $!
            """));
        Assert.AreEqual(0, shell.Module.Cable.BytesFromHost);
    }

    [TestMethod]
    public void AModuleThatNeverAnswersIsAFault()
    {
        using Shell shell = new("cfa635");
        shell.Module.Cable.IsPlugged = false;
        Assert.MatchesRegex(@"\A(No module answers.*\n1\n){3}exit 0", shell.Run("echo a | cflcd play -; echo $?; echo a | cflcd log; echo $?; cflcd keys; echo $?"));
    }

    [TestMethod]
    public void MistakesAreNamedAndSendNothing()
    {
        using Shell shell = new("cfa635");
        Assert.MatchesRegex(
            @"\AThere is no option -p;.*\n2\n--backlight must be a whole number, 0 to 100, not 'half'.*\nThere is no command 'wirte'; perhaps you meant write\.\n(?s:.*)--row <N>",
            shell.Run("cflcd write -p COM3 hi; echo $?; cflcd write --backlight half; cflcd wirte; cflcd help write"));
        Assert.AreEqual(0, shell.Module.Cable.BytesFromHost);
    }

    [TestMethod]
    public void TextThatOnlyStartsWithADashIsText()
    {
        using Shell shell = new("cfa635");
        Assert.AreEqual("exit 0", shell.Run("cflcd write - '-5.0 C' '--- ALARM ---' -- -p"));
        shell.Await("-", "-5.0 C", "--- ALARM ---", "-p");
    }

    [TestMethod]
    public void PortsListsTheChosenPortAndWritesNothing()
    {
        using Shell shell = new("cfa632");
        Assert.Contains(shell.Port + "\n", shell.Run("cflcd ports"));
        Assert.AreEqual(0, shell.Module.Cable.BytesFromHost);
    }

    [TestMethod]
    public void OptionsOverrideTheEnvironmentAndTheCLocaleGetsAscii()
    {
        using Shell shell = new("cfa635");
        Assert.AreEqual(
            "+----------------+\n|Gruse 21oC      |\n|                |\n+----------------+\nexit 0",
            shell.Run("LC_ALL=C cflcd write --model cfa533-i2c 'Grüße 21°C'"));
        Assert.AreEqual(0, shell.Module.Cable.BytesFromHost);
    }

    // script(1) gives the demo a terminal of that size.
    [TestMethod]
    [DataRow(4, 30)]
    [DataRow(2, 16)]
    public void DemoFitsASmallWindow(int rows, int columns)
    {
        using Shell shell = new("cfa533");
        using Child demo = shell.Start($"TERM=xterm script -qec 'stty rows {rows} cols {columns}; cflcd demo' /dev/null > drawn; cat drawn; echo");
        Patience.Until(() => shell.Module.Text.Contains("Heat", StringComparison.Ordinal), () => shell.Module.Text);

        // The terminal may be a frame behind the module.
        Patience.Until(() => shell.Read("drawn").Contains("Room ", StringComparison.Ordinal), () => shell.Read("drawn"));
        demo.Input.Write('q');
        demo.Await("exit 0");

        // It never writes below the window's last line, which would scroll the text away.
        Assert.MatchesRegex($@"\e\[{rows / 2}H\e\[K│?Room ", demo.Output);
        Assert.DoesNotContain($"\e[{rows + 1}H", demo.Output);
    }

    [TestMethod]
    public void TheManualsScriptShowsAStatusAndReactsToAKey()
    {
        using Shell shell = new("cfa635");
        string manual = File.ReadAllText(Repository.PathOf("docs/cflcd.md")).ReplaceLineEndings("\n");
        using Child script = shell.Start(Regex.Match(manual, "```bash\n(.*?)```", RegexOptions.Singleline).Groups[1].Value);
        Patience.Until(() => shell.Module.Shows(1, "Fan off"), () => shell.Module.Text + script.Output);
        shell.Module.Tap(Key.Enter);
        Patience.Until(() => shell.Module.Shows(1, "Fan on"), () => shell.Module.Text + script.Output);
        shell.Module.Tap(Key.Cancel);
        script.Await("exit 0");
    }
}
