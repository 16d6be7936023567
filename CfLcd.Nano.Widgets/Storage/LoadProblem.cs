using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>Why a setting differs from what was stored, or is invalid. Other firmware stored it, or had other rules.</summary>
    [Flags]
    public enum LoadProblem
    {
        /// <summary>None.</summary>
        None = 0,

        /// <summary>The store held other settings but not this one, so it has its default.</summary>
        Missing = 1,

        /// <summary>The stored number was outside its range, and became the nearer end.</summary>
        Clamped = 2,

        /// <summary>It cannot hold the stored value, so it has its default.</summary>
        Defaulted = 4,

        /// <summary>Its <see cref="EditorItem.Validate"/> refuses the value that it has now.</summary>
        Invalid = 8,
    }
}
