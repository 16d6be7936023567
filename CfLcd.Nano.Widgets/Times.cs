namespace CfLcd.Nano.Widgets
{
    internal static class Times
    {
        public static long Earlier(long first, long second) => first < second ? first : second;

        public static long Later(long first, long second) => first > second ? first : second;
    }
}
