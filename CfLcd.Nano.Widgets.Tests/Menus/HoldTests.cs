using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class HoldTests
    {
        [TestMethod]
        [DataRow("cfa533-i2c", 10)]
        [DataRow("cfa533-i2c", 50)]
        [DataRow("cfa533", 50)]
        [DataRow("cfa635", 10)]
        [DataRow("cfa635", 50)]
        public void ItIsHeldWithoutABreakForAsLongAsUpIs(string model, int pollMs)
        {
            PanelRig rig = Open(model, out HoldItem jog);
            rig.Rig.Lcd.CheckInterval = 4000;
            rig.Panel.MenuTimeout = 2000;
            for (int press = 0; press < 2; press++)
            {
                rig.Rig.Module.Press(Key.Up);
                Run(rig, 250, pollMs);
                for (int elapsed = 0; elapsed < 4500; elapsed += pollMs)
                {
                    Assert.IsTrue(jog.IsHeld, elapsed + " ms");
                    Run(rig, pollMs, pollMs);
                }

                rig.Rig.Module.Release(Key.Up);
                Run(rig, 150, pollMs);
                Assert.IsFalse(jog.IsHeld);
            }
        }

        [TestMethod]
        [DataRow("cfa533-i2c")]
        [DataRow("cfa635")]
        public void AnyDoubtEndsItWithin300MsUntilANewPress(string model)
        {
            foreach (string doubt in "glitch cable restart message stall hide".Split(' '))
            {
                PanelRig rig = Open(model, out HoldItem jog);
                rig.Rig.Module.Press(Key.Up);
                rig.Run(730);
                rig.Expect("Jog", "~Hold ▲: On");
                Cause(doubt, rig, jog);
                Assert.IsFalse(jog.IsHeld, doubt);
                rig.Run(doubt == "cable" ? 2000 : 0);
                rig.Rig.Cable.IsPlugged = true;
                for (int elapsed = 0; elapsed < 3000; elapsed += 10)
                {
                    rig.Run(10);
                    Assert.IsFalse(jog.IsHeld, doubt);
                }

                rig.Rig.Module.Release(Key.Up);
                jog.IsHidden = false;
                rig.Panel.Open(jog);
                rig.Run(800);
                rig.Rig.Module.Press(Key.Up);
                rig.Run(150);
                Assert.IsTrue(jog.IsHeld, doubt);
            }
        }

        [TestMethod]
        public void APressThatARestartInventsDoesNotCount()
        {
            PanelRig rig = Open("cfa635", out HoldItem jog);
            rig.Rig.Module.Press(Key.Up);
            rig.Run(300);
            rig.Rig.Clock.Advance(400);
            rig.Rig.Module.Release(Key.Up);
            rig.Rig.Module.Press(Key.Up);
            rig.Run(300);
            Assert.IsFalse(jog.IsHeld);
        }

        [TestMethod]
        public void QuickPressesAllCount()
        {
            PanelRig rig = Open("cfa635", out HoldItem jog);
            for (int press = 0; press < 5; press++)
            {
                rig.Rig.Module.Press(Key.Up);
                rig.Run(70);
                Assert.IsTrue(jog.IsHeld);
                rig.Rig.Module.Release(Key.Up);
                rig.Run(50);
                Assert.IsFalse(jog.IsHeld);
            }
        }

        [TestMethod]
        public void AModuleThatCannotConfirmAKeyGivesAShortPulse()
        {
            PanelRig rig = Open("lk202", out HoldItem jog);
            ((Simulator.SimulatedLk202)rig.Rig.Module).HasUpCodes = true;
            rig.Hold(Key.Down, 100);
            rig.Rig.Module.Press(Key.Up);
            rig.Run(100);
            Assert.IsTrue(jog.IsHeld);
            rig.Run(200);
            Assert.IsFalse(jog.IsHeld);
        }

        [TestMethod]
        public void TheProgramsOwnButtonIsBelievedWhileTheLoopRuns()
        {
            PanelRig rig = new("cfa632");
            HoldItem jog = new("Jog");
            rig.Panel.Menu = new Menu("Menu", jog);
            rig.Panel.Open(jog);
            rig.Run(1000);
            rig.Panel.Press(Key.Up);
            rig.Run(2000);
            Assert.IsTrue(jog.IsHeld);
            rig.Rig.Clock.Advance(300);
            rig.Run(100);
            Assert.IsFalse(jog.IsHeld);
        }

        // Lets 290 ms pass.
        private static void Cause(string doubt, PanelRig rig, HoldItem jog)
        {
            rig.Rig.Cable.IsPlugged = doubt != "cable" && doubt != "glitch";
            jog.IsHidden = doubt == "hide";
            if (doubt == "restart")
            {
                rig.Rig.Module.PowerCycle();
            }

            if (doubt == "message")
            {
                rig.Panel.ShowMessage(new PanelMessage("Alarm", 400));
            }

            Run(rig, 290, doubt == "stall" ? 290 : 10);
        }

        private static PanelRig Open(string model, out HoldItem jog)
        {
            PanelRig rig = PanelRig.InMenu(model, jog = new HoldItem("Jog"));
            rig.Run(100);
            rig.Type("E");
            rig.Run(100);
            return rig;
        }

        private static void Run(PanelRig rig, int milliseconds, int pollMs)
        {
            for (; milliseconds > 0; milliseconds -= pollMs)
            {
                rig.Panel.Poll();
                rig.Rig.Clock.Advance(pollMs);
            }
        }
    }
}
