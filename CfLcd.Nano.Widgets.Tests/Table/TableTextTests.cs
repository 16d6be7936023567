using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>The text that a table reads and writes, as docs/settings.md gives it.</summary>
    [TestClass]
    public class TableTextTests
    {
        private const string Refused = "refused";

        // A line, then how its setting reads afterwards.
        private static readonly string[] Cases =
        {
            "n=22.5|22.5", "n = 22,5|22.5", "N=+22.50 # warm|22.5", "n=22|22.0", "n=-.5|-0.5", "n=\u22125|-5.0", "n=\"22.5\"|22.5", "\uFEFFn=\t7\u00A0\r|7.0",
            "n=22.3|refused", "n=22.55|refused", "n=30.5|refused", "n=1,000|refused", "n=1.2.5|refused", "n=|refused", "n=-|refused", "n=2e1|refused",
            "n=22.5°C|refused", "n=4294967511|refused", "n=99999999999999999999|refused",
            "t=ON|on", "t=shut|off", "t=Open|on", "t=1|on", "t=False|off", "t=2|refused", "t=|refused",
            "c=boost|Boost", "c=BÜRO # desk|Büro", "c=Pump #2|Pump #2", "c=MW|MW", "c=mW|mW", "c=mw|refused", "c=1|refused",
            "h=6:05|06:05", "h=23:59:00|23:59", "h=24:00|refused", "h=6:5|refused", "h=6:60|refused", "h=6|refused", "h=6:30 PM|refused", "h=6:30:10|refused",
            "d=2028-2-29|2028-02-29", "d=2027-02-29|refused", "d=30-06-2027|refused", "d=06/07/2027|refused", "d=27-06-30|refused",
            "a=192.168.001.010|192.168.1.10", "a=10.0.0.256|refused", "a=10.0.7|refused", "a=10.0.0.7.|refused",
            "x=a=b#c|a=b#c", "x=|", "x=\" a\" # note| a", "x=Küche|Küche", "x=C:\\new|C:\\new", "x=\"\\u00E9\\\"\"|é\"",
            "x=Pump #2|refused", "x=“a”|refused", "x=\"a|refused", "x=\"a\" b|refused", "x=\"\\q\"|refused", "x=\"\\u0000\"|refused", "x=\"\\ud83c\"|refused",
            "x=K\uFFFDche|refused", "x=123456789|refused",
        };

        [TestMethod]
        public void EachLineIsReadAsAPersonMeantItOrRefused()
        {
            foreach (string each in Cases)
            {
                string[] parts = each.Split('|');
                SettingsTable table = Make();
                bool isRead = table.TryImport("# settings\n\n" + parts[0], out string reason);
                Assert.AreEqual(parts[1], isRead ? table.GetText(table.Find(parts[0].Split('=')[0])) : Refused, each);
                Assert.IsTrue(isRead || reason.IndexOf("Line 3: ") == 0, reason);
            }
        }

        [TestMethod]
        public void AnyTextSurvivesOnOneLineOfAscii()
        {
            foreach (string text in new[] { "a\nn=30", "\r\t", " #\"\\", "Ж é", "🏠", "\"a\"", "\\u0041", string.Empty })
            {
                SettingsTable table = Make();
                Assert.IsTrue(table.TrySetText(table.Find("x"), text, out _), text);
                string exported = table.Export();
                Assert.AreEqual(table.Count + 1, exported.Split('\n').Length, text);
                foreach (char character in exported.ToCharArray())
                {
                    Assert.IsTrue(character is '\n' or (>= ' ' and <= '~'), text);
                }

                SettingsTable other = Make();
                Assert.IsTrue(other.TryImport(exported, out string reason), reason);
                Assert.AreEqual(table.GetText(table.Find("x")), other.GetText(other.Find("x")));
                Assert.AreEqual("21.5", other.GetText(other.Find("n")));
            }
        }

        [TestMethod]
        public void AnExportDoesNotFollowThePanelsLanguage()
        {
            PanelRig rig = new("cfa533");
            rig.Panel.Translator = _ => "Ein";
            rig.Rig.Screen.UsesDecimalComma = true;
            Assert.AreEqual("n=21.5\nt=off\nc=\"B\\u00fcro\"\nh=06:30\nd=2027-06-30\na=10.0.0.7\nx=Shed\n", Make(rig.Panel).Export());
        }

        private static SettingsTable Make(Panel panel = null) => new(
            panel ?? new Panel(new Rig("cfa632").Lcd),
            new NumberItem("N", 215, -50, 300, 5, 1, "°C") { Id = 1, Name = "n" },
            new ToggleItem("T", false, "Shut", "Open") { Id = 2, Name = "t" },
            new ChoiceItem("C", 1, "Boost", "Büro", "Pump #2", "mW", "MW") { Id = 3, Name = "c" },
            new TimeItem("H", 6, 30) { Id = 4, Name = "h" },
            new DateItem("D", 2027, 6, 30) { Id = 5, Name = "d" },
            new AddressItem("A", "10.0.0.7") { Id = 6, Name = "a" },
            new TextItem("X", "Shed", 8) { Id = 7, Name = "x" });
    }
}
