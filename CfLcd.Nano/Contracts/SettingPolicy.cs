namespace CfLcd.Nano
{
    /// <summary>When the driver sends a setting again by itself.</summary>
    internal enum SettingPolicy
    {
        /// <summary>Never. This is also the policy of a setting that has no value, or whose value is about to be replaced.</summary>
        SentOnce,

        /// <summary>With every repaint, as after a restart. A check that cannot read back is a slow repaint, and sends it too.</summary>
        Restored,

        /// <summary>With every repaint, and once in each background check.</summary>
        Refreshed,
    }
}
