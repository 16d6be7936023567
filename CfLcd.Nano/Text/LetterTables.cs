namespace CfLcd.Nano
{
    /// <summary>Tables for characters that a ROM lacks. Except for the first two, each is a list of pairs: a character, then its replacement.</summary>
    internal static class LetterTables
    {
        /// <summary>The plain letter under each of U+00C0 to U+023F, then U+1E00 to U+1EFF.</summary>
        public const string PlainLetters =
            "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo/ouuuuypy" +
            "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL" +
            "lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs" +
            "??????????????????f?????????????Oo?????????????Uu??????Z????????" +
            "?????????????AaIiOoUuUuUuUuUu?AaAaAa??GgKkOoOoZ?j???Gg??NnAaAaOo" +
            "AaAaEeEeIiIiOoOoRrRrUuUuSsTt??Hh??????AaEeOoOoOoOoYy????????????" +
            "AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm" +
            "MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRrSsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv" +
            "WwWwWwWwWwXxXxYyZzZzZzhtwy?s????AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe" +
            "EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYy??????";

        /// <summary>Each combining mark, then the letters with it that have a shape of their own.</summary>
        public const string Composed =
            "\u0300ÀÈÌÒÙàèìòùЍѝЀѐ\u0301ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźΆΈΉΊΌΎΏάέήίόύώΐΰ\u0302ÂÊÎ" +
            "ÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ\u0303ÃÑÕãñõĨĩŨũ\u0304ĀāĒēĪīŌōŪū\u0306ĂăĔĕĞğĬĭŎŏŬŭЙйЎў" +
            "\u0307ĊċĖėĠġİŻż\u0308ÄËÏÖÜäëïöüÿŸΪΫϊϋЁёЇї\u030AÅåŮů\u030BŐőŰű\u030CČčĎďĚěĽľŇňŘřŠšŤťŽž" +
            "\u0326ȘșȚț\u0327ÇçĢģĶķĻļŅņŖŗŞşŢţ\u0328ĄąĘęĮįŲų";

        /// <summary>Characters with the same shape, which need no glyph slot.</summary>
        public const string Twins =
            "АAВBЕEКKМMНHОOРPСCТTХXІIЈJЅSаaеeоoрpсcуyхxіiјjѕsГΓПΠФΦЁËёëЇÏїïΑAΒBΕEΖZΗH" +
            "ΙIΚKΜMΝNΟOΡPΤTΥYΧXοoνvμµβßόóϊïϋüÐĐ・·ﾟ°゛ﾞ゜°￥¥\u3000 。｡「｢」｣、､ヲｦァｧィｨゥｩェｪォｫャｬュｭョｮ" +
            "ッｯーｰアｱイｲウｳエｴオｵカｶキｷクｸケｹコｺサｻシｼスｽセｾソｿタﾀチﾁツﾂテﾃトﾄナﾅニﾆヌﾇネﾈノﾉハﾊヒﾋフﾌヘﾍホﾎマﾏミﾐムﾑメﾒ" +
            "モﾓヤﾔユﾕヨﾖラﾗリﾘルﾙレﾚロﾛワﾜンﾝ" +
            "►▶▸▶⏵▶◄◀◂◀⏴◀▴▲▾▼⏹■◼■▪■☐□◻□⏺●⬤●◯○✔✓☑✓✅✓✘✗✕✗✖✗❌✗☒✗☆★⭐★♫♪♩♪❤♥⏳⌛⏎↵▎▏▋▌▉█";

        /// <summary>Signs that lose nothing as plain ASCII.</summary>
        public const string Pointers =
            "←<→>↑^↓v◀<▶>▲^▼v█#";

        /// <summary>Simpler characters that are still easy to recognise.</summary>
        public const string Near =
            "\t \n \r \u00A0 \u2009 \u202F \u2126Ω\u212BÅ\u212AKµu⁰°º°°o･·•··.¦|`'´'‘'’'‚,“\"”\"„\"‐-‑-–-—-−-«<»>" +
            "¹1²2³3ªa¡!¢c£L¥Y€E§S¶P©c®R¬-¯-¨\"¸,±+÷/¤*℃C℉F№N™T….≤<≥>≠#｡.､,｢[｣]" +
            "ｰ-ﾞ\"ヮワヰイヱエヵカヶケΆΑΈΕΉΗΊΙΌΟΎΥΏΩΪΙΫΥάαέεήηίιόούυώωϊιϋυΐϊΰϋαaεeιiκkρp" +
            "τtυuχxωwηnςsЁЕёеЇІїіЙИйиЍИѝиЀЕѐеЃГѓгЌКќк\u0387·ЎУўуҐГґгЄEєeУYЗ3з3Ьbьbб6пnкkДΔЛΛ" +
            "⏸\"■#□o●o○o✓v✗x⚠!★*♪~♥*⚡!⌛%↵<↕|↔-▁_▂_▃_▄=▅=▆#▇#▀\"▏|▍|▌|▊#▐|░.▒:▓#";

        /// <summary>The Latin letter with the same sound.</summary>
        public const string Transliterations =
            "БBГGИIПPФFЭEЮUгgдdиiлlфfэeюuΓGΔDΛLΠPΣSΦFΩOΞXγgδdζzλlπpσsφfξx";

        /// <summary>The best that one Latin character can do, where the sound needs two.</summary>
        public const string Rough =
            "ЖJЦCЧ4ШWЩWЪ'ЫYЯRжjцcч4шwщwъ'ыiяRΘQΨYθqψy½/¼/¾/";

        /// <summary>Katakana with the voicing mark, and without.</summary>
        public const string Voiced =
            "ガカギキグクゲケゴコザサジシズスゼセゾソダタヂチヅツデテドトバハビヒブフベヘボホヴウヷワヸヰヹヱヺヲ";

        /// <summary>Katakana with the semi-voicing mark, and without.</summary>
        public const string SemiVoiced =
            "パハピヒプフペヘポホ";
    }
}
