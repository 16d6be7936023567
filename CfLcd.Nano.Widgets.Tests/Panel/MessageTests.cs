using System;
using System.Threading;
using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class MessageTests
    {
        [TestMethod]
        public void AnAlarmTakesTheKeysAndGivesAnEditBack()
        {
            foreach (string model in PanelRig.Sizes)
            {
                NumberItem item = new("Target", 20, 0, 99);
                item.Accepted += _ => throw new InvalidOperationException("The key was the alarm's.");
                PanelRig rig = PanelRig.InMenu(model, item);
                rig.Type("EU");
                PanelMessage alarm = new("Dry run\nCheck the inlet");
                alarm.Ended += (_, key) => rig.Rig.Log("ended by " + Rig.NameOf(key));
                rig.Panel.ShowMessage(alarm);
                rig.Expect("Dry run", "Check the inlet");
                Assert.AreEqual((int)CursorStyle.None, (int)rig.Rig.Module.CursorStyle, model);

                // The user reads it. The second tap is made before the edit is back on the glass.
                rig.Run(600);
                rig.Rig.Module.Tap(Key.Enter);
                rig.Type("E");
                rig.Expect("Target", "21");
                Assert.AreEqual(1, rig.Rig.Module.CursorColumn, model);
                Assert.AreEqual((int)CursorStyle.Underline, (int)rig.Rig.Module.CursorStyle, model);
                Assert.Contains("ended by Enter", rig.Rig.TakeEvents());
            }
        }

        [TestMethod]
        public void WhatTheApplicationDrewBeforeAndMeanwhileComesBack()
        {
            PanelRig rig = new("cfa533", new HorizontalBar(0, 0, 1, () => 40));
            rig.Run(100);
            rig.Rig.Screen.Write(0, 1, "Before Ä");
            rig.Panel.ShowMessage(new PanelMessage("Ö€", 1000));
            rig.Run(300);
            rig.Rig.Screen.Write(2, 0, "Meanwhile");
            rig.Expect("Ö€");
            rig.Run(800);
            rig.Expect("▎ Meanwhile", "Before Ä");
        }

        [TestMethod]
        public void SeveralQueueInOrderAndOneCanBeTakenBack()
        {
            PanelRig rig = new("cfa533", new Label(0, 0, 4, "Page"));
            PanelMessage first = new("First", 500);
            PanelMessage cleared = new("Cleared");
            PanelMessage last = new("Last") { EndKeys = Key.Cancel };
            Thread other = new(() =>
            {
                foreach (PanelMessage message in new[] { first, cleared, first, last })
                {
                    rig.Panel.ShowMessage(message);
                }
            });
            other.Start();
            other.Join();
            rig.Expect("First");
            Assert.IsTrue(rig.Panel.RemoveMessage(cleared));
            Assert.IsFalse(rig.Panel.RemoveMessage(cleared));
            rig.Run(500);
            rig.Type("E");
            rig.Expect("Last");
            rig.Run(400);
            rig.Type("C");
            rig.Expect("Page");
        }

        [TestMethod]
        public void AnAlarmWakesTheLightKeepsItOnAndBlinks()
        {
            PanelRig rig = new("cfa635");
            rig.Panel.DimAfter = 500;
            rig.Run(1000);
            rig.Panel.ShowMessage(new PanelMessage("Alarm") { Blinks = true });
            rig.Expect("Alarm");
            rig.Run(600);
            rig.Expect();
            rig.Run(200);
            rig.Expect("Alarm");
            Assert.AreEqual(100, rig.Rig.Module.Backlight);
        }

        [TestMethod]
        public void TheMenuTimesOutEvenBehindAnAlarm()
        {
            NumberItem item = new("Target", 20, 0, 99);
            PanelRig rig = PanelRig.InMenu("cfa533", item);
            rig.Panel.MenuTimeout = 2000;
            rig.Type("EU");
            rig.Run(1500);
            rig.Expect("Target", "21");
            rig.Panel.ShowMessage(new PanelMessage("Alarm"));
            rig.Run(1000);
            rig.Type("E");
            rig.Expect("Page");
            Assert.AreEqual(20, item.Value);
        }

        [TestMethod]
        public void AnEnterMeantForAnEditDoesNotEndAnAlarmThatHasJustAppeared()
        {
            NumberItem item = new("Target", 20, 0, 99);
            PanelRig rig = PanelRig.InMenu("cfa635", item);
            rig.Type("EU");
            rig.Panel.ShowMessage(new PanelMessage("Dry run"));
            rig.Run(100);
            rig.Type("E");
            rig.Run(600);
            rig.Expect("Dry run");
            Assert.AreEqual(20, item.Committed);
            rig.Type("E");
            rig.Expect("Target", "21");
        }

        [TestMethod]
        public void ATimedMessageStaysUntilItsEndHasBeenSeen()
        {
            PanelRig rig = new("cfa533", new Label(0, 0, 4, "Page"));
            rig.Panel.ShowMessage(new PanelMessage("Saved\nRestart the pump to apply", duration: 1000));
            rig.Run(3700);
            rig.Expect("Saved", "he pump to apply");
            rig.Run(1200);
            rig.Expect("Page");
        }

        [TestMethod]
        public void AnAlarmOutranksAMessageThatIsShowing()
        {
            PanelRig rig = new("cfa533");
            rig.Panel.ShowMessage(new PanelMessage("Note"));
            rig.Expect("Note");
            rig.Panel.ShowMessage(new PanelMessage("Leak") { Priority = 1 });
            rig.Panel.ShowMessage(new PanelMessage("Frost") { Priority = 1 });
            rig.Panel.ShowMessage(new PanelMessage("Fire") { Priority = 2 });
            rig.Run(100);

            // This one was meant for the note.
            rig.Type("E");
            foreach (string text in new[] { "Fire", "Leak", "Frost", "Note" })
            {
                rig.Run(600);
                rig.Expect(text);
                rig.Type("E");
            }
        }

        [TestMethod]
        [DataRow(0, 500, 500)]
        [DataRow(0, 2000, 0)]
        [DataRow(1, 2000, 0)]
        public void ALongNoticeOutstaysItsDurationOnlyWhileNoOtherWaits(int priority, int alarmAt, int wait)
        {
            PanelRig rig = new("cfa533", new Label(0, 0, 4, "Page"));
            rig.Panel.ShowMessage(new PanelMessage("Saved\nRestart the pump to apply", duration: 1000));
            rig.Run(alarmAt);
            rig.Panel.ShowMessage(new PanelMessage("Alarm") { Priority = priority });
            rig.Run(wait);
            rig.Expect("Alarm");
            rig.Run(600);
            rig.Type("E");
            rig.Expect("Page");
        }
    }
}
