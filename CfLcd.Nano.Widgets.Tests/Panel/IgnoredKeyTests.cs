using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>Cases on each side of the rule for ignoring keys.</summary>
    [TestClass]
    public class IgnoredKeyTests
    {
        private static readonly string[] Links = { "cfa533-i2c", "cfa635", "lk202", "lk202-i2c" };

        [TestMethod]
        public void AListThatIsRebuiltKeepsItsSelectionAndEveryKey()
        {
            foreach (string model in Links)
            {
                string ran = "";
                PanelRig rig = PanelRig.InMenu(model);
                Rebuild();
                rig.Run(800);
                foreach (string key in "D E D E U E C".Split(' '))
                {
                    rig.Type(key);
                    rig.Run(100);
                    Rebuild();
                }

                Assert.AreEqual("121", ran, model);
                Assert.IsFalse(rig.Panel.IsMenuOpen, model);

                void Rebuild()
                {
                    rig.Panel.Menu.Clear();
                    foreach (string name in "0 1 2".Split(' '))
                    {
                        rig.Panel.Menu.Add(new ActionItem(name == "0" ? "Stop" : "Start", _ => ran += name));
                    }
                }
            }
        }

        [TestMethod]
        public void ARowThatKeepsBecomingAnotherCannotBeRunButCanBeLeft()
        {
            int runs = 0;
            PanelRig rig = PanelRig.InMenu("cfa533-i2c");
            for (int count = 0; count < 6; count++)
            {
                rig.Panel.Menu.Clear();
                rig.Panel.Menu.Add(new ActionItem("Clear fault " + count, _ => runs++));
                rig.Type(count < 5 ? "E" : "C");
                rig.Run(360);
            }

            Assert.AreEqual(0, runs);
            Assert.IsFalse(rig.Panel.IsMenuOpen);
        }

        [TestMethod]
        public void APressAfterASlowActionCountsAndThoseDuringItDoNot()
        {
            foreach (string model in Links)
            {
                int runs = 0;
                PanelRig rig = null;
                rig = PanelRig.InMenu(model, new ActionItem("Flush", _ =>
                {
                    runs++;
                    for (int press = 0; press < 3; press++)
                    {
                        rig.Rig.Clock.Advance(130);
                        rig.Rig.Module.Tap(Key.Enter);
                        rig.Panel.Press(Key.Enter);
                        rig.Panel.Release(Key.Enter);
                    }

                    rig.Rig.Clock.Advance(10);
                }));
                rig.Run(200);
                for (int press = 0; press < 6; press++)
                {
                    rig.Rig.Module.Tap(Key.Enter);
                    rig.Run(700);
                }

                Assert.AreEqual(6, runs, model);
            }
        }

        [TestMethod]
        public void MovingDuringASlowActionCounts()
        {
            PanelRig rig = null;
            ActionItem flush = new("Flush", _ =>
            {
                rig.Rig.Module.Tap(Key.Down);
                rig.Rig.Clock.Advance(1000);
            });
            rig = PanelRig.InMenu("cfa533", flush, new MenuItem("Next"));
            rig.Type("E");
            rig.Expect(" Flush", ">Next");
        }

        [TestMethod]
        [DataRow("D", "", ">Next")]
        [DataRow("E", "", " Next")]
        [DataRow("DE", "next", ">Next")]
        public void JustAfterANoticeHasGoneOnlyActingOnTheSameRowWaits(string keys, string expected, string secondRow)
        {
            string ran = "";
            PanelRig rig = PanelRig.InMenu("cfa533", new ActionItem("Dose", _ => ran += "dose"), new ActionItem("Next", _ => ran += "next"));
            rig.Panel.ShowMessage(new PanelMessage("Done", 200));
            rig.Run(350);
            rig.Type(keys);
            rig.Run(100);
            Assert.AreEqual(expected, ran);
            Assert.AreEqual(secondRow, rig.Rig.Module.GetRow(1).TrimEnd());
        }

        [TestMethod]
        public void EnterForARemovedAlarmAnswersNoQuestionAndEndsNoOtherAlarm()
        {
            int resets = 0;
            PanelMessage first = new("First");
            PanelMessage second = new("Second");
            PanelRig rig = PanelRig.InMenu("cfa533", new ActionItem("Reset", _ => resets++, "Reset all?"));
            rig.Type("ED");
            rig.Panel.ShowMessage(first);
            rig.Panel.ShowMessage(second);
            foreach (PanelMessage alarm in new[] { first, second })
            {
                rig.Run(1000);
                rig.Expect(alarm.Text);
                rig.Panel.RemoveMessage(alarm);
                rig.Run(300);
                rig.Type("E");
            }

            rig.Expect("Reset all?", " No     >Yes");
            Assert.AreEqual(0, resets);
        }

        [TestMethod]
        public void WhatTheUsersOwnKeyBroughtTakesAKeyAtOnce()
        {
            PanelRig rig = null;
            rig = PanelRig.InMenu("cfa635", new ActionItem("Test", _ =>
            {
                rig.Panel.ShowMessage(new PanelMessage("Pump passed"));
                rig.Panel.ShowMessage(new PanelMessage("Valve passed"));
            }));
            foreach (string shown in new[] { "Pump passed", "Valve passed", ">Test", "Pump passed" })
            {
                rig.Type("E");
                rig.Expect(shown);
            }
        }

        [TestMethod]
        public void AnAlarmFromAnotherThreadDuringAHandlerIsNotTheUsersOwn()
        {
            PanelRig rig = null;
            rig = PanelRig.InMenu("cfa635", new ActionItem("Test", _ =>
            {
                System.Threading.Thread other = new(() => rig.Panel.ShowMessage(new PanelMessage("Leak")));
                other.Start();
                other.Join();
            }));
            rig.Type("E");
            rig.Expect("Leak");
            rig.Type("E");
            rig.Expect("Leak");
        }

        [TestMethod]
        public void AProgramCanOpenTheMenuAndTapItsWayIn()
        {
            int runs = 0;
            PanelRig rig = new("cfa632");
            rig.Panel.Menu = new Menu("Menu", new ActionItem("Run", _ => runs++));
            rig.Run(100);
            rig.Panel.IsMenuOpen = true;
            rig.Panel.Tap(Key.Enter);
            Assert.AreEqual(1, runs);
        }

        [TestMethod]
        public void AKnobsLongPressGoesBackFromARowThatHasJustChanged()
        {
            PanelRig rig = PanelRig.InMenu("cfa533");
            rig.Panel.KeyLayout = KeyLayout.Encoder;
            rig.Panel.Menu.Add(new ActionItem("New", _ => Assert.IsTrue(false, "It ran.")));
            rig.Panel.Press(Key.Enter);
            rig.Run(1000);
            rig.Panel.Release(Key.Enter);
            rig.Expect("Page");
        }
    }
}
