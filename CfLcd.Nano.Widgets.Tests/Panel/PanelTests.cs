using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class PanelTests
    {
        [TestMethod]
        public void PagesRotateAndFollowTheKeys()
        {
            PanelRig rig = new("cfa533");
            rig.Panel.ShowPages(new Widget[] { new Label(0, 0, 3, "One") }, new Widget[] { new Label(0, 1, 3, "Two") }, new Widget[] { new Label(0, 0, 5, "Three") });
            rig.Panel.RotateAfter = 1000;
            rig.Expect("One");
            rig.Run(1000);
            rig.Expect(string.Empty, "Two");
            rig.Type("LU");
            rig.Run(700);
            rig.Expect("Three");
            rig.Run(200);
            rig.Expect("One");
            rig.Panel.PageKeys = Key.Right;
            rig.Panel.KeyPressed += (_, key) => rig.Rig.Log("page got " + Rig.NameOf(key));
            rig.Type("DR");
            Assert.AreEqual(1, rig.Panel.PageIndex);
            Assert.Contains("page got Down", rig.Rig.TakeEvents());
        }

        [TestMethod]
        public void AListWrapsOnAPressButNotOnARepeat()
        {
            PanelRig rig = PanelRig.InMenu("cfa533", new MenuItem("One"), new MenuItem("Two"));
            rig.Panel.WrapsAround = true;
            rig.Type("U");
            rig.Expect(" One", ">Two");
            rig.Hold(Key.Down, 700);
            rig.Expect(" One", ">Two");
        }

        [TestMethod]
        public void ALongPressIsNotAlsoAShortOne()
        {
            PanelRig rig = new("cfa533", new Label(0, 0, 4, "Page"));
            rig.Panel.Menu = new Menu("Menu", new MenuItem("Item"));
            string heard = string.Empty;
            rig.Panel.KeyLongPressed += (_, key) => heard += "long " + Rig.NameOf(key) + ";";
            rig.Panel.Activity += (_, key) => heard += Rig.NameOf(key) + ";";
            rig.Hold(Key.Enter, 2000);
            rig.Expect("Page");
            rig.Hold(Key.Enter, 300);
            rig.Type("D");
            rig.Expect(">Item");
            Assert.AreEqual("Enter;long Enter;Enter;Down;", heard);
        }

        [TestMethod]
        public void ADetachedPanelLeavesTheScreenTheKeysAndTheLight()
        {
            NumberItem item = new("Count", 0, 0, 9);
            PanelRig rig = PanelRig.InMenu("cfa533", item);
            rig.Panel.DimAfter = 500;
            rig.Type("EU");
            rig.Run(700);
            rig.Panel.Detach();
            rig.Rig.Screen.Clear();
            rig.Rig.Screen.Write(0, 0, "Mine");
            rig.Panel.ShowMessage(new PanelMessage("Later", 300));
            rig.Type("EE");
            rig.Run(700);
            rig.Expect("Mine");
            Assert.AreEqual(0, item.Value);
            Assert.AreEqual(100, rig.Rig.Module.Backlight);
            Assert.AreEqual((int)CursorStyle.None, (int)rig.Rig.Module.CursorStyle);
            rig.Panel.Attach();
            rig.Expect("Later");
            rig.Run(300);
            rig.Expect("Page");
        }

        [TestMethod]
        public void AnEncoderReachesEverything()
        {
            NumberItem number = new("Level", 5, 0, 9);
            TextItem text = new("Name", "AB", 2);
            AddressItem address = new("IP", "0.0.0.0");
            ChoiceItem choice = new("Mode", 0, "Auto", "Heat", "Cool");
            PanelRig rig = new("cfa632", new Label(0, 0, 4, "Page"));
            rig.Panel.KeyLayout = KeyLayout.Encoder;
            rig.Panel.Menu = new Menu("Menu", number, choice, new Menu("More", text, address));
            rig.Work("..++.+.+.+..+.++.+.");
            rig.Work("...........+.+");
            rig.Expect(" IP~0.0.0.1▲", ">Back");
            rig.Work(".---.+");
            rig.Expect("Level", "8");
            rig.Panel.Press(Key.Enter);
            rig.Run(900);
            rig.Panel.Release(Key.Enter);
            rig.Work("+++.");
            rig.Expect("Page");
            Assert.AreEqual("7 1 BD", number.Value + " " + choice.Value + " " + text.Value);
        }

        [TestMethod]
        [DataRow((int)KeyLayout.FourKeys, "EEUEUCUEUEC")]
        [DataRow((int)KeyLayout.Arrows, "RRURULURURL")]
        public void FourKeysReachEveryPart(int layout, string keys)
        {
            TextItem text = new("Name", "AA", 2);
            PanelRig rig = new("cfa533", new Label(0, 0, 4, "Page"));
            rig.Panel.KeyLayout = (KeyLayout)layout;
            rig.Panel.Menu = new Menu("Menu", text);
            rig.Type(keys);
            rig.Expect("Page");
            Assert.AreEqual("CC", text.Value);
        }

        [TestMethod]
        public void ACfa631ReachesEveryPartWithNoSetUp()
        {
            TimeItem time = new("Clock", 1, 1);
            PanelRig.InMenu("cfa631", time).Type("EUEUE");
            Assert.AreEqual("2:2", time.Hour + ":" + time.Minute);
        }

        [TestMethod]
        public void OwnButtonsRepeatButDoNothingInAMenuThatCannotBeSeen()
        {
            NumberItem item = new("Count", 0, 0, 99);
            PanelRig rig = PanelRig.InMenu("cfa533-i2c", item);
            rig.Run(100);
            rig.Work(".");
            rig.Panel.Press(Key.Up);
            rig.Run(700);
            rig.Panel.Release(Key.Up);
            rig.Rig.Cable.IsPlugged = false;
            rig.Run(2000);
            rig.Work("+.");
            Assert.AreEqual(3, item.Value);
            Assert.IsTrue(item.IsEditing);
        }

        [TestMethod]
        public void PostedWorkRunsInOrderAtTheNextPollAndOutlivesAThrow()
        {
            PanelRig rig = new("cfa533");
            string ran = "";
            Assert.IsTrue(rig.Panel.Post(() => throw new System.InvalidOperationException()));
            for (int index = 1; index <= 16; index++)
            {
                char letter = (char)('a' + index - 1);
                Assert.IsTrue(rig.Panel.Post(() => ran += letter) == index < 16);
            }

            Assert.ThrowsException(typeof(System.InvalidOperationException), rig.Panel.Poll);
            rig.Panel.Poll();
            Assert.AreEqual("abcdefghijklmno", ran);
        }

        [TestMethod]
        public void EveryWordAndThePointChangeInPlace()
        {
            PanelRig rig = new("cfa635", new Label(0, 0, 8, "Yes"), new NumberLabel(0, 1, 8, () => 215, 1, "h"));
            rig.Panel.Menu = new Menu("Menu", new ToggleItem("Pump", true), new NumberItem("Run", 15, 0, 99, 1, 1, "h"), new ActionItem("Stop", _ => { }, "Sure?"));
            rig.Expect("Yes", "   21.5h");
            rig.Panel.Translator = text => text switch { "Yes" => "Ja", "No" => "Nein", "On" => "Ein", "Pump" => "Pumpe", "h" => "Std", "Sure?" => "Sicher?", _ => null };
            rig.Rig.Screen.UsesDecimalComma = true;
            rig.Expect("Ja", " 21,5Std");
            rig.Type("E");
            rig.Expect(">Pumpe~Ein", " Run~1,5Std", " Stop");
            rig.Type("DDE");
            rig.Expect("Sicher?", ">Nein      Ja");
            rig.Panel.ShowMessage(new PanelMessage("Pump"));
            rig.Expect("Pumpe");
            rig.Panel.Translator = null;
            rig.Expect("Pump");
        }

        [TestMethod]
        public void PollForEndsThoughWorkKeepsPostingItself()
        {
            PanelRig rig = new("cfa635");
            rig.Run(500);
            int runs = 0;
            System.Action again = null;
            again = () => runs += rig.Panel.Post(again) ? 1 : 0;
            rig.Panel.Post(again);
            rig.Panel.PollFor(20);
            Assert.IsTrue(runs > 1);
        }
    }
}
