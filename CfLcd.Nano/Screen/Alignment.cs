namespace CfLcd.Nano
{
    /// <summary>Where text sits in a field that is wider than it.</summary>
    public enum Alignment
    {
        /// <summary>At the left edge.</summary>
        Left = 0,

        /// <summary>In the middle; an odd spare cell goes to the right.</summary>
        Center = 1,

        /// <summary>At the right edge.</summary>
        Right = 2,
    }
}
