using System.CommandLine;
using System.IO.Ports;
using CfLcd.Cli.Targets;

namespace CfLcd.Cli.Commands;

internal static class PortsCommand
{
    // Linux's names for USB ports, which stay the same when one is plugged in again.
    private const string LastingNames = "/dev/serial/by-id";

    public static Command Create(Host host)
    {
        Command command = new("ports", "Lists the serial ports, one to a line, without opening any.");
        command.SetAction(_ =>
        {
            string[] lasting = Directory.Exists(LastingNames) ? Directory.GetFiles(LastingNames) : [];
            string[] chosen = host.Variable(TargetOptions.PortVariable) is string port && File.Exists(port) ? [port] : [];
            string[] ports = [.. SerialPort.GetPortNames().Union(lasting).Union(chosen).Order(StringComparer.Ordinal)];
            Array.ForEach(ports, host.Output.WriteLine);
            if (ports.Length == 0)
            {
                host.Error.WriteLine("There are no serial ports; check that the module is plugged in.");
            }
        });
        return command;
    }
}
