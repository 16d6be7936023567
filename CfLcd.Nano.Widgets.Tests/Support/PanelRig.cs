using CfLcd.Nano.Widgets;

namespace CfLcd.Nano.Tests
{
    /// <summary>A panel on a rig, worked by the simulated keys.</summary>
    internal sealed class PanelRig
    {
        /// <summary>One model of each size: 16x2, 20x2 and 20x4.</summary>
        public static readonly string[] Sizes = { "cfa533", "lk202", "cfa635" };

        public PanelRig(string model, params Widget[] page)
        {
            Rig = Rig.Open(model);
            Rig.RecordsWrites = false;
            Panel = new Panel(Rig.Lcd, page);
        }

        public Rig Rig { get; }

        public Panel Panel { get; }

        /// <summary>A panel whose page says Page, with its menu just opened.</summary>
        public static PanelRig InMenu(string model, params MenuItem[] items)
        {
            PanelRig rig = new(model, new Label(0, 0, 4, "Page"));
            rig.Panel.Menu = new Menu("Menu", items);
            rig.Type("E");
            return rig;
        }

        public void Run(int milliseconds)
        {
            for (long end = Rig.Clock.Elapsed + (milliseconds * 1000L); Rig.Clock.Elapsed < end; Rig.Clock.Advance(10))
            {
                Panel.Poll();
            }
        }

        /// <summary>Taps a key for each initial: Up, Down, Left, Right, Enter, Cancel.</summary>
        public void Type(string initials)
        {
            for (int i = 0; i < initials.Length; i++)
            {
                Rig.Module.Tap((Key)(1 << "UECLRD".IndexOf(initials[i])));
                Run(40);
            }
        }

        /// <summary>Works an encoder: + is a step clockwise, - one back, and a dot is a click.</summary>
        public void Work(string moves)
        {
            for (int i = 0; i < moves.Length; i++)
            {
                if (moves[i] == '.')
                {
                    Panel.Press(Key.Enter);
                    Panel.Release(Key.Enter);
                }
                else
                {
                    Panel.Turn(moves[i] == '+' ? 1 : -1);
                }

                Run(40);
            }
        }

        public void Hold(Key key, int milliseconds)
        {
            Rig.Module.Press(key);
            Run(milliseconds);
            Rig.Module.Release(key);
            Run(40);
        }

        /// <summary>Checks the whole glass after a refresh. A tilde stands for the spaces that push the rest to the right edge.</summary>
        public void Expect(params string[] rows)
        {
            Run(110);
            Rig.Flush();
            for (int row = 0; row < rows.Length; row++)
            {
                string[] parts = rows[row].Split('~');
                rows[row] = parts.Length == 1 ? rows[row] : parts[0].PadRight(Rig.Module.Columns - parts[1].Length, ' ') + parts[1];
            }

            Rig.ExpectRows(rows);
            Rig.ExpectNoViolations();
        }
    }
}
