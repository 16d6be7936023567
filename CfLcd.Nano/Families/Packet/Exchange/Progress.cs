namespace CfLcd.Nano
{
    /// <summary>The result of one step of an exchange.</summary>
    internal enum Progress
    {
        /// <summary>Nothing has ended.</summary>
        Waiting,

        /// <summary>The module sent a report, which is in the exchange's reply.</summary>
        Report,

        /// <summary>It is over, and the exchange's result says how.</summary>
        Ended,
    }
}
