namespace CfLcd.Nano.Widgets
{
    /// <summary>Draws an open <see cref="ListItem"/> as a menu is drawn. The caller holds the screen's lock.</summary>
    internal static class ListView
    {
        public static void Draw(ListItem list, Screen screen, TextLine line, Scroller scroller, MenuStyle style)
        {
            int height = screen.Rows;
            list.BringIntoView(height);
            int end = list.End;
            bool hasAbove = list.Top > 0;
            bool hasBelow = end - list.Top > height;
            int width = screen.Columns - (hasAbove || hasBelow ? 2 : 1);
            screen.CursorStyle = CursorStyle.None;
            int row = 0;
            if (end == 0)
            {
                line.Clear().Add(MenuView.NoItems);
                scroller.Draw(screen, line, 0, row++, screen.Columns);
            }

            for (int index = list.Top; row < height && index < end; row++, index++)
            {
                if (index < list.Count)
                {
                    list.WriteRow(index, line.Clear(list.TranslatesValue));
                }
                else
                {
                    line.Clear().Add(style.Back.Label);
                }

                screen.Write(0, row, index == list.Selected ? '>' : ' ');
                if (index == list.Selected)
                {
                    scroller.Draw(screen, line, 1, row, width);
                }
                else
                {
                    line.Draw(screen, 1, row, width, 0, line.Length);
                }

                if (hasAbove || hasBelow)
                {
                    screen.Write(width + 1, row, row == 0 && hasAbove ? '▲' : row == height - 1 && hasBelow ? '▼' : ' ');
                }
            }

            Scroller.BlankFrom(screen, row);
        }
    }
}
