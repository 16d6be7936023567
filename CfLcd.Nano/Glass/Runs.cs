namespace CfLcd.Nano
{
    /// <summary>Groups a row's cells into runs. A gap is bridged while sending it costs no more than starting a new run.</summary>
    internal static class Runs
    {
        /// <summary>Returns the column after the first run's last cell. Both that and the cells are a <see cref="ColumnSet"/>.</summary>
        public static long EndOfFirst(long cells, int runCost)
        {
            long end;
            do
            {
                // x & -x is a set's lowest column. Adding it carries through the adjacent ones, and lands on the column after them.
                cells += cells & -cells;
                end = cells & -cells;
                cells -= end;

                // The loop goes on while the gap from that end to the next cell is at most runCost columns.
            }
            while (cells != 0 && (runCost >= ColumnSet.MaxColumns || (cells & -cells) >> runCost <= end));

            return end;
        }

        /// <summary>What sending the cells costs, in bytes of link time.</summary>
        public static int CostOf(long cells, int runCost)
        {
            int cost = 0;
            while (cells != 0)
            {
                long end = EndOfFirst(cells, runCost);
                long first = cells & -cells;
                cost += runCost + ColumnSet.NumberOf(end / first);
                cells &= -end;
            }

            return cost;
        }
    }
}
