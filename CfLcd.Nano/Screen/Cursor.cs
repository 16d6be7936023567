namespace CfLcd.Nano
{
    /// <summary>How the cursor looks and where it is.</summary>
    internal sealed class Cursor
    {
        public CursorStyle Style;
        public int Column;
        public int Row;
    }
}
