using CfLcd.Nano.Simulator;
using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class LanguageTests
    {
        [TestMethod]
        [DataRow("Rückkühlung|Größe ändern|Tür öffnen|Zurück")]
        [DataRow("Réglages|Arrêt différé|Fenêtre côté|Mise à zéro")]
        [DataRow("Configuración|Señal válida|Días y año|Menú atrás")]
        [DataRow("Załączenie|Ciśnienie wód|Prędkość|Wyjście źródła")]
        [DataRow("Nastavení času|Otáčky čerpadel|Režim údržby|Zpět a přerušit")]
        [DataRow("Hőmérséklet|Fűtés időzítő|Szivattyú|Kilépés, törlés")]
        [DataRow("Sıcaklık ayarı|Çalışma süresi|Dil değiştir|İptal, dönüş")]
        [DataRow("Setări încălzire|Întârziere|Ieșire|Informații")]
        [DataRow("Температура|Режим работы|Яркость экрана|Общий выход")]
        [DataRow("Налаштування|Вологість їжі|Ґрунт, живлення|Є помилка, вихід")]
        [DataRow("Θερμοκρασία|Ρυθμίσεις ώρας|Ψύξη, φωτισμός|Έξοδος, βλάβη")]
        public void AMenuHasNoQuestionMarkOnAnyRom(string labels)
        {
            foreach (CharacterRom rom in new[] { CharacterRom.Japanese, CharacterRom.Crystalfontz, RomOf(Lk202Rom.European), RomOf(Lk202Rom.Common) })
            {
                for (int rows = 2; rows <= 4; rows += 2)
                {
                    AnyDisplay display = new(rows == 2 ? 16 : 20, rows, rom);
                    Panel panel = new(new CustomModule(display, new VirtualClock())) { Menu = new Menu(string.Empty) };
                    foreach (string label in labels.Split('|'))
                    {
                        panel.Menu.Add(new NumberItem(label, 1, 0, 9));
                    }

                    panel.IsMenuOpen = true;
                    for (int position = 0; position < 4; position += rows)
                    {
                        panel.PollFor(50);
                        Assert.AreEqual(string.Empty, display.FindFault(), labels);
                        panel.Tap(Key.Down);
                        panel.Tap(Key.Down);
                        panel.Tap(Key.Down);
                    }
                }
            }
        }

        [TestMethod]
        [DataRow("cfa533", "Załączenie", "Załączenie", 2)]
        [DataRow("cfa533", "Температура", "Teмпepaтypa", 3)]
        [DataRow("cfa635", "ПРОГРАММА", "ΠPOΓPAMMA", 0)]
        [DataRow("cfa533", "ΘΕΡΜΟΚΡΑΣΙΑ", "ΘEPMOKPAΣIA", 1)]
        [DataRow("cfa533", "ポンプ\u3000ガス\u3000データ", "ﾎﾟﾝﾌﾟ ｶﾞｽ ﾃﾞｰﾀ", 0)]
        [DataRow("cfa533", "みず", "ﾐｽﾞ", 0)]
        [DataRow("cfa533", "２５ＯＫ℃…™", "25OK℃…™", 3)]
        [DataRow("lk202", "21.5°C Grüße", "21.5°C Grüße", 3)]
        public void UsesTheRomWhereItCanAndGlyphsForTheRest(string model, string text, string shown, int glyphs)
        {
            Rig rig = Open(model);
            Assert.AreEqual(shown.Length, rig.Screen.Write(0, 0, text));
            Assert.AreEqual(shown.Length, Screen.Measure(text));
            rig.Flush();
            rig.ExpectRows(shown);
            int used = 0;
            for (int slot = 0; slot < Screen.GlyphCount; slot++)
            {
                used += rig.Screen.Glyphs.Bitmaps[slot] != 0 ? 1 : 0;
            }

            Assert.AreEqual(glyphs, used);
        }

        [TestMethod]
        public void TheSimulatorKnowsTwinsForWhatTheyAre()
        {
            Rig rig = Open("cfa533");
            rig.Screen.Write(0, 0, "Температура");
            rig.Flush();
            Assert.IsTrue(rig.Module.Shows(0, "Температура"));
            Assert.IsFalse(rig.Module.Shows(0, "Температуры"));
            Assert.IsFalse(rig.Module.Shows(0, "Темп"));
        }

        [TestMethod]
        [DataRow("Температура воды", "TeMnepaTypa Bodi")]
        [DataRow("Θέση ℃…™", "Qεσn C.T")]
        public void WithNoGlyphsTextIsStillReadable(string text, string shown)
        {
            Rig rig = Rig.Open("cfa533");
            rig.Screen.Write(0, 0, text);
            rig.Flush();
            rig.ExpectRows(shown);
        }

        [TestMethod]
        public void TheNeediestLettersGetTheSlotsWhateverTheOrder()
        {
            Rig rig = Open("cfa533");
            rig.Screen.Write(0, 0, "ąćęłńśźż");
            rig.Flush();
            rig.Screen.Write(0, 1, "жд\\");
            rig.Flush();
            rig.ExpectRows("ąćęłńszz", "жд\\");
        }

        [TestMethod]
        [DataRow(0)]
        [DataRow(1)]
        public void APageDrawnOnceGetsItsGlyphsWhenTheSlotsAreFree(int polls)
        {
            foreach (string model in "cfa533-i2c lk202".Split(' '))
            {
                Rig rig = Open(model);
                rig.Screen.WriteRow(0, "ąćęłńśźż");
                rig.Flush();
                rig.Screen.WriteRow(0, "бгджзийл");
                if (polls == 1)
                {
                    rig.Run(500);
                }
                else
                {
                    rig.Flush();
                }

                rig.ExpectRows("бгджзийл");
            }
        }

        [TestMethod]
        public void AScreenThatIsShortOfSlotsStaysStill()
        {
            Rig rig = Open("cfa533");
            for (int frame = 0; frame < 4; frame++)
            {
                rig.TakeSent();
                rig.Screen.Clear();
                rig.Screen.Write(0, 0, "бвгджзийклмнптфц");
                rig.Screen.DrawGlyph(0, 1, 0x1F, '_');
                rig.Flush();
            }

            rig.ExpectSent(string.Empty);
        }

        [TestMethod]
        public void LettersNeverDisturbABarOrTheUsersGlyph()
        {
            int dots = 5;
            PanelRig rig = new("cfa533", new Label(0, 0, 16, "бвгджзийклмнптфц"), new HorizontalBar(0, 1, 4, () => dots, 0, 20));
            rig.Panel.RefreshInterval = 0;
            rig.Panel.Poll();
            rig.Rig.Screen.DefineGlyph(7, Hex.Parse("01 02 03 04 05 06 07 08"));
            rig.Run(1000);
            string letters = rig.Rig.Module.GetRow(0);
            for (dots = 6; dots < 15; dots++)
            {
                rig.Run(70);
                Assert.AreEqual((dots < 10 ? "█" : "██") + " ▏▎▍▌"[dots % 5], rig.Rig.Module.GetRow(1).Substring(0, 1 + (dots / 5)));
                Assert.AreEqual(letters, rig.Rig.Module.GetRow(0));
            }

            Assert.AreEqual("01 02 03 04 05 06 07 08", Hex.Of(rig.Rig.Module.GetGlyph(7)));
        }

        [TestMethod]
        public void AGlyphDrawnOnceTakesItsSlotFromTheLetters()
        {
            Rig rig = Open("cfa533");
            rig.Screen.WriteRow(0, "пфцчшщыэ");
            rig.Flush();
            for (int column = 0; column < 6; column++)
            {
                rig.Screen.DrawGlyph(column, 1, 0x1F, '*');
            }

            rig.Screen.Write(5, 1, "*");
            rig.Run(500);
            rig.ExpectRows("nфцчшщыe", "▁▁▁▁▁*");
        }

        [TestMethod]
        public void LettersGetTheSlotsBackOnceTheGlyphsHaveGone()
        {
            Rig rig = Open("cfa533");
            for (int column = 0; column < 7; column++)
            {
                rig.Screen.DrawGlyph(column, 0, column + 1, '*');
            }

            rig.Screen.WriteRow(1, "ł");
            rig.Flush();
            rig.Screen.WriteRow(0, string.Empty);
            rig.Screen.WriteRow(1, "Załączenie Жyк");
            rig.Flush();
            rig.ExpectRows(string.Empty, "Załączenie Жyк");
        }

        [TestMethod]
        public void PlainTextOverAStandInIsNotUpgraded()
        {
            Rig rig = Open("cfa533");
            rig.Screen.WriteRow(0, "бгджзифлł");
            rig.Flush();
            rig.Screen.WriteRow(0, "        l");
            rig.Run(300);
            rig.ExpectRows("        l");
        }

        [TestMethod]
        public void DecomposedFormsGiveTheSameCells()
        {
            Rig rig = Open("cfa533");
            rig.Screen.Write(0, 0, "ążțйїάΐガパで");
            rig.Screen.Write(0, 1, "a\u0328z\u0307t\u0326и\u0306і\u0308α\u0301ι\u0308\u0301カ\u3099ハ\u309Aて\u3099");
            rig.Flush();
            rig.ExpectRows("ążțйїάΐｶﾞﾊﾟﾃﾞ", "ążțйїάΐｶﾞﾊﾟﾃﾞ");
        }

        [TestMethod]
        public void TwoCellCharactersAreAlignedAndClipped()
        {
            Rig rig = Open("cfa533");
            rig.Screen.WriteRow(0, "ガス", Alignment.Right);
            rig.Screen.WriteRow(1, "................");
            rig.Screen.Write(-1, 1, "ガス");
            rig.Screen.Write(4, 1, "スガス", 2);
            rig.Screen.Write(8, 1, 'ガ');
            rig.Flush();
            rig.ExpectRows("             ｶﾞｽ", "ﾞｽ..ｽｶ..ｶﾞ......");
        }

        [TestMethod]
        public void TwoCellCharactersScrollWrapAndFitMenus()
        {
            TextConsole console = new(8, 0, 4, 2);
            PanelRig rig = new("cfa533", new Marquee(0, 0, 4, "ガスデータ", 1000), console);
            console.Write("アイウガス");
            rig.Expect("ｶﾞｽﾃ    ｱｲｳ", "        ｶﾞｽ");
            rig.Run(1000);
            rig.Expect("ﾞｽﾃﾞ    ｱｲｳ", "        ｶﾞｽ");
            rig.Panel.Menu = new Menu(string.Empty, new TextItem("データ", "ガス", 2), new ChoiceItem("ポンプ", 0, "ジドウ"));
            rig.Type("E");
            rig.Expect(">ﾃﾞｰﾀ~ｶﾞｽ", " ﾎﾟﾝﾌﾟ~ｼﾞﾄﾞｳ");
            rig.Type("ER");
            rig.Expect("ﾃﾞｰﾀ", "ｶﾞｽ");
            Assert.AreEqual(2, rig.Rig.Module.CursorColumn);
        }

        [TestMethod]
        public void CommonSymbolsAndPartBlocksHaveAShapeAndAStandIn()
        {
            foreach (char symbol in "⏸⏹■►✓✗⚠●★♪▁▂▃▄▅▆▇▏▎▍▌▋▊▉▀▐░▒▓✔◄○".ToCharArray())
            {
                Screen plain = new(1, 1);
                plain.Write(0, 0, symbol);
                Assert.IsTrue(plain.GetCode(0, 0) is > ' ' and not '?', "stand-in for " + (int)symbol);
                Screen borrowing = new(1, 1) { GlyphSource = ExtraCharacters.Find };
                borrowing.Write(0, 0, symbol);
                Assert.IsTrue(borrowing.GetCode(0, 0) < Screen.GlyphCount, "shape for " + (int)symbol);
            }
        }

        private static Rig Open(string model)
        {
            Rig rig = Rig.Open(model);
            rig.Screen.GlyphSource = ExtraCharacters.Find;
            return rig;
        }

        private static CharacterRom RomOf(Lk202Rom rom)
        {
            VirtualClock clock = new();
            return new Lk202(new SimulatedLk202(clock).SerialLink, clock, rom: rom).Screen.Rom;
        }

        /// <summary>No module has every ROM at both sizes.</summary>
        private sealed class AnyDisplay : DisplayProtocol
        {
            private readonly byte[] _cells;
            private readonly int _columns;
            private int _definedSlots;

            public AnyDisplay(int columns, int rows, CharacterRom rom)
                : base(columns, rows, rom, glyphWidth: 5)
            {
                _columns = columns;
                _cells = new byte[columns * rows];
            }

            public override LcdStatus Connect(int stage) => LcdStatus.Ok;

            public override LcdStatus WriteRun(int column, int row, byte[] codes, int count)
            {
                System.Array.Copy(codes, 0, _cells, (row * _columns) + column, count);
                return LcdStatus.Ok;
            }

            public override LcdStatus DefineGlyph(int slot, byte[] rows)
            {
                _definedSlots |= 1 << slot;
                return LcdStatus.Ok;
            }

            public string FindFault()
            {
                for (int cell = 0; cell < _cells.Length; cell++)
                {
                    int code = _cells[cell];
                    if (code == '?' || (code < Screen.GlyphCount && (_definedSlots & (1 << code)) == 0) || (cell % _columns == 1 && code == ' '))
                    {
                        return "code " + code + " in cell " + cell;
                    }
                }

                return string.Empty;
            }
        }
    }
}
