using System;
using System.IO;
using System.IO.Ports;
using System.Threading;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.Tooling;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>The real SerialPort, over a pseudo-terminal.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public class SerialPortTests
{
    [TestMethod]
    [DataRow("cfa533")]
    [DataRow("cfa635")]
    [DataRow("xes635")]
    [DataRow("cfa632")]
    [DataRow("cfa634")]
    [DataRow("lk202")]
    [DataRow("vk202")]
    public void PlayLeavesTheRightScreenAtTheFarEnd(string model)
    {
        using ServedModule served = new(model);
        CliRun run = CliRun.WithInput("Pump 1  running\nFlow 12\n---\nPump 1  stopped\n---\nPump 2 [ok]\nFlow 7_5", "play", "-", "--model", model, "--port", served.Port, "--interval", "10");
        Assert.AreEqual((0, ""), (run.ExitCode, run.Error));
        Patience.Until(() => served.Module.Text.Replace(" ", "").TrimEnd() == "Pump2[ok]\nFlow7_5", () => served.Module.Text);
        Assert.StartsWith("Pump 2 [ok]    ", served.Module.Text);
    }

    [TestMethod]
    public void DiagnoseWarnsThenNamesTheModule()
    {
        using ServedModule served = new("cfa635");
        Assert.MatchesRegex("^Probing with pings.*CFA632(?s:.*)Module: +CFA635", CliRun.Of("diagnose", "--port", served.Port).Output);
        CliRun wrong = CliRun.Of("write", "--model", "cfa533", "--port", served.Port, "Hello");
        Assert.AreEqual(1, wrong.ExitCode);
        Assert.Contains("is not a cfa533", wrong.Error);
    }

    [TestMethod]
    public void DiagnoseTakesACfa633ForTheModelThatDrivesIt()
    {
        using ServedModule served = new(new SimulatedCfa533(new SystemClock(), Wiring.Serial, "CFA633:h1.4,k1.9"));
        Assert.MatchesRegex(@"Result: +Ok\s+Module: +CFA633", CliRun.Of("diagnose", "--model", "cfa533", "--port", served.Port).Output);
        Assert.Contains("WrongModule", CliRun.Of("diagnose", "--model", "cfa635", "--port", served.Port).Output);
    }

    [TestMethod]
    public void ANewBaudRateIsAcknowledgedOnAPseudoTerminal()
    {
        using ServedModule served = new("cfa533");
        using Cfa533 lcd = new(CfLcd.Cli.Targets.Ports.OpenSerial(served.Port, Cfa533.DefaultBaudRate));
        Assert.AreEqual(LcdStatus.Ok, lcd.SendPacket(33, [1], null, out _));
        Assert.AreEqual((115_200, 0), (served.Module.BaudRate, lcd.GetCount(LinkCounter.BytesSkipped)));
    }

    [TestMethod]
    public void SilenceIsAModuleFault()
    {
        using ServedModule served = new("cfa635");
        served.Module.Cable.IsPlugged = false;
        CliRun run = CliRun.Of("write", "--model", "cfa635", "--port", served.Port, "Hello");
        Assert.AreEqual(1, run.ExitCode);
        Assert.StartsWith("No module answers", run.Error);
    }

    [TestMethod]
    public void APortIsBusyOnlyWhileAnotherProgramHasIt()
    {
        using ServedModule served = new("cfa635");
        using SerialPort other = new(served.Port);
        other.Open();
        Assert.Contains("is busy", CliRun.Of("write", "--model", "cfa635", "--port", served.Port, "Hello").Error);
        other.Close();
        Assert.AreEqual("", CliRun.Of("write", "--model", "cfa635", "--port", served.Port, "Hello").Error);
    }

    [TestMethod]
    public void AFileIsNotAPort()
    {
        using ScratchFolder folder = new();
        File.WriteAllText(folder.PathOf("notes"), "keep");
        Assert.Contains("is not a serial port", CliRun.Of("write", "--model", "cfa632", "--port", folder.PathOf("notes"), "Hello").Error);
        Assert.AreEqual("keep", File.ReadAllText(folder.PathOf("notes")));
    }

    // The failed read ends the port's own I/O thread, so the write is never sent.
    [TestMethod]
    public void AnUnplugDuringAReadDoesNotHangTheNextWrite()
    {
        using ServedModule served = new("cfa635");
        SerialPort port = new(served.Port);
        port.Open();
        SerialPortLink link = new(port);
        served.Dispose();
        Assert.Throws<SystemException>(() => port.Read(new byte[1], 0, 1));

        LcdStatus status = LcdStatus.Ok;
        new Thread(() => status = link.Write([0], 1)) { IsBackground = true }.Start();
        Patience.Until(() => status == LcdStatus.PortFault, () => "The write has not failed.");
        Assert.IsFalse(port.IsOpen);
    }

    [TestMethod]
    public void AUsbModuleCanBePulledOutAndPutBack()
    {
        using ScratchFolder folder = new();
        using Cfa635 lcd = new(new SerialPort(folder.PathOf("port")));
        lcd.Screen.Write(0, 0, "Still here");
        Assert.AreEqual(LcdStatus.PortFault, lcd.Flush());
        void PollUntil(Func<bool> isDone) => Patience.Until(
            () =>
            {
                lcd.Poll();
                return isDone();
            },
            () => lcd.Status.ToString());

        for (int turn = 0; turn < 2; turn++)
        {
            using ServedModule served = new("cfa635");
            File.CreateSymbolicLink(folder.PathOf("port"), served.Port);
            PollUntil(() => served.Module.Text.TrimEnd() == "Still here");
            File.Delete(folder.PathOf("port"));
            served.Dispose();
            PollUntil(() => lcd.Status == LcdStatus.PortFault);
        }
    }
}
