namespace CfLcd.Nano
{
    /// <summary>A packet module's version reply, such as <c>CFA635:h1.1,v1.6</c>. A part that is missing is empty.</summary>
    public sealed class ModuleVersion
    {
        private readonly string _text;

        internal ModuleVersion(Message reply)
        {
            char[] text = new char[reply.Length];
            for (int i = 0; i < text.Length; i++)
            {
                int code = reply[i];
                text[i] = code >= ' ' && code <= '~' ? (char)code : Unicode.Unknown;
            }

            _text = new string(text);
        }

        /// <summary>The model, such as <c>CFA635</c>.</summary>
        public string Model => Part(0);

        /// <summary>The hardware version, such as <c>h1.1</c>.</summary>
        public string Hardware => Part(1);

        /// <summary>The firmware version, such as <c>v1.6</c> or <c>u2v0</c>.</summary>
        public string Firmware => Part(2);

        /// <summary>Returns the whole reply.</summary>
        public override string ToString() => _text;

        private string Part(int index)
        {
            string[] parts = _text.Split(':', ',');
            return index < parts.Length ? parts[index] : string.Empty;
        }
    }
}
