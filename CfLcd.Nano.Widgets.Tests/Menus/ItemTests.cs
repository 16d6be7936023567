using System;
using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class ItemTests
    {
        [TestMethod]
        public void APinIsMaskedAndLocksAgainOnLeaving()
        {
            PinItem pin = new("Service", "192", new Menu("Service", new MenuItem("Secret")));
            int rejections = 0;
            pin.Rejected += _ => rejections++;
            PanelRig rig = PanelRig.InMenu("cfa533", pin);
            rig.Type("EUED");
            rig.Expect("Service", "*9*");
            rig.Type("EUE");
            rig.Expect("Wrong PIN", "0**");
            rig.Type("UEDEUUE");
            rig.Expect(">Secret");
            rig.Type("CEEEE");
            rig.Expect("Wrong PIN", "0**");
            Assert.AreEqual(2, rejections);
            Assert.ThrowsException(typeof(ArgumentException), () => pin.SetPin("12a"));
            Assert.ThrowsException(typeof(ArgumentException), () => pin.SetPin(string.Empty));
        }

        [TestMethod]
        public void AGuardThatLeadsToAnOpenMenuJustCloses()
        {
            PanelRig rig = PanelRig.InMenu("cfa533");
            rig.Panel.Menu.Add(new PinItem("Loop", "0", rig.Panel.Menu));
            rig.Type("EE");
            rig.Expect(">Loop~→");
        }

        [TestMethod]
        public void ATimeGoesRound()
        {
            TimeItem time = new("Clock", 23, 0);
            PanelRig rig = PanelRig.InMenu("cfa533", time);
            rig.Type("EURD");
            rig.Expect("Clock", "00:59");
            Assert.AreEqual(4, rig.Rig.Module.CursorColumn);
            rig.Type("C");
            rig.Expect(">Clock~23:00");
            Assert.ThrowsException(typeof(ArgumentException), () => time.Set(24, 0));
        }

        [TestMethod]
        public void ADateKnowsItsMonthsLength()
        {
            DateItem date = new("Date", 2028, 1, 31);
            PanelRig rig = PanelRig.InMenu("cfa533", date);
            rig.Type("ERU");
            rig.Expect("Date", "2028-02-29");
            rig.Type("LU");
            rig.Expect("Date", "2029-02-28");
            rig.Type("RU");
            rig.Expect("Date", "2029-03-31");
            rig.Type("URUE");
            rig.Expect(">Date~2029-04-01");
            date.Set(2000, 2, 29);
            Assert.ThrowsException(typeof(ArgumentException), () => date.Set(2100, 2, 29));
        }

        [TestMethod]
        public void AnEditorOfYourOwnCanDrawABar()
        {
            PanelRig rig = PanelRig.InMenu("cfa533", new Volume());
            rig.Type("EUU");
            rig.Expect("Volume", "3 ███");
            rig.Type("C");
            rig.Expect(">Volume~1");
        }

        [TestMethod]
        public void AnAcceptedHandlerMayCloseTheMenu()
        {
            NumberItem item = new("Count", 0, 0, 9);
            PanelRig rig = PanelRig.InMenu("cfa533", item);
            item.Accepted += _ => rig.Panel.IsMenuOpen = false;
            rig.Type("EUE");
            rig.Expect("Page");
            Assert.AreEqual(1, item.Value);
        }

        private sealed class Volume : EditorItem
        {
            private int _level = 1;
            private int _old;

            public Volume()
                : base("Volume")
            {
            }

            protected override bool IsModified => _level != _old;

            public override void WriteValue(TextLine value) => value.AddNumber(_level);

            public override void DrawOpen(Screen screen) => new HorizontalBar(2, 1, 10, () => _level, 0, 10).Draw(screen, 0);

            protected override void Remember() => _old = _level;

            protected override void Restore() => _level = _old;

            protected override bool Adjust(int direction, int repeats)
            {
                _level += direction;
                return true;
            }
        }

        [TestMethod]
        public void AnAddressGivesAndTakesItsCommittedValueAsText()
        {
            AddressItem address = new("IP", "10.0.0.7");
            PanelRig rig = PanelRig.InMenu("cfa533", address);
            address.Set("192.168.1.50");
            rig.Type("EU");
            Assert.AreEqual("192.168.1.50 255.168.1.50", address.CommittedText + " " + address.ToString());
            Assert.ThrowsException(typeof(System.ArgumentException), () => address.Set("10.0.0"));
        }

        [TestMethod]
        public void ANameFromOutsideNeedNotBeTranslated()
        {
            PanelRig rig = new("cfa533", new Label(0, 0, 4, () => "On") { IsTranslated = false }, new Label(0, 1, 4, () => "On"));
            rig.Panel.Translator = text => text == "On" ? "Ein" : null;
            rig.Panel.Menu = new Menu("Menu", new ValueItem("On", () => "On") { TranslatesValue = false }, new ToggleItem("On", true) { TranslatesLabel = false });
            rig.Expect("On", "Ein");
            rig.Type("E");
            rig.Expect(">Ein~On", " On~Ein");
            rig.Panel.ShowMessage(new PanelMessage("On") { IsTranslated = false });
            rig.Expect("On", string.Empty);
        }
    }
}
