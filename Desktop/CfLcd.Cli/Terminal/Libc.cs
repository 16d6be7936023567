using System.Runtime.InteropServices;

namespace CfLcd.Cli.Terminal;

internal static class Libc
{
    public const short Readable = 1;
    public const short Writable = 4;

    /// <summary>Waits for some events on a file, or for an error or hang-up. Returns those that happened; -1 waits for ever.</summary>
    public static int Poll(int file, short events, int milliseconds)
    {
        PollRequest request = new() { File = file, Wanted = events };
        return poll(ref request, 1, milliseconds) > 0 ? request.Found : 0;
    }

    [DllImport("libc")]
    private static extern int poll(ref PollRequest request, nuint count, int milliseconds);

    [StructLayout(LayoutKind.Sequential)]
    private struct PollRequest
    {
        public int File;
        public short Wanted;
        public short Found;
    }
}
