namespace CfLcd.Nano.Widgets
{
    /// <summary>Puts a text into the language that is now in use.</summary>
    /// <param name="text">A label, choice, unit, question or message as the program gave it, or one of the panel's own words.</param>
    /// <returns>What to show, or null to show the text as it is. Return strings that you keep, to avoid allocating.</returns>
    public delegate string? Translator(string text);

    /// <summary>How one panel shows words and numbers.</summary>
    internal sealed class Language
    {
        private readonly Screen _screen;

        public Language(Screen screen) => _screen = screen;

        public Translator? Translator { get; set; }

        public bool UsesDecimalComma => _screen.UsesDecimalComma;

        public string Translate(string text) => Translator == null || text.Length == 0 ? text : Translator(text) ?? text;
    }
}
