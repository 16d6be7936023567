namespace CfLcd.Nano.Simulator
{
    /// <summary>What each code looks like. A ROM is printable ASCII, but for the runs of characters that it lists.</summary>
    internal sealed class Rom
    {
        private const char Unknown = '\uFFFD';

        private readonly char[] _characters = new char[256];

        private Rom()
        {
            for (int code = 0; code < _characters.Length; code++)
            {
                _characters[code] = code is >= ' ' and <= '~' ? (char)code : Unknown;
            }
        }

        public char this[int code] => _characters[code];

        public static Rom Japanese() => new Rom()
            .With(0x5C, "¥")
            .With(0x7E, "→←")
            .With(0xA1, "｡｢｣､·ｦｧｨｩｪｫｬｭｮｯｰ")
            .With(0xB1, "ｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀ")
            .With(0xC1, "ﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐ")
            .With(0xD1, "ﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°α")
            .With(0xE1, "äßεµσρ")
            .With(0xE8, "√")
            .With(0xEB, "ˣ¢£ñö")
            .With(0xF2, "θ∞ΩüΣπ")
            .With(0xFA, "千万円÷")
            .With(0xFF, "█");

        public static Rom Crystalfontz() => new Rom()
            .With(0x10, "▶◀⏫⏬«»↖↗↙↘▲▼↵^ˇ█")
            .With(0x24, "¤")
            .With(0x40, "¡")
            .With(0x5B, "ÄÖÑÜ§¿")
            .With(0x7B, "äöñüà°¹²³⁴⁵⁶⁷⁸⁹½")
            .With(0x8B, "¼±≥≤µ♪♫")
            .With(0x93, "♥◆")
            .With(0x96, "「」“”")
            .With(0x9C, "αεδ∞@£$¥èéùìòÇ")
            .With(0xAB, "Øø")
            .With(0xAE, "ÅåΔ¢ΦτλΩπΨΣΘΞ●Ææ")
            .With(0xBE, "ßÉΓΛΠΥ_ÈÊêçğŞşİı")
            .With(0xCE, "~◇")
            .With(0xD5, "ƒ")
            .With(0xDB, "₧□·↑→↓←ÁÍÓÚÝáíóú")
            .With(0xEB, "ýÔôŮůČĚŘŠŽčěřšž[")
            .With(0xFB, "\\]{|}");

        public static Rom European() => new Rom()
            .With(0x10, "±≡")
            .With(0x1A, "≈∫")
            .With(0x1E, "²³")
            .With(0x60, "‘")
            .With(0x80, "ÇüéâäàåçêëèïîìÄÅ")
            .With(0x90, "ÉæÆôöòûùÿÖÜñÑªº¿")
            .With(0xA0, "áíóú¢£¥")
            .With(0xA8, "ƒ¡ÃãÕõØø˙¨°`´½¼×")
            .With(0xB8, "÷≤≥«»≠√")
            .With(0xC2, "∞")
            .With(0xC4, "↲↑↓→←┌┐└┘·®©™†§¶")
            .With(0xD4, "ΓΔΘΛΞΠΣΥΦΨΩαßγδε")
            .With(0xE4, "ζηθικλµνξπρστυχψ")
            .With(0xF4, "ω▼▶◀")

            // A P in reverse video, as owners have seen where lcd4linux draws a full block.
            .With(0xFF, "Ⓟ");

        private Rom With(int firstCode, string run)
        {
            for (int i = 0; i < run.Length; i++)
            {
                _characters[firstCode + i] = run[i];
            }

            return this;
        }
    }
}
