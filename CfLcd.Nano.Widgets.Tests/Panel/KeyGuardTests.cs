using CfLcd.Nano.Simulator;
using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>A key acts only on what the user saw, and a panel copes with handlers that come back into it.</summary>
    [TestClass]
    public class KeyGuardTests
    {
        [TestMethod]
        public void AKeyPressedJustBeforeAnAlarmDoesNotEndIt()
        {
            foreach (string model in "cfa533-i2c lk202-i2c cfa635".Split(' '))
            {
                for (int phase = 0; phase < 50; phase += 15)
                {
                    PanelRig rig = new(model);
                    rig.Panel.PollFor(100 + phase);
                    rig.Rig.Module.Tap(Key.Enter);
                    rig.Panel.ShowMessage(new PanelMessage("Alarm"));
                    rig.Panel.PollFor(600);
                    rig.Expect("Alarm");
                    rig.Type("E");
                    rig.Run(200);
                    rig.Expect();
                }
            }
        }

        [TestMethod]
        public void EnterForARemovedEditorDoesNotRunItsNeighbour()
        {
            int runs = 0;
            NumberItem speed = new("Speed", 1, 0, 9);
            PanelRig rig = PanelRig.InMenu("cfa635", speed, new ActionItem("Start", _ => runs++));
            rig.Type("E");
            rig.Rig.Module.Tap(Key.Enter);
            rig.Panel.Menu.Remove(speed);
            rig.Expect(">Start");
            Assert.AreEqual(0, runs);
        }

        [TestMethod]
        public void TapsFromAnOutageDoNotEdit()
        {
            NumberItem item = new("Level", 50, 0, 99);
            PanelRig rig = PanelRig.InMenu("cfa533-i2c", item);
            rig.Run(100);
            rig.Work(".");
            rig.Rig.Cable.IsPlugged = false;
            rig.Run(1000);
            rig.Type("UE");
            rig.Rig.Cable.IsPlugged = true;
            rig.Run(1500);
            rig.Expect("Level", "50");
        }

        [TestMethod]
        public void AnOwnButtonThatIsHeldStopsWhenTheDisplayGoes()
        {
            NumberItem item = new("Level", 0, 0, 999);
            PanelRig rig = PanelRig.InMenu("cfa533-i2c", item);
            rig.Run(100);
            rig.Work(".");
            rig.Panel.Press(Key.Up);
            rig.Rig.Cable.IsPlugged = false;
            rig.Run(3000);
            Assert.AreEqual(1, item.Value);
        }

        [TestMethod]
        public void KeysWorkSoonAfterAMessageOnAPageThatNeverRests()
        {
            int count = 0;
            PanelRig rig = new("cfa635", new NumberLabel(0, 0, 5, () => count++), new NumberLabel(0, 1, 5, () => count++));
            rig.Panel.RefreshInterval = 0;
            rig.Panel.KeyPressed += (_, _) => rig.Rig.Log("heard");
            rig.Panel.ShowMessage(new PanelMessage("Note", 300));
            rig.Run(500);
            rig.Type("U");
            Assert.Contains("heard", rig.Rig.TakeEvents());
        }

        [TestMethod]
        public void AHandlerThatTapsFindsItsItemClosed()
        {
            int runs = 0;
            PanelRig rig = PanelRig.InMenu("cfa533");
            rig.Panel.Menu.Add(new ActionItem("Run", _ => rig.Panel.Tap(++runs < 5 ? Key.Enter : Key.Down), "Sure?"));
            rig.Run(700);
            rig.Type("EUE");
            Assert.AreEqual(1, runs);
        }

        [TestMethod]
        public void DetachingFromAMessagesHandlerLeavesTheNextWaiting()
        {
            PanelRig rig = new("cfa533", new Label(0, 0, 4, "Page"));
            PanelMessage first = new("First", 200);
            first.Ended += (_, _) => rig.Panel.Detach();
            rig.Panel.ShowMessage(first);
            rig.Panel.ShowMessage(new PanelMessage("Second"));
            rig.Run(500);
            rig.Expect("Page");
        }

        [TestMethod]
        public void SettingTheWallClockEndsNoTimer()
        {
            Rig rig = new("cfa635", new VirtualClock(10, false));
            Panel panel = new(rig.Lcd) { Menu = new Menu("Menu"), IsMenuOpen = true, MenuTimeout = 30_000, DimAfter = 30_000 };
            panel.PollFor(500);
            rig.Clock.Jump(3_600_000);
            panel.PollFor(500);
            Assert.IsTrue(panel.IsMenuOpen);
            Assert.AreEqual(100, rig.Module.Backlight);
        }

        [TestMethod]
        public void ASourceThatWakesOrRaisesAnAlarmIsReadOnlyWhenDue()
        {
            int reads = 0;
            PanelMessage alarm = new("Alarm");
            PanelRig rig = new("cfa635");
            rig.Panel.Show(new NumberLabel(0, 0, 1, () =>
            {
                rig.Panel.Wake();
                rig.Panel.ShowMessage(alarm);
                return ++reads;
            }));
            rig.Panel.PollFor(1000);
            Assert.IsTrue(reads is >= 9 and <= 12, reads.ToString());
        }

        [TestMethod]
        public void AModuleDisposedInMidTransferIsNotDue()
        {
            Rig rig = Rig.Open("cfa635");
            rig.Screen.WriteRow(0, "a");
            rig.Screen.WriteRow(1, "b");
            rig.Lcd.Poll();
            rig.Lcd.Dispose();
            Assert.IsFalse(rig.Lcd.Scheduler.IsTransferInTheWay);
        }

        [TestMethod]
        public void EachRepeatOfAHeldKeyNeedsANewAnswerFromTheModule()
        {
            int presses = 0;
            PanelRig rig = new("cfa533-i2c");
            rig.Panel.KeyPressed += (_, _) => presses++;
            rig.Rig.PacketLcd.KeyPollInterval = 0;
            rig.Rig.Module.Press(Key.Up);
            Expect.Ok(rig.Rig.PacketLcd.ReadKeys());
            rig.Run(1000);
            Assert.AreEqual(1, presses, "an answer from long ago");
            Expect.Ok(rig.Rig.PacketLcd.ReadKeys());
            rig.Run(1000);
            Assert.AreEqual(2, presses, "one new answer");
        }
    }
}
