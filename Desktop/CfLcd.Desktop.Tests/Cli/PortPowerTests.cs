using System;
using System.IO;
using System.IO.Ports;
using System.Runtime.ExceptionServices;
using CfLcd.Nano;
using CfLcd.Tooling;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>DTR and RTS, which power a serial CFA632. No port here has them, so these tests watch what is asked for.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public class PortPowerTests
{
    private static readonly byte[] Letter = [(byte)'A'];

    [TestMethod]
    public void EveryOpenAsksForBothLinesAndAPortWithoutThemStillWorks()
    {
        using ScratchFolder folder = new();
        using SerialPort port = new(folder.PathOf("port"));
        using SerialPortLink link = new(port);
        for (int turn = 0; turn < 2; turn++)
        {
            Assert.AreEqual(LcdStatus.PortFault, link.Write(Letter, 1));
            Assert.AreEqual((true, true), (port.DtrEnable, port.RtsEnable));

            using ServedModule served = new("cfa632");
            File.CreateSymbolicLink(port.PortName, served.Port);
            Assert.AreEqual(LcdStatus.Ok, link.Write(Letter, 1));
            Patience.Until(() => served.Module.Text.StartsWith('A'), () => served.Module.Text);
            File.Delete(port.PortName);
            served.Dispose();
            Patience.Until(() => link.Write(Letter, 1) == LcdStatus.PortFault, () => "The port outlived its far end.");
        }
    }

    [TestMethod]
    public void APortOpenedBeforeTheLinkIsAskedForBothLines()
    {
        using ServedModule served = new("cfa632");
        using SerialPort port = new(served.Port);
        port.Open();
        Assert.AreEqual(2, CountRefusals(() => new SerialPortLink(port).Dispose()));
    }

    [TestMethod]
    public void APortOpenedBehindTheLinkIsAskedForBothLinesOnce()
    {
        using ServedModule served = new("cfa632");
        using SerialPort port = new(served.Port);
        using SerialPortLink link = new(port);
        port.Open();
        Assert.AreEqual(2, CountRefusals(() => Assert.AreEqual(LcdStatus.Ok, link.Write(Letter, 1))));
        Assert.AreEqual(0, CountRefusals(() => Assert.AreEqual(LcdStatus.Ok, link.Write(Letter, 1))));
    }

    // A pseudo-terminal refuses each request for a line with an IOException, which is the request's only trace.
    private static int CountRefusals(Action action)
    {
        int thread = Environment.CurrentManagedThreadId;
        int refusals = 0;
        void Count(object sender, FirstChanceExceptionEventArgs thrown)
        {
            if (Environment.CurrentManagedThreadId == thread && thrown.Exception is IOException)
            {
                refusals++;
            }
        }

        AppDomain.CurrentDomain.FirstChanceException += Count;
        try
        {
            action();
        }
        finally
        {
            AppDomain.CurrentDomain.FirstChanceException -= Count;
        }

        return refusals;
    }
}
