using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>Argument checks. Passing a name allocates, so only constructors and set-up call <see cref="InRange"/>.</summary>
    internal static class Check
    {
        public static int InRange(int value, int min, int max, string name) => value >= min && value <= max ? value : throw OutOfRange(value, min, max, name);

        /// <summary>Checks what a property is being set to.</summary>
        public static int Value(int value, int min, int max) => value >= min && value <= max ? value : throw OutOfRange(value, min, max, nameof(value));

        public static Exception OutOfRange(int value, int min, int max, string name) =>
            new ArgumentOutOfRangeException(name, name + " must be " + min + " to " + max + ", not " + value + ".");

        /// <summary>Checks that a range is not empty, and returns its top.</summary>
        public static int Above(int max, int min) => max > min ? max : throw new ArgumentOutOfRangeException(nameof(max), "max must be above min, " + min + ".");
    }
}
