using System.Collections;

namespace System.IO
{
    /// <summary>Files in memory. The drive I: is there, and no other.</summary>
    public static class File
    {
        private static readonly ArrayList Paths = new();
        private static readonly ArrayList Contents = new();

        public static bool Exists(string path) => Paths.Contains(path);

        public static byte[] ReadAllBytes(string path) => Exists(path) ? Copy((byte[])Contents[Paths.IndexOf(path)]!) : throw new IOException();

        public static void WriteAllBytes(string path, byte[] bytes)
        {
            Delete(path);
            Paths.Add(path.Length > 2 && path[0] == 'I' && path[1] == ':' ? path : throw new IOException());
            Contents.Add(Copy(bytes));
        }

        public static void Delete(string path)
        {
            if (Exists(path))
            {
                Contents.RemoveAt(Paths.IndexOf(path));
                Paths.Remove(path);
            }
        }

        private static byte[] Copy(byte[] bytes)
        {
            byte[] copy = new byte[bytes.Length];
            bytes.CopyTo(copy, 0);
            return copy;
        }
    }
}
