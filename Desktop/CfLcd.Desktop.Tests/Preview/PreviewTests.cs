using System;
using CfLcd.Nano.Simulator;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

[TestClass]
[OSCondition(OperatingSystems.Linux)]
public class PreviewTests
{
    private const string Watched = "export DOTNET_WATCH=1; run < /dev/null";

    // The second thread would keep the process alive if Run only returned.
    private const string Endless = """
        Preview.Run(lcd =>
        {
            new Thread(() => Thread.Sleep(Timeout.Infinite)).Start();
            Panel panel = new(lcd, new Label(0, 0, 5, "Ready"));
            panel.KeyPressed += (_, key) =>
            {
                switch (key)
                {
                    case Key.Left: throw new InvalidOperationException("Boiler fault");
                    case Key.Right: new Thread(() => throw new InvalidOperationException("Boiler fault")).Start(); break;
                    case Key.Up: Environment.Exit(7); break;
                    default: Console.WriteLine("\e[2JFrom Console"); System.Diagnostics.Debug.WriteLine("From Debug"); break;
                }
            };
            while (true) panel.PollFor(100);
        }, "cfa533-i2c");
        """;

    [TestMethod]
    [DataRow("run", "q", 0)]
    [DataRow("run", "\x03", 130)]
    [DataRow("run", "\e[A", 7)]
    [DataRow(Watched, "q", 0)]
    [DataRow(Watched, "\x03", 130)]
    public void TheTerminalIsPutBackAtTheEnd(string command, string keys, int exitCode)
    {
        using PreviewProgram program = new(Endless, command);
        program.Await("│Ready");
        program.Type(keys);
        Assert.Contains($"exit {exitCode}, modes kept", program.AwaitEnd());
    }

    [TestMethod]
    [DataRow("run", "\e[D")]
    [DataRow("run", "\e[C")]
    [DataRow(Watched, "\e[D")]
    public void AnExceptionOnAnyThreadShowsAfterTheView(string command, string keys)
    {
        using PreviewProgram program = new(Endless, command);
        program.Await("│Ready");
        program.Type(keys);
        Assert.MatchesRegex(@"(?s)Boiler fault\s+at Program.*exit 134, modes kept", program.AwaitEnd());
    }

    [TestMethod]
    public void AWiderWindowBringsTheDotsUnderWatch()
    {
        using PreviewProgram program = new(Endless, $"(until grep -q Ready drawn; do sleep 0.1; done; stty cols 120 < /dev/tty) &\n{Watched}");
        program.Await($"┌{new string('─', 16 * 6)}┐");
        Assert.Contains("│Ready", program.Drawn);
    }

    [TestMethod]
    public void WhatTheCodePrintsShowsBelowAndAgainAtTheEnd()
    {
        using PreviewProgram program = new(Endless);
        program.Await("│Ready");
        program.Type("+");
        program.Await("\e[9H\e[KFrom Console\e[10H\e[KFrom Debug");
        Assert.DoesNotContain("\e[2J", program.Drawn);
        program.Type("q");
        Assert.Contains("From Console\r\nFrom Debug", program.AwaitEnd());
    }

    [TestMethod]
    public void TheLedsTheCursorAndTheBacklightOutlastCodeThatReturns()
    {
        using PreviewProgram program = new("""
            Preview.Run(lcd =>
            {
                ((Cfa635)lcd).SetLed(1, red: 100, green: 0);
                lcd.Backlight = 20;
                lcd.Screen.WriteRow(0, "Done");
                lcd.Screen.CursorStyle = CursorStyle.Underline;
                lcd.Flush();
            }, "cfa635");
            """);
        program.Await("The code has returned.");
        program.Await("LEDs off \e[31mred\e[39m off off");
        program.Await("backlight 20%");
        program.Await("│\e[2m\e[4mD\e[24mone");
    }

    [TestMethod]
    [DataRow("run | cat")]
    [DataRow("run < /dev/null")]
    public void WithoutATerminalItPrintsTheGlassAndEnds(string command)
    {
        using PreviewProgram program = new(Endless, command);
        program.Await("exit 0, modes kept");
        Assert.Contains("│Ready           │", program.Drawn);
        Assert.DoesNotContain("\e[?1049h", program.Drawn);
    }

    [TestMethod]
    public void AnUnknownModelIsRefusedWithTheNames() =>
        Assert.Contains("no model 'cfa999'; the models are cfa533-i2c, ", Assert.ThrowsExactly<ArgumentException>(() => Preview.Run(_ => { }, "cfa999")).Message);

    [TestMethod]
    public void ATerminalsBytesBecomeKeys() => Assert.AreEqual(
        "UpArrow DownArrow None Enter Add Subtract Spacebar C Escape", string.Join(' ', TtyKeyboard.Decode("\e[A\eOB\e[3~\n=- c\e")));
}
