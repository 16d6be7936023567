using System;
using System.IO;
using CfLcd.Nano;
using CfLcd.Tooling;

namespace CfLcd.Desktop.Tests;

/// <summary>A user's program that calls Preview.Run, in a process of its own, with script(1) for its terminal.</summary>
internal sealed class PreviewProgram : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly Child _child;

    /// <param name="statements">The program.</param>
    /// <param name="command">The shell command that runs it, as <c>run</c>.</param>
    public PreviewProgram(string statements, string command = "run")
    {
        string usings = "#define DEBUG\nusing System; using System.Threading; using CfLcd.Nano; using CfLcd.Nano.Simulator; using CfLcd.Nano.Widgets;\n";
        File.WriteAllBytes(_folder.PathOf("Program.exe"), DesktopCode.Compile("Program.exe", [usings + statements]));
        File.Copy(typeof(LcdModule).Assembly.Location, _folder.PathOf("CfLcd.Desktop.dll"));
        File.WriteAllText(_folder.PathOf("session"), $$"""
            run() { dotnet exec --runtimeconfig '{{Path.Combine(AppContext.BaseDirectory, "cflcd.runtimeconfig.json")}}' Program.exe; }
            trap : INT
            ulimit -c 0
            stty rows 24 cols 80
            before=$(stty -g)
            {{command}}
            echo "exit $?, modes $([ "$before" = "$(stty -g)" ] && echo kept || echo changed)."
            """);

        // A test run that was started in the background inherits an ignored Ctrl+C.
        _child = new Child("bash", "-c", $"cd '{_folder.Path}'; env --default-signal=INT TERM=xterm LC_ALL=C.UTF-8 script -qc 'exec sh session' /dev/null > drawn");
    }

    /// <summary>All that the terminal has been sent.</summary>
    public string Drawn => File.Exists(_folder.PathOf("drawn")) ? File.ReadAllText(_folder.PathOf("drawn")) : "";

    public void Type(string keys) => _child.Input.Write(keys);

    public void Await(string text) => Patience.Until(() => Drawn.Contains(text, StringComparison.Ordinal), () => $"No '{text}' in:\n{Drawn}");

    /// <summary>Waits for the end, and returns what was printed after the view had closed.</summary>
    public string AwaitEnd()
    {
        Await(", modes ");
        return Drawn.Split("\e[?7h\e[?25h\e[?1049l") is [_, string after] ? after : "The view never closed.";
    }

    public void Dispose()
    {
        _child.Dispose();
        _folder.Dispose();
    }
}
