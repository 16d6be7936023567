using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class KeyFaultTests
    {
        [TestMethod]
        public void ALostReleaseDoesNotLeaveTheKeyHeld()
        {
            Rig rig = Rig.Open("cfa635");
            rig.Module.Press(Key.Up);
            rig.Run(20);
            rig.Cable.Inject(Fault.LoseReply);
            rig.Module.Release(Key.Up);
            rig.Run(300);
            rig.ExpectEvents("+Up -Up");
        }

        [TestMethod]
        public void ALostPressIsStillDelivered()
        {
            foreach (Fault fault in new[] { Fault.LoseReply, Fault.FlipReply })
            {
                Rig rig = Rig.Open("cfa635");
                rig.Cable.Inject(fault);
                rig.Module.Press(Key.Enter);
                rig.Run(200);
                rig.Module.Release(Key.Enter);
                rig.Run(400);
                rig.ExpectEvents("+Enter -Enter");
            }
        }

        [TestMethod]
        public void ATapWhoseReportsAreBothLostIsFoundByTheCheck()
        {
            Rig rig = Rig.Open("cfa635", checks: true);
            rig.Cable.Inject(Fault.LoseReply);
            rig.Cable.Inject(Fault.LoseReply, 1);
            rig.Module.Tap(Key.Left);
            rig.Run(4500);
            rig.ExpectEvents("+Left -Left");
        }

        [TestMethod]
        public void ReportsAreRoutedWhileAReplyIsAwaited()
        {
            Rig rig = Rig.Open("cfa533");
            rig.Cable.HostWrote += bytes => rig.Module.Tap(bytes[0] == 2 ? Key.Down : Key.None);
            Expect.Ok(rig.Lcd.WriteUserFlash(new byte[16]));
            rig.ExpectEvents(string.Empty);
            rig.Lcd.Poll();
            rig.ExpectEvents("+Down -Down");
        }

        [TestMethod]
        public void TapsBetweenTwoI2cPollsGiveBothEventsInOrder()
        {
            Rig rig = Rig.Open("cfa533-i2c");
            rig.Module.Tap(Key.Up);
            rig.Module.Tap(Key.Enter);
            rig.Module.Press(Key.Enter);
            rig.Run(120);
            rig.ExpectEvents("+Up -Up +Enter -Enter +Enter");
        }

        [TestMethod]
        public void AHeldKeyIsFoundEvenIfTheReplyWithItsEdgeCameTooLate()
        {
            Rig rig = Rig.Open("cfa533-i2c");
            rig.Run(100);
            rig.Cable.Inject(Fault.LateReply);
            rig.Cable.HostWrote += _ => rig.Module.Press(Key.Down);
            rig.Run(300);
            rig.ExpectEvents("+Down");
        }

        [TestMethod]
        public void GoingOfflineReleasesHeldKeys()
        {
            Rig.ForEach(Rig.PacketModels, rig =>
            {
                rig.Module.Press(Key.Down);
                rig.Run(100);
                rig.Cable.IsPlugged = false;
                rig.Run(1500);
                rig.ExpectEvents("+Down -Down offline");
            });
        }

        [TestMethod]
        public void ABacklogOfKeysIsDeliveredWhole()
        {
            Rig rig = Rig.Open("cfa635");
            Assert.AreEqual(100, CountPressesAfter(rig, 100, false));
            Assert.AreEqual(0, rig.Lcd.GetCount(LinkCounter.KeysDropped));
        }

        [TestMethod]
        public void PressesThatOverflowTheQueueAreCounted()
        {
            Rig rig = Rig.Open("cfa635");
            int delivered = CountPressesAfter(rig, 40, true);
            Assert.IsTrue(delivered >= 24 && delivered < 40, delivered + " delivered");
            Assert.AreEqual(40, delivered + rig.Lcd.GetCount(LinkCounter.KeysDropped));
            Assert.AreEqual(0, (int)rig.Lcd.HeldKeys);
        }

        [TestMethod]
        public void ATapWhoseReportsAreBothDamagedIsPolledForAtOnce()
        {
            Rig rig = Rig.Open("cfa635");
            rig.Cable.Inject(Fault.FlipReply);
            rig.Cable.Inject(Fault.FlipReply, 1);
            rig.Module.Tap(Key.Left);
            rig.Run(200);
            rig.ExpectEvents("+Left -Left");
        }

        [TestMethod]
        public void KeysAreAskedForEveryKeyPollIntervalOnI2c()
        {
            Rig rig = Rig.Open("cfa533-i2c");
            int polls = 0;
            rig.Cable.HostWrote += bytes => polls += bytes[0] == 24 ? 1 : 0;
            rig.Lcd.PollFor(1000);
            Assert.IsTrue(polls is >= 19 and <= 21, polls + " polls");
            rig.PacketLcd.KeyPollInterval = 200;
            polls = 0;
            rig.Lcd.PollFor(1000);
            Assert.IsTrue(polls is 5 or 6, polls + " polls");
        }

        [TestMethod]
        public void TapsThatWaitOnlyForPollAreKept()
        {
            Rig.ForEach("cfa533-i2c cfa635 lk202 lk202-i2c", checks: true, test: rig =>
            {
                rig.Run(200);
                rig.Module.Tap(Key.Enter);
                rig.Clock.Advance(60_000);
                rig.Run(200);
                rig.ExpectEvents("+Enter -Enter");
            });
        }

        private static int CountPressesAfter(Rig rig, int taps, bool blocksFirst)
        {
            int presses = 0;
            rig.Lcd.KeyPressed += (_, _) => presses++;
            for (int i = 0; i < taps; i++)
            {
                rig.Module.Tap(Key.Up);
            }

            rig.Clock.Advance(200);
            if (blocksFirst)
            {
                Expect.Ok(rig.PacketLcd.Ping());
            }

            rig.Run(500);
            return presses;
        }
    }
}
