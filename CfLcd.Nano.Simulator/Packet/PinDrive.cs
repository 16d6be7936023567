namespace CfLcd.Nano.Simulator
{
    /// <summary>The drive modes of command 34, its bits DDD.</summary>
    internal enum PinDrive
    {
        StrongUpResistiveDown = 0,
        Strong = 1,
        HighImpedance = 2,
        ResistiveUpStrongDown = 3,
        SlowUpOnly = 4,
        Slow = 5,
        Reserved = 6,
        SlowDownOnly = 7,
    }
}
