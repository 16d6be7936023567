namespace CfLcd.Nano
{
    /// <summary>How the cursor looks and where it is.</summary>
    internal sealed class Cursor
    {
        public CursorStyle Style;
        public int Column;
        public int Row;

        public void Restyle(CursorStyle style) => Style = style;

        public void MoveTo(int column, int row)
        {
            Column = column;
            Row = row;
        }
    }
}
