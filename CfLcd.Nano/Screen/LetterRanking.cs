namespace CfLcd.Nano
{
    /// <summary>
    /// The letters that get glyph slots, neediest first: by what a stand-in would lose, then whether the shape is loaded
    /// already, then how often it shows. Of two equals, the one offered first stays ahead.
    /// </summary>
    internal sealed class LetterRanking
    {
        public readonly char[] Letters = new char[Screen.GlyphCount];
        public int Count;

        private readonly int[] _losses = new int[Screen.GlyphCount];
        private readonly bool[] _isLoaded = new bool[Screen.GlyphCount];
        private readonly int[] _uses = new int[Screen.GlyphCount];

        public void Clear() => Count = 0;

        /// <summary>Puts a letter in its place. Whatever then lies beyond the budget drops out.</summary>
        public void Offer(char letter, Loss loss, bool isLoaded, int uses, int budget)
        {
            int place = Count;
            Count += Count < budget ? 1 : 0;
            for (; place > 0 && Outranks(place - 1, (int)loss, isLoaded, uses); place--)
            {
                int above = place - 1;
                Put(place, Letters[above], _losses[above], _isLoaded[above], _uses[above]);
            }

            Put(place, letter, (int)loss, isLoaded, uses);
        }

        private bool Outranks(int place, int loss, bool isLoaded, int uses)
        {
            if (loss != _losses[place])
            {
                return loss > _losses[place];
            }

            return isLoaded != _isLoaded[place] ? isLoaded : uses > _uses[place];
        }

        private void Put(int place, char letter, int loss, bool isLoaded, int uses)
        {
            if (place < Count)
            {
                Letters[place] = letter;
                _losses[place] = loss;
                _isLoaded[place] = isLoaded;
                _uses[place] = uses;
            }
        }
    }
}
