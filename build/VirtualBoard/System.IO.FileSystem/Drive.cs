namespace CfLcd.VirtualBoard
{
    public static class Drive
    {
        public static bool IsMounted { get; set; } = true;
    }
}
