using System;

namespace CfLcd.Nano.Simulator
{
    /// <summary>What a module holds in RAM and can store as its boot state.</summary>
    internal sealed class GlassState
    {
        public readonly byte[] Cells;
        public readonly byte[] Glyphs = new byte[64];

        /// <summary>A family's other settings, at offsets of its own.</summary>
        public readonly int[] Settings = new int[96];

        public int CursorColumn;
        public int CursorRow;
        public CursorStyle CursorStyle;
        public int Contrast;
        public int Backlight;
        public int BaudRate;
        public int Address;

        // Tallies, which a restart does not put back.
        public int FlashWrites;
        public int Scrolls;
        public int ControllerWrites;
        public int HostResets;
        public int HostPowerOffs;

        public GlassState(int cells)
        {
            Cells = new byte[cells];
            Clear();
        }

        public void Clear()
        {
            for (int i = 0; i < Cells.Length; i++)
            {
                Cells[i] = 0x20;
            }

            CursorColumn = CursorRow = 0;
        }

        public void CopyFrom(GlassState other)
        {
            Array.Copy(other.Cells, Cells, Cells.Length);
            Array.Copy(other.Glyphs, Glyphs, Glyphs.Length);
            Array.Copy(other.Settings, Settings, Settings.Length);
            CursorColumn = other.CursorColumn;
            CursorRow = other.CursorRow;
            CursorStyle = other.CursorStyle;
            Contrast = other.Contrast;
            Backlight = other.Backlight;
            BaudRate = other.BaudRate;
            Address = other.Address;
        }
    }
}
