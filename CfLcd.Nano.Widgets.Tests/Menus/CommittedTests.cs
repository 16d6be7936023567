using System;
using System.Threading;
using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>The value that a machine goes by, beside the one being edited.</summary>
    [TestClass]
    public class CommittedTests
    {
        [TestMethod]
        public void AnEditTouchesNoCommittedValueUntilEnter()
        {
            SettingItem[] items =
            {
                new NumberItem("N", 10, 0, 99), new ChoiceItem("C", 0, "A", "B"), new ToggleItem("T", false), new AddressItem("A", "0.0.0.1"),
                new TimeItem("T", 6, 30), new DateItem("D", 2026, 12, 24),
            };
            int[] before = { 10, 0, 0, 1, 390, 20261224 };
            int[] after = { 11, 1, 1, (100 << 24) + 1, 450, 20271224 };
            for (int index = 0; index < items.Length; index++)
            {
                PanelRig rig = PanelRig.InMenu("cfa533", items[index]);
                rig.Type("EU");
                Assert.AreEqual(before[index], items[index].Committed);
                rig.Type("E");
                Assert.AreEqual(after[index], items[index].Committed);
            }
        }

        [TestMethod]
        public void WhatCodeSetsDuringAnEditIsTheValueToReturnTo()
        {
            int accepted = 0;
            NumberItem item = new("Level", 10, 0, 100, step: 50);
            item.Accepted += _ => accepted++;
            PanelRig rig = PanelRig.InMenu("cfa533", item);
            rig.Type("E");
            item.Value = 60;
            rig.Type("UC");
            Assert.AreEqual(60, item.Value);

            item.Value = 10;
            rig.Type("E");
            item.Value = 60;
            rig.Type("DE");
            Assert.AreEqual(10, item.Committed);
            Assert.AreEqual(1, accepted);
        }

        [TestMethod]
        public void AValueThatAChangedHandlerCorrectsIsStillOnlyAnEdit()
        {
            NumberItem low = new("Low", 10, 0, 99);
            low.Changed += _ => low.Value = low.Value > 11 ? 11 : low.Value;
            PanelRig rig = PanelRig.InMenu("cfa533", low);
            rig.Type("EUU");
            rig.Expect("Low", "11");
            Assert.AreEqual(10, low.Committed);
            rig.Type("C");
            Assert.AreEqual(10, low.Value);
        }

        [TestMethod]
        public void AnotherThreadsValueIsCommittedEvenWhileAKeyIsBeingHandled()
        {
            NumberItem level = new("Level", 10, 0, 99);
            level.Changed += _ =>
            {
                Thread remote = new(() => level.Value = 60);
                remote.Start();
                remote.Join();
            };
            PanelRig.InMenu("cfa533", level).Type("EU");
            Assert.AreEqual(60, level.Committed);
        }

        [TestMethod]
        public void ATextKeepsItsEmojiThroughAnEdit()
        {
            TextItem name = new("Name", "Home 🏠", 8);
            Assert.AreEqual("Home 🏠", name.Value);
            PanelRig rig = PanelRig.InMenu("cfa533", name);
            rig.Type("EU");
            Assert.AreEqual("Home 🏠", name.Committed);
            rig.Type("E");
            Assert.AreEqual("Iome 🏠", name.Committed);
        }

        [TestMethod]
        public void ARefusedValueLeavesTheEditorOpenWithTheReason()
        {
            NumberItem low = new("Low", 10, 0, 99);
            low.Validate = _ => low.Value > 11 ? "Must be under 12" : null;
            PanelRig rig = PanelRig.InMenu("cfa533", low);
            rig.Type("EUUE");
            rig.Expect("Must be under 12", "12");
            Assert.AreEqual(10, low.Committed);
            rig.Type("D");
            rig.Expect("Low", "11");
            rig.Type("E");
            Assert.AreEqual(11, low.Committed);
        }

        [TestMethod]
        [DataRow(false)]
        [DataRow(true)]
        public void ACheckThatThrowsOrGoesBackCancelsTheEdit(bool throws)
        {
            NumberItem low = new("Low", 10, 0, 99);
            PanelRig rig = PanelRig.InMenu("cfa533", low);
            low.Validate = _ =>
            {
                if (throws)
                {
                    throw new InvalidOperationException();
                }

                rig.Panel.GoBack();
                return null;
            };
            rig.Type("EU");
            if (throws)
            {
                Assert.ThrowsException(typeof(InvalidOperationException), () => rig.Type("E"));
            }
            else
            {
                rig.Type("E");
            }

            rig.Expect(">Low~10");
            Assert.IsFalse(low.IsEditing);
        }

        [TestMethod]
        [DataRow("C", 10, 0)]
        [DataRow("E", 12, 1)]
        public void ALoopThatWritesBackWhatShowsLeavesAnEditAlone(string lastKey, int committed, int accepts)
        {
            int accepted = 0;
            NumberItem item = new("Level", 10, 0, 99);
            item.Accepted += _ => accepted++;
            PanelRig rig = PanelRig.InMenu("cfa533", item);
            foreach (string key in new[] { "E", "U", "U", lastKey })
            {
                Assert.AreEqual(10, item.Committed);
                rig.Type(key);
                item.Value = item.Value < 5 ? 5 : item.Value;
            }

            Assert.AreEqual(committed, item.Committed);
            Assert.AreEqual(committed, item.Value);
            Assert.AreEqual(accepts, accepted);
        }

        [TestMethod]
        public void WritingBackATextOrADateLeavesItsEditAlone()
        {
            TextItem name = new("Name", "A 🏠", 8);
            PanelRig.InMenu("cfa533", name).Type("EU");
            name.Value += " ";
            Assert.AreEqual("A 🏠", name.Committed);
            name.Value = "B";
            Assert.AreEqual("B", name.Committed);

            DateItem date = new("Date", 2027, 1, 31);
            PanelRig rig = PanelRig.InMenu("cfa533", date);
            rig.Type("ERU");
            date.Set(date.Year, date.Month, date.Day);
            rig.Type("U");
            Assert.AreEqual(31, date.Day);
            Assert.AreEqual(20270131, date.Committed);
        }

        [TestMethod]
        [DataRow("Too high")]
        [DataRow("")]
        public void ACheckThatReopensItsItemBeginsANewEdit(string refusal)
        {
            NumberItem low = new("Low", 10, 0, 99);
            PanelRig rig = PanelRig.InMenu("cfa533", low);
            low.Validate = _ => low.Value > 11 && rig.Panel.Open(low) && refusal.Length > 0 ? refusal : null;
            for (int tries = 0; tries < 2; tries++)
            {
                rig.Type(tries == 0 ? "EUU" : "UU");
                Assert.AreEqual(10, low.Committed);
                rig.Type("E");
                rig.Run(700);
                rig.Expect(refusal.Length > 0 ? refusal : "Low", "10");
            }

            rig.Type("UE");
            Assert.AreEqual(11, low.Committed);
        }
    }
}
