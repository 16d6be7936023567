using System.Collections;
using CfLcd.VirtualBoard;

namespace System.IO
{
    /// <summary>Files in memory. The drive I: is there while it is mounted, and no other.</summary>
    public static class File
    {
        private static readonly ArrayList Paths = new();
        private static readonly ArrayList Contents = new();

        /// <summary>As on a board, it catches every fault, so a missing drive looks like a missing file.</summary>
        public static bool Exists(string path)
        {
            try
            {
                return Find(path) >= 0;
            }
            catch (IOException)
            {
                return false;
            }
        }

        public static byte[] ReadAllBytes(string path) => Find(path) >= 0 ? Copy((byte[])Contents[Find(path)]!) : throw new IOException();

        /// <summary>Makes the file if there is none, and leaves one that there is.</summary>
        public static FileStream OpenWrite(string path)
        {
            if (Find(path) < 0)
            {
                WriteAllBytes(path, new byte[0]);
            }

            return new FileStream();
        }

        public static void WriteAllBytes(string path, byte[] bytes)
        {
            Delete(path);
            Paths.Add(path);
            Contents.Add(Copy(bytes));
        }

        public static void Delete(string path)
        {
            int index = Find(path);
            if (index >= 0)
            {
                Contents.RemoveAt(index);
                Paths.RemoveAt(index);
            }
        }

        private static int Find(string path) => Drive.IsMounted && path.Length > 2 && path[0] == 'I' && path[1] == ':' ? Paths.IndexOf(path) : throw new IOException();

        private static byte[] Copy(byte[] bytes)
        {
            byte[] copy = new byte[bytes.Length];
            bytes.CopyTo(copy, 0);
            return copy;
        }
    }

    public sealed class FileStream : IDisposable
    {
        public void Dispose()
        {
        }
    }
}
