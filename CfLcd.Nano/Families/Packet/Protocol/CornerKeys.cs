namespace CfLcd.Nano
{
    /// <summary>The CFA631's keys. In its masks and reports they run upper left, upper right, lower left, lower right.</summary>
    internal static class CornerKeys
    {
        public const int Count = 4;
        public const int FirstReportCode = 13;

        // The upper keys are Up and Enter, whose bits are the same as on other models.
        private const Key Upper = Key.Up | Key.Enter;
        private const int LowerLeft = 0x04;
        private const int LowerRight = 0x08;

        public static Key KeysIn(int mask) =>
            ((Key)mask & Upper) | ((mask & LowerLeft) != 0 ? Key.Down : Key.None) | ((mask & LowerRight) != 0 ? Key.Cancel : Key.None);

        public static int MaskOf(Key keys) =>
            (int)(keys & Upper) | ((keys & Key.Down) != Key.None ? LowerLeft : 0) | ((keys & Key.Cancel) != Key.None ? LowerRight : 0);
    }
}
