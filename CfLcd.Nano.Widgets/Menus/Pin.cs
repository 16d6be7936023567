using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>What counts as a PIN.</summary>
    internal static class Pin
    {
        public const int MostDigits = 12;

        // A field, since loading a literal allocates on nanoCLR.
        public static readonly string Refusal = "Use 1-12 digits";

        public static bool IsValid(string text)
        {
            bool isValid = text.Length is > 0 and <= MostDigits;
            for (int index = 0; isValid && index < text.Length; index++)
            {
                isValid = text[index] is >= '0' and <= '9';
            }

            return isValid;
        }

        public static bool IsValid(CellText text)
        {
            int length = text.Length;
            bool isValid = length > 0;
            for (int cell = 0; isValid && cell < length; cell++)
            {
                isValid = text[cell] is >= '0' and <= '9' && text.IsOneCharacter(cell);
            }

            return isValid;
        }

        public static Exception Error() => new ArgumentException("pin must be 1 to 12 digits.");
    }
}
