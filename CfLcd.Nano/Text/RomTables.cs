namespace CfLcd.Nano
{
    /// <summary>
    /// Each ROM as a string that starts at code 0x10, with a space where a code has no Unicode twin.
    /// Literals stay in flash, so a ROM costs one heap block when used and none otherwise.
    /// </summary>
    internal static class RomTables
    {
        public const int FirstCode = 0x10;

        /// <summary>CFA533, CFA633 and the older LK202-25.</summary>
        public const string Japanese =
            "                " +
            " !\"#$%&'()*+,-./" +
            "0123456789:;<=>?" +
            "@ABCDEFGHIJKLMNO" +
            "PQRSTUVWXYZ[¥]^_" +
            "`abcdefghijklmno" +
            "pqrstuvwxyz{|}→←" +
            "                " +
            "                " +
            " ｡｢｣､·ｦｧｨｩｪｫｬｭｮｯ" +
            "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ" +
            "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ" +
            "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°" +
            "αäßεµσρ √  ˣ¢£ñö" +
            "  θ∞ΩüΣπ  千万円÷ █";

        /// <summary>CFA635, XES635, CFA632 and CFA634.</summary>
        public const string Crystalfontz =
            "▶◀⏫⏬«»↖↗↙↘▲▼↵^ˇ█" +
            " !\"#¤%&'()*+,-./" +
            "0123456789:;<=>?" +
            "¡ABCDEFGHIJKLMNO" +
            "PQRSTUVWXYZÄÖÑÜ§" +
            "¿abcdefghijklmno" +
            "pqrstuvwxyzäöñüà" +
            "°¹²³⁴⁵⁶⁷⁸⁹½¼±≥≤µ" +
            "♪♫ ♥◆ 「」“”  αεδ∞" +
            "@£$¥èéùìòÇ Øø Åå" +
            "Δ¢ΦτλΩπΨΣΘΞ●ÆæßÉ" +
            "ΓΛΠΥ_ÈÊêçğŞşİı~◇" +
            "     ƒ     ₧□·↑→" +
            "↓←ÁÍÓÚÝáíóúýÔôŮů" +
            "ČĚŘŠŽčěřšž[\\]{|}";

        /// <summary>The newer LK202-25.</summary>
        public const string European =
            "±≡        ≈∫  ²³" +
            " !\"#$%&'()*+,-./" +
            "0123456789:;<=>?" +
            "@ABCDEFGHIJKLMNO" +
            "PQRSTUVWXYZ[\\]^_" +
            "‘abcdefghijklmno" +
            "pqrstuvwxyz{|}~ " +
            "ÇüéâäàåçêëèïîìÄÅ" +
            "ÉæÆôöòûùÿÖÜñÑªº¿" +
            "áíóú¢£¥ ƒ¡ÃãÕõØø" +
            "˙¨°`´½¼×÷≤≥«»≠√ " +
            "  ∞ ↲↑↓→←┌┐└┘·®©" +
            "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα" +
            "ßγδεζηθικλµνξπρσ" +
            "τυχψω▼▶◀";

        /// <summary>What both LK202-25 ROMs share.</summary>
        public const string Common =
            "                " +
            " !\"#$%&'()*+,-./" +
            "0123456789:;<=>?" +
            "@ABCDEFGHIJKLMNO" +
            "PQRSTUVWXYZ[ ]^_" +
            " abcdefghijklmno" +
            "pqrstuvwxyz{|}";
    }
}
