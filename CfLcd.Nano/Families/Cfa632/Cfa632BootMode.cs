namespace CfLcd.Nano
{
    /// <summary>What a CFA632 or CFA634 shows at power-up.</summary>
    public enum Cfa632BootMode
    {
        /// <summary>The maker's logo for 5 s, or nothing if jumper JPK is closed.</summary>
        Compatible = 0,

        /// <summary>The maker's logo until text arrives.</summary>
        LogoUntilText = 1,

        /// <summary>The saved screen for 5 s.</summary>
        SavedForFiveSeconds = 2,

        /// <summary>The saved screen until text arrives.</summary>
        SavedUntilText = 3,

        /// <summary>The saved screen, which text then draws over.</summary>
        SavedAndKept = 4,
    }
}
