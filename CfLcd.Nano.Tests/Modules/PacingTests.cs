using System;
using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class PacingTests
    {
        [TestMethod]
        public void PollForTakesItsTimeAndDoesPollsWork() => Rig.ForEach(Rig.AllModels, rig =>
        {
            long start = rig.Clock.Elapsed;
            rig.Screen.WriteRow(0, "Shown");
            rig.Lcd.PollFor(200);
            rig.ExpectRows("Shown");
            long milliseconds = (rig.Clock.Elapsed - start) / 1000;
            Assert.IsTrue(milliseconds is >= 200 and <= 203, rig.Name + " took " + milliseconds);
        });

        [TestMethod]
        public void PollForOfNoTimePollsOnce()
        {
            Rig rig = Rig.Open("cfa635");
            rig.Screen.Write(0, 0, "a");
            long start = rig.Clock.Elapsed;
            rig.Lcd.PollFor(0);
            rig.ExpectSent("1F 03 00 00 61");
            Assert.AreEqual(start, rig.Clock.Elapsed);
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => rig.Lcd.PollFor(-1));
        }

        [TestMethod]
        public void SleepingUntilPollIsDueMissesNothing() => Rig.ForEach(Rig.KeypadModels, rig =>
        {
            rig.Lcd.KeyPressed += (_, _) => rig.Screen.WriteRow(0, "Key");
            rig.Module.Tap(Key.Up);
            int polls = 0;
            for (long end = rig.Clock.Elapsed + 150_000; rig.Clock.Elapsed < end; polls++)
            {
                rig.Lcd.Poll();
                rig.Clock.Sleep(rig.Lcd.MillisecondsUntilDue);
            }

            rig.ExpectRows("Key");
            Assert.IsTrue(polls < 35, rig.Name + " polled " + polls + " times");
        });

        [TestMethod]
        public void AModuleWithNothingToDoIsDueWhenItIsDrawnOn()
        {
            Rig rig = Rig.Open("cfa632");
            Assert.AreEqual(60_000, rig.Lcd.MillisecondsUntilDue);
            rig.Lcd.CheckInterval = 4000;
            Assert.IsTrue(rig.Lcd.MillisecondsUntilDue is > 100 and <= 1000, "due by the first of the check's four blocks");
            rig.Screen.Write(0, 0, "a");
            Assert.AreEqual(0, rig.Lcd.MillisecondsUntilDue);
        }

        [TestMethod]
        public void WhatAHandlerDrawsStartsOutInTheSamePollAheadOfSettings()
        {
            Rig rig = Rig.Open("cfa635");
            rig.Lcd.KeyPressed += (_, _) =>
            {
                rig.Lcd.Backlight = 10;
                rig.Screen.Write(0, 0, "a");
            };
            rig.Module.Tap(Key.Up);
            rig.Clock.Advance(20);
            rig.Lcd.Poll();
            rig.ExpectSent("1F 03 00 00 61");
            rig.Run(20);
            Assert.AreEqual(10, rig.Module.Backlight);
        }

        [TestMethod]
        public void TextThatNeverRestsDoesNotStarveASetting() => Rig.ForEach(Rig.PacketModels, rig =>
        {
            rig.Lcd.Contrast = 0;
            for (int poll = 0; poll < 30; poll++)
            {
                rig.Screen.WriteNumber(0, 0, poll);
                rig.Screen.WriteNumber(0, 1, poll);
                rig.Lcd.Poll();
                rig.Clock.Advance(20);
            }

            Assert.AreEqual(0, rig.Module.Contrast, rig.Name);
        });

        [TestMethod]
        public void AFaultInAQuietKeyPollIsCountedAndLosesNoKey()
        {
            foreach (int fault in new[] { (int)Fault.FlipReply, (int)Fault.LoseReply })
            {
                Rig rig = Rig.Open("cfa533-i2c");
                rig.Run(300);
                int before = rig.Lcd.GetCount(LinkCounter.Garbled) + rig.Lcd.GetCount(LinkCounter.Nack);
                rig.Cable.Inject((Fault)fault);
                rig.Module.Tap(Key.Left);
                rig.Run(200);
                rig.ExpectEvents("+Left -Left");
                Assert.AreEqual(before + 1, rig.Lcd.GetCount(LinkCounter.Garbled) + rig.Lcd.GetCount(LinkCounter.Nack));
            }
        }

        [TestMethod]
        public void ARestartWithEightGlyphsIsRestoredInFiveSecondsAtASlowPoll()
        {
            foreach (string model in Rig.PacketModels.Split(' '))
            {
                for (int phase = 0; phase < 4000; phase += 1350)
                {
                    Rig rig = new(model, new VirtualClock(10, false)) { RecordsWrites = false };
                    rig.Lcd.Backlight = 40;
                    rig.Lcd.Contrast = 60;
                    for (int slot = 0; slot < Screen.GlyphCount; slot++)
                    {
                        rig.Screen.DrawGlyph(slot, 0, slot + 1, ' ');
                    }

                    rig.Screen.WriteRow(1, "Restored");
                    rig.Flush();
                    PollEvery50Ms(rig, phase);
                    rig.Module.PowerCycle();
                    PollEvery50Ms(rig, 5000);
                    for (int slot = 0; slot < Screen.GlyphCount; slot++)
                    {
                        Assert.AreEqual(slot + 1, rig.Module.GetDots(slot, 0)[7], model);
                    }

                    Assert.AreEqual("Restored", rig.Module.GetRow(1).Trim(), model);
                    Assert.AreEqual(40, rig.Module.Backlight, model);
                    rig.ExpectNoViolations();
                }
            }
        }

        private static void PollEvery50Ms(Rig rig, int milliseconds)
        {
            for (long end = rig.Clock.Elapsed + (milliseconds * 1000L); rig.Clock.Elapsed < end; rig.Clock.Sleep(50))
            {
                rig.Lcd.Poll();
            }
        }
    }
}
