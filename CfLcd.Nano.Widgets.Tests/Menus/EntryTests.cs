using System;
using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>Entering long numbers, text and a new PIN in few keys.</summary>
    [TestClass]
    public class EntryTests
    {
        [TestMethod]
        [DataRow((int)KeyLayout.SixKeys, "R", "E")]
        [DataRow((int)KeyLayout.FourKeys, "E", "E")]
        [DataRow((int)KeyLayout.Arrows, "R", "R")]
        [DataRow((int)KeyLayout.Encoder, ".", ".")]
        public void SixDigitsTakeAtMostThirtySevenPresses(int layout, string next, string enter)
        {
            NumberItem code = new("Code", 0, 0, 999_999) { EditsByDigit = true };
            PanelRig rig = PanelRig.InMenu("cfa533", code);
            rig.Panel.KeyLayout = (KeyLayout)layout;

            // Each digit is as far from its goal as it can be: five up, and then five down through zero.
            bool isEncoder = layout == (int)KeyLayout.Encoder;
            Assert.IsTrue(CountPresses(rig, '5', isEncoder ? "+" : "U", next, enter) <= 37, "Up took too many.");
            Assert.AreEqual(555_555, code.Committed);
            code.Value = 222_222;
            Assert.IsTrue(CountPresses(rig, '7', isEncoder ? "-" : "D", next, enter) <= 37, "Down took too many.");
            Assert.AreEqual(777_777, code.Committed);
        }

        [TestMethod]
        public void ADigitGoesRoundWithinTheRange()
        {
            NumberItem port = new("Port", 80, 1, 65_535) { EditsByDigit = true };
            PanelRig rig = PanelRig.InMenu("cfa533", port);
            rig.Type("ED");
            rig.Expect("Port", "60080");
            rig.Type("URDD");
            rig.Expect("Port", "08080");
            Assert.AreEqual(1, rig.Rig.Module.CursorColumn);
            rig.Type("E");
            Assert.AreEqual(8080, port.Committed);
        }

        [TestMethod]
        public void ASignAPointAndAStepAreKept()
        {
            NumberItem frost = new("Frost", 0, -200, 150, 5, 1, "C") { EditsByDigit = true };
            PanelRig rig = PanelRig.InMenu("cfa533", frost);
            rig.Type("EU");
            rig.Expect("Frost", "-00.0C");
            rig.Type("RURUURU");
            rig.Expect("Frost", "-12.5C");
            Assert.AreEqual(4, rig.Rig.Module.CursorColumn);
            Assert.ThrowsException(typeof(InvalidOperationException), () => new NumberItem("Thirds", 0, 0, 99, 3).EditsByDigit = true);
        }

        [TestMethod]
        [DataRow((int)KeyLayout.SixKeys)]
        [DataRow((int)KeyLayout.FourKeys)]
        public void TextIsDeletedClearedAndAddedTo(int layout)
        {
            TextItem name = new("Name", "Shed", 4) { OffersCommands = true };
            PanelRig rig = PanelRig.InMenu("cfa533", name);
            rig.Panel.KeyLayout = (KeyLayout)layout;
            rig.Type("E");
            rig.Expect("Name", "Shed[Done]");
            rig.Type("DEE");
            rig.Expect("Name", "Sh[Delete]");
            rig.Type("UE");
            Assert.AreEqual("Sh", name.Committed);
            rig.Type("EDDE");
            rig.Expect("Name", "[Done]");
            rig.Type(layout == (int)KeyLayout.SixKeys ? "UUURE" : "UUUEE");
            Assert.AreEqual("B", name.Committed);
        }

        [TestMethod]
        public void MaskedTextShowsOnlyTheCharacterAtTheCursor()
        {
            PanelRig rig = PanelRig.InMenu("cfa533", new TextItem("Key", "abc", 6) { IsMasked = true });
            rig.Expect(">Key~***");
            rig.Type("ER");
            rig.Expect("Key", "*b*");
        }

        [TestMethod]
        public void AUserChangesThePinButCannotEmptyIt()
        {
            Menu service = new("Service");
            PinItem guard = new("Service", "1", service);
            service.Add(guard.GetEditor("New PIN"));
            PanelRig rig = PanelRig.InMenu("cfa533", guard);
            rig.Type("EUE");
            rig.Expect(">New PIN~*");
            rig.Type("EDDEE");
            rig.Expect("Use 1-12 digits", "[Done]");
            rig.Type("UUUUR" + "UURE" + "C");
            rig.Type("EUEE");
            rig.Expect("Wrong PIN", "0*");
            rig.Type("UUEE");
            rig.Expect(">New PIN~**");
        }

        [TestMethod]
        public void ACommandHarmsNoCharacterOnItsWay()
        {
            TextItem name = new("Name", "SHAD", 12) { OffersCommands = true };
            PanelRig rig = PanelRig.InMenu("cfa533", name);
            rig.Type("ELLDDE");
            Assert.AreEqual("SHAD", name.Committed);
            name.Value = "SHEA";
            rig.Type("ELDDDEE");
            Assert.AreEqual("SHE", name.Committed);
            rig.Type("E");
            name.Value = "GREENHOUSE";
            rig.Type("DUE");
            Assert.AreEqual("GREENHOUSE", name.Committed);
        }

        [TestMethod]
        public void ADigitThatMeetsTheEndOfTheRangeStaysOnTheStep()
        {
            PanelRig rig = PanelRig.InMenu("cfa533", new NumberItem("Level", 160, 0, 255, step: 10) { EditsByDigit = true });
            rig.Type("EU");
            rig.Expect("Level", "250");
        }

        // Like a user, it turns each digit until the glass shows the one wanted. It gives up at 100 presses.
        private static int CountPresses(PanelRig rig, char wanted, string turn, string next, string enter)
        {
            int presses = Press(rig, enter);
            for (int digit = 0; digit < 6; digit++)
            {
                while (rig.Rig.Module.GetRow(1)[digit] != wanted && presses < 100)
                {
                    presses += Press(rig, turn);
                }

                presses += Press(rig, digit < 5 ? next : enter);
            }

            return presses;
        }

        private static int Press(PanelRig rig, string keys)
        {
            if (rig.Panel.KeyLayout == KeyLayout.Encoder)
            {
                rig.Work(keys);
            }
            else
            {
                rig.Type(keys);
            }

            rig.Run(110);
            return keys.Length;
        }
    }
}
