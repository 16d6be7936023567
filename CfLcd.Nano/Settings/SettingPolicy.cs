namespace CfLcd.Nano
{
    /// <summary>When the driver sends a setting again by itself.</summary>
    internal enum SettingPolicy
    {
        /// <summary>Never. A setting that has no value yet is like this too.</summary>
        SentOnce,

        /// <summary>With every repaint, as after a restart.</summary>
        Restored,

        /// <summary>With every repaint, and once in each background check.</summary>
        Refreshed,
    }
}
