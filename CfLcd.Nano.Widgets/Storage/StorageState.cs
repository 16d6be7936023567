namespace CfLcd.Nano.Widgets
{
    /// <summary>The state of loading and saving for a <see cref="StoredSettings"/>.</summary>
    public enum StorageState
    {
        /// <summary>The settings have been loaded, or the store was blank, and no save has failed.</summary>
        Ok,

        /// <summary>The store could not be read yet, so the settings have their defaults. It is tried again, and not written meanwhile.</summary>
        Unread,

        /// <summary>The store holds something else, or is damaged, so the settings have their defaults. It is not written unless you ask.</summary>
        Damaged,

        /// <summary>The last save failed, or did not fit. It is tried again.</summary>
        Unsaved,
    }
}
