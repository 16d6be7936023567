namespace CfLcd.Nano.Simulator
{
    /// <summary>A command's handler returns the data of its reply, or one of these.</summary>
    internal static class Answer
    {
        /// <summary>The module sends an error packet.</summary>
        public const byte[]? Refused = null;

        /// <summary>The module acknowledges, with no data.</summary>
        public static byte[] Done => new byte[0];
    }
}
