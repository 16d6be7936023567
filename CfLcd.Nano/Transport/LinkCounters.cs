namespace CfLcd.Nano
{
    /// <summary>A running total for each <see cref="LinkCounter"/>.</summary>
    internal sealed class LinkCounters
    {
        public const LinkCounter Last = LinkCounter.Reopenings;

        private readonly int[] _totals = new int[(int)Last + 1];

        public int Get(LinkCounter counter) => _totals[(int)counter] & int.MaxValue;

        public void Add(LinkCounter counter) => _totals[(int)counter]++;

        /// <summary>Counts a transfer's fault, and returns it.</summary>
        public LcdStatus AddFault(LcdStatus fault)
        {
            Add(fault switch
            {
                LcdStatus.NoReply => LinkCounter.NoReply,
                LcdStatus.Garbled => LinkCounter.Garbled,
                LcdStatus.Nack => LinkCounter.Nack,
                LcdStatus.Refused => LinkCounter.Refused,
                _ => LinkCounter.PortFault,
            });
            return fault;
        }
    }
}
