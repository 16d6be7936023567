using System.Diagnostics;

namespace CfLcd.Nano.Simulator;

/// <summary>Runs stty(1) on the process's terminal. The layout of termios differs from system to system, and stty's words do not.</summary>
internal static class Stty
{
    public const string Device = "/dev/tty";

    /// <summary>Returns what it printed, which is nothing if it failed.</summary>
    public static string Run(params string[] arguments)
    {
        ProcessStartInfo start = new("/bin/sh", ["-c", $"exec 2> /dev/null; stty \"$@\" < {Device}", "sh", .. arguments]) { RedirectStandardOutput = true };
        using Process stty = Process.Start(start)!;
        string printed = stty.StandardOutput.ReadToEnd();
        stty.WaitForExit();
        return printed.Trim();
    }
}
