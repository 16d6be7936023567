namespace CfLcd.Nano.Simulator
{
    /// <summary>Characters that a reader cannot tell apart on the glass.</summary>
    internal static class LookAlikes
    {
        // Each word is one shape.
        private const string Groups =
            " AАΑ BВΒ CС EЕΕ HНΗ IІΙ JЈ KКΚ MМΜ NΝ OОΟ PРΡ SЅ TТΤ XХΧ YΥ ZΖ aа cс eе iі jј oоο pр sѕ vν xх yу ΓГ ΠП ΦФ ËЁ ëё ÏЇ ïїϊ üϋ óό µμ ßβ ĐÐ ";

        public static bool AreAlike(char first, char second) => first == second || (GroupOf(first) > 0 && GroupOf(first) == GroupOf(second));

        private static int GroupOf(char character)
        {
            int at = character == ' ' ? -1 : Groups.IndexOf(character);
            while (at > 0 && Groups[at - 1] != ' ')
            {
                at--;
            }

            return at;
        }
    }
}
