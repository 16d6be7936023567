using System;
using System.IO;
using System.Linq;
using System.Net;
using System.Net.Sockets;
using System.Text;
using CfLcd.Tooling;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>The outside check: someone else's drivers, written against real modules, drive <c>cflcd simulate</c>.</summary>
[TestClass]
public class LcdprocTests
{
    private const string Daemon = "/usr/sbin/LCDd";

    [TestMethod]
    [DataRow("cfa533", "CFontzPacket", "Model=533\nSpeed=19200", "Up")]
    [DataRow("cfa631", "CFontzPacket", "Model=631\nSpeed=115200", "Down")]
    [DataRow("cfa633", "CFontzPacket", "Model=633\nSpeed=19200", "Up")]
    [DataRow("cfa635", "CFontzPacket", "Model=635\nSpeed=115200", "Down")]
    [DataRow("cfa632", "CFontz", "Size=16x2\nSpeed=19200\nNewFirmware=yes", null)]
    [DataRow("cfa634", "CFontz", "Size=20x4\nSpeed=19200\nNewFirmware=yes", null)]
    [DataRow("lk202", "MtxOrb", "Size=20x2\nSpeed=19200\nType=lkd\nKeyMap_A=Left", "Left")]
    [DataRow("lk204", "MtxOrb", "Size=20x4\nSpeed=19200\nType=lkd\nKeyMap_C=Up", "Up")]
    [DataRow("vk202", "MtxOrb", "Size=20x2\nSpeed=19200\nType=vkd\nKeyMap_B=Right", "Right")]
    public void ShowsItsTextAndHearsAKey(string model, string driver, string settings, string? key)
    {
        if (!File.Exists(Daemon))
        {
            Assert.Inconclusive("LCDproc is not installed; on Debian, install the lcdproc package.");
        }

        using ScratchFolder folder = new();
        using Child simulator = new("dotnet", Path.Combine(AppContext.BaseDirectory, "cflcd.dll"), "simulate", "--model", model, "--link", folder.PathOf("port"));
        simulator.Await("Serving");
        int port = FreePort();
        string drivers = Directory.GetDirectories("/usr/lib", "*linux*").Select(library => $"{library}/lcdproc/").First(Directory.Exists);
        File.WriteAllText(folder.PathOf("LCDd.conf"), $"""
            [server]
            DriverPath={drivers}
            Driver={driver}
            Bind=127.0.0.1
            Port={port}
            User={Environment.UserName}
            ServerScreen=no
            Heartbeat=off
            ReportLevel=3
            [{driver}]
            Device={folder.PathOf("port")}
            {settings}

            """);
        using Child daemon = new(Daemon, "-f", "-s", "0", "-c", folder.PathOf("LCDd.conf"));
        daemon.Await($"127.0.0.1:{port}");

        using TcpClient client = new("127.0.0.1", port) { ReceiveTimeout = 60_000 };
        client.GetStream().Write(Encoding.ASCII.GetBytes(
            "hello\nscreen_add s\nscreen_set s -priority foreground -heartbeat off\nwidget_add s a string\nwidget_add s b string\n" +
            $"client_add_key -exclusively {key ?? "Up"}\nwidget_set s a 1 1 \"From LCDproc\"\nwidget_set s b 3 2 \"[21.5] ok\"\n"));
        simulator.Await("│From LCDproc ");
        simulator.Await("│  [21.5] ok ");
        if (key != null)
        {
            simulator.Input.WriteLine(key);
            using StreamReader replies = new(client.GetStream());
            string? line;
            while ((line = replies.ReadLine()) != null && !line.StartsWith("key ", StringComparison.Ordinal))
            {
            }

            Assert.AreEqual($"key {key}", line);
        }
    }

    private static int FreePort()
    {
        using TcpListener listener = new(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
}
