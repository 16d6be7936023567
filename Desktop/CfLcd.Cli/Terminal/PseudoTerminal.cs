using System.Runtime.InteropServices;

namespace CfLcd.Cli.Terminal;

/// <summary>A raw pseudo-terminal with a simulated module behind it. Other programs open <see cref="Path"/> as a serial port.</summary>
internal sealed class PseudoTerminal : IDisposable
{
    private readonly byte[] _buffer = new byte[128];
    private readonly int _master;

    // Held open so that programs can come and go without the master seeing a hang-up.
    private readonly int _slave;

    public PseudoTerminal()
    {
        byte[] name = new byte[256];
        if (OperatingSystem.IsWindows() || openpty(out _master, out _slave, name, 0, 0) != 0)
        {
            throw CliException.ModuleFault("No pseudo-terminal can be made; that needs Linux or macOS.");
        }

        // A child process that inherited an end would keep the port alive after it is closed here.
        if (OperatingSystem.IsLinux())
        {
            const int SetFlags = 2;
            const int CloseOnExec = 1;
            _ = fcntl(_master, SetFlags, CloseOnExec);
            _ = fcntl(_slave, SetFlags, CloseOnExec);
        }

        // Larger than any system's termios.
        byte[] settings = new byte[256];
        _ = tcgetattr(_slave, settings);
        cfmakeraw(settings);
        _ = tcsetattr(_slave, 0, settings);
        Path = System.Text.Encoding.UTF8.GetString(name, 0, Array.IndexOf(name, (byte)0));
    }

    public string Path { get; }

    /// <summary>Carries bytes both ways, waiting up to a millisecond for some.</summary>
    public void Serve(SimulatedModule module)
    {
        // A pseudo-terminal has no baud rate to get wrong. The module's only paces the bytes.
        module.Cable.IgnoresBaudRate = true;
        ISerialLink link = module.SerialLink;
        link.BaudRate = module.BaudRate;
        int count = IsReady(Libc.Readable, 1) ? (int)read(_master, _buffer, _buffer.Length) : 0;
        if (count > 0)
        {
            link.Write(_buffer, count);
        }

        // With nobody reading, output is dropped as it would be on a wire.
        count = link.Read(_buffer, 0, _buffer.Length);
        if (count > 0 && IsReady(Libc.Writable, 0))
        {
            _ = write(_master, _buffer, count);
        }
    }

    public void Dispose()
    {
        _ = close(_slave);
        _ = close(_master);
    }

    [DllImport("libc")]
    private static extern int openpty(out int master, out int slave, byte[] name, nint settings, nint size);

    [DllImport("libc")]
    private static extern int tcgetattr(int file, byte[] settings);

    [DllImport("libc")]
    private static extern void cfmakeraw(byte[] settings);

    [DllImport("libc")]
    private static extern int tcsetattr(int file, int when, byte[] settings);

    [DllImport("libc")]
    private static extern nint read(int file, byte[] buffer, nint count);

    [DllImport("libc")]
    private static extern nint write(int file, byte[] buffer, nint count);

    [DllImport("libc")]
    private static extern int fcntl(int file, int command, int value);

    [DllImport("libc")]
    private static extern int close(int file);

    private bool IsReady(short events, int milliseconds) => (Libc.Poll(_master, events, milliseconds) & events) != 0;
}
