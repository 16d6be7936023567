using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>Builds a string. The boards' core library has no StringBuilder.</summary>
    internal sealed class TextBuffer
    {
        private char[] _characters = new char[32];
        private int _length;

        public static string MakeString(char[] characters, int start, int end) => end > start ? new string(characters, start, end - start) : string.Empty;

        public void Add(char character)
        {
            if (_length == _characters.Length)
            {
                char[] larger = new char[2 * _length];
                Array.Copy(_characters, larger, _length);
                _characters = larger;
            }

            _characters[_length++] = character;
        }

        public void Add(string text)
        {
            foreach (char character in text.ToCharArray())
            {
                Add(character);
            }
        }

        public override string ToString() => MakeString(_characters, 0, _length);
    }
}
