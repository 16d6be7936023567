using System;
using System.IO;
using System.Linq;
using System.Threading;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.Tooling;

namespace CfLcd.Desktop.Tests;

/// <summary>Runs shell scripts in which cflcd is a command, and the environment names a module on a pseudo-terminal.</summary>
internal sealed class Shell : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly string _model;
    private ServedModule _served;

    public Shell(string model)
    {
        _model = model;
        string command = _folder.PathOf("cflcd");
        File.WriteAllText(command, $"#!/bin/sh\nexec dotnet '{Path.Combine(AppContext.BaseDirectory, "cflcd.dll")}' \"$@\"\n");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(command, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        PlugIn();
    }

    public SimulatedModule Module => _served.Module;

    public string Port => _folder.PathOf("port");

    /// <summary>Starts a script, whose last line of output is <c>exit</c> and its code.</summary>
    public Child Start(string script) => new("bash", "-c", $"""
        export PATH='{_folder.Path}':"$PATH" CFLCD_MODEL={_model} CFLCD_PORT='{Port}' LC_ALL=C.UTF-8
        cd '{_folder.Path}'
        exec 2>&1
        (
        {script}
        )
        echo "exit $?"
        """);

    public string Run(string script)
    {
        using Child child = Start(script);
        child.Await("exit ");
        return child.Output.Trim();
    }

    /// <summary>What a script has written to a file so far.</summary>
    public string Read(string file) => File.Exists(_folder.PathOf(file)) ? File.ReadAllText(_folder.PathOf(file)) : "";

    /// <summary>Waits for the glass to show these rows from the top.</summary>
    public void Await(params string[] rows) => Patience.Until(() => rows.Index().All(row => Module.Shows(row.Index, row.Item)), () => Module.Text);

    /// <summary>Taps a key until a program has printed it, since taps from before it opened the port are dropped.</summary>
    public void TapUntil(Key key, Func<bool> isHeard) => Patience.Until(
        () =>
        {
            Module.Tap(key);
            return SpinWait.SpinUntil(isHeard, 500);
        },
        () => $"{key} was never heard. The glass shows:\n{Module.Text}");

    /// <summary>Takes the port away, as unplugging USB does.</summary>
    public void Unplug()
    {
        File.Delete(Port);
        _served.Dispose();
    }

    public void PlugIn()
    {
        _served = new ServedModule(_model);
        File.CreateSymbolicLink(Port, _served.Port);
    }

    public void Dispose()
    {
        _served.Dispose();
        _folder.Dispose();
    }
}
