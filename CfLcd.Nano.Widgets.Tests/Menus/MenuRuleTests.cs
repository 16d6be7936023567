using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>Rows that code hides, locks, removes or opens while the user is in the menu.</summary>
    [TestClass]
    public class MenuRuleTests
    {
        [TestMethod]
        [DataRow(false)]
        [DataRow(true)]
        public void AKeyActsOnTheRowThatTheUserSawOrOnNothing(bool hides)
        {
            string ran = "";
            ActionItem stop = new("Stop watering", _ => ran += "stop");
            PanelRig rig = PanelRig.InMenu("cfa533-i2c", stop, new ActionItem("Open all valves", _ => ran += "open"));
            rig.Run(200);
            rig.Expect(">Stop watering", " Open all valves");
            rig.Rig.Module.Tap(Key.Enter);
            stop.IsHidden = hides;
            Assert.IsTrue(hides || rig.Panel.Menu.Remove(stop));
            rig.Run(300);
            rig.Type("E");
            rig.Run(700);
            Assert.AreEqual("", ran);
            rig.Expect(">Open all valves");
            rig.Type("E");
            rig.Run(200);
            Assert.AreEqual("open", ran);
        }

        [TestMethod]
        public void TheSelectionStaysOnItsItemAsOthersAreHidden()
        {
            MenuItem[] items = { new("A"), new("B"), new("C"), new("D"), new("E") };
            PanelRig rig = PanelRig.InMenu("cfa533", items);
            rig.Type("DD");
            rig.Expect(" B~▲", ">C~▼");
            items[0].IsHidden = items[3].IsHidden = true;
            rig.Expect(" B", ">C~▼");
            rig.Type("D");
            rig.Expect(" C~▲", ">E");
            items[3].IsHidden = false;
            rig.Expect(" D~▲", ">E");
            items[1].IsHidden = items[2].IsHidden = items[3].IsHidden = items[4].IsHidden = true;
            rig.Expect("(empty)");
        }

        [TestMethod]
        public void AReadOnlyItemCannotBeChosenAndLosesItsEdit()
        {
            NumberItem level = new("Level", 5, 0, 9);
            PanelRig rig = PanelRig.InMenu("cfa533", level);
            rig.Type("EU");
            level.IsReadOnly = true;
            rig.Run(700);
            rig.Type("EUE");
            rig.Expect("-Level~5");
            Assert.AreEqual(5, level.Committed);
        }

        [TestMethod]
        public void HidingASubmenuClosesWhatIsOpenInIt()
        {
            NumberItem level = new("Level", 5, 0, 9);
            Menu service = new("Service", level);
            PanelRig rig = PanelRig.InMenu("cfa533", service, new MenuItem("Other"));
            rig.Type("EEU");
            service.IsHidden = true;
            rig.Expect(">Other");
            Assert.AreEqual(5, level.Value);
        }

        [TestMethod]
        public void EnterPressedDuringASlowActionDoesNotRunItAgain()
        {
            foreach (string model in new[] { "cfa533-i2c", "cfa635", "lk202" })
            {
                int runs = 0;
                PanelRig rig = null;
                rig = PanelRig.InMenu(model, new ActionItem("Flush", _ =>
                {
                    rig.Rig.Clock.Advance(1000);
                    if (++runs == 1)
                    {
                        rig.Rig.Module.Tap(Key.Enter);
                        rig.Rig.Clock.Advance(1000);
                    }
                }));
                rig.Run(200);
                rig.Type("E");
                rig.Run(2000);
                rig.Run(1000);
                Assert.AreEqual(1, runs, model);
                rig.Type("E");
                rig.Run(200);
                Assert.AreEqual(2, runs, model);
            }
        }

        [TestMethod]
        public void OtherKeysWorkAtOnceAfterASlowAction()
        {
            PanelRig rig = null;
            rig = PanelRig.InMenu("cfa533", new ActionItem("Flush", _ => rig.Rig.Clock.Advance(1000)), new MenuItem("Next"));
            rig.Type("ED");
            rig.Expect(" Flush", ">Next");
        }

        [TestMethod]
        public void CodeOpensAnItemAndGoesBack()
        {
            NumberItem port = new("Port", 80, 1, 9999);
            NumberItem secret = new("Secret", 1, 1, 9);
            PanelRig rig = new("cfa533", new Label(0, 0, 4, "Page"));
            rig.Panel.Menu = new Menu("Top", new PinItem("Service", "1", secret), new Menu("Network", new MenuItem("Name"), port));
            Assert.IsFalse(rig.Panel.Open(secret));
            rig.Expect("Page");
            Assert.IsTrue(rig.Panel.Open(port));
            rig.Run(700);
            rig.Type("U");
            rig.Expect("Port", "81");
            rig.Panel.GoBack();
            rig.Expect(" Name", ">Port~80");
            rig.Panel.GoBack();
            rig.Expect(" Service~→", ">Network~→");
            rig.Panel.GoBack();
            rig.Expect("Page");
        }

        [TestMethod]
        public void AMenuCanBeListedClearedAndTitled()
        {
            PanelRig rig = PanelRig.InMenu("cfa635", new MenuItem("A"), new MenuItem("B"), new MenuItem("C"), new MenuItem("D"));
            Menu menu = rig.Panel.Menu;
            menu.ShowsTitle = true;
            rig.Type("DDD");
            rig.Expect("Menu", " B~▲", " C", ">D");
            Assert.AreEqual("D", menu[3].Label);
            Expect.OutOfRange(() => _ = menu[4]);
            menu.Clear();
            rig.Expect("Menu", "(empty)");
        }

        [TestMethod]
        public void AClickWhoseRowGoesBeforeItsReleaseDoesNothing()
        {
            int runs = 0;
            MenuItem stop = new("Stop");
            PanelRig rig = PanelRig.InMenu("cfa533", stop, new ActionItem("Valves", _ => runs++));
            rig.Panel.KeyLayout = KeyLayout.Encoder;
            rig.Panel.Press(Key.Enter);
            rig.Panel.Poll();
            rig.Panel.Menu.Remove(stop);
            rig.Panel.Release(Key.Enter);
            rig.Run(1000);
            Assert.AreEqual(0, runs);
        }

        [TestMethod]
        public void NeitherCodeNorAPinOpensWhatIsHidden()
        {
            int runs = 0;
            ToggleItem manual = new("Manual", false);
            MenuItem speed = new("Speed") { IsHidden = true };
            manual.Changed += _ => speed.IsHidden = !manual.IsOn;
            PinItem drain = new("Drain", "0", new ActionItem("Drain", _ => runs++) { IsHidden = true });
            PanelRig rig = PanelRig.InMenu("cfa533", manual, speed, drain, new ActionItem("Valves", _ => runs++));
            rig.Type("EU");
            Assert.IsFalse(rig.Panel.Open(speed));
            rig.Run(700);
            rig.Type("DEE");
            rig.Expect(" Manual~Off ", ">Drain~→▼");
            Assert.AreEqual(0, runs);
        }

        [TestMethod]
        public void CodeOpensAnItemBehindAPinOnlyWhileTheUserIsInside()
        {
            NumberItem first = new("First", 1, 0, 9);
            NumberItem deep = new("Deep", 2, 0, 9);
            NumberItem inner = new("Inner", 3, 0, 9);
            Menu service = new("Service", first, new Menu("More", deep), new PinItem("Factory", "5", new Menu("Factory", inner)));
            PanelRig rig = PanelRig.InMenu("cfa533", new PinItem("Service", "0", service));
            rig.Type("E");
            Assert.IsFalse(rig.Panel.Open(deep));
            rig.Type("EEU");
            Assert.IsFalse(rig.Panel.Open(inner));
            rig.Expect("First", "2");

            Assert.IsTrue(rig.Panel.Open(deep));
            rig.Expect("Deep", "2");
            Assert.AreEqual(1, first.Value);
            Assert.IsTrue(rig.Panel.Open(service));
            rig.Expect(">First~1 ", " More~→▼");
            rig.Panel.GoBack();
            Assert.IsFalse(rig.Panel.Open(deep));
        }
    }
}
