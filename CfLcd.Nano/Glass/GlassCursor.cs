namespace CfLcd.Nano
{
    /// <summary>The cursor that the module should show, and which parts of it must be sent.</summary>
    internal sealed class GlassCursor
    {
        public CursorStyle Style;
        public int Column;
        public int Row;
        public bool IsStyleStale;
        public bool IsPositionStale;

        /// <summary>Takes the screen's cursor. Returns whether it differs.</summary>
        public bool TakeChanges(Cursor cursor)
        {
            bool isRestyled = cursor.Style != Style;
            bool isMoved = cursor.Column != Column || cursor.Row != Row;
            if (isRestyled)
            {
                Style = cursor.Style;
                IsStyleStale = true;
            }

            if (isMoved)
            {
                Column = cursor.Column;
                Row = cursor.Row;
                IsPositionStale = true;
            }

            return isRestyled || isMoved;
        }

        public void ForgetStyle() => IsStyleStale = true;

        /// <summary>Counts the style as sent, which may move the cursor.</summary>
        public void NoteStyleSent()
        {
            IsStyleStale = false;
            Displace();
        }

        public void NotePositionSent() => IsPositionStale = false;

        /// <summary>Notes that drawing has moved the module's cursor, which matters only if it shows.</summary>
        public void Displace()
        {
            if (Style != CursorStyle.None)
            {
                IsPositionStale = true;
            }
        }
    }
}
