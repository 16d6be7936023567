using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class ConnectionTests
    {
        private const string NoticeAbsence = Rig.PacketModels + " lk202-i2c";

        [TestMethod]
        public void StartsWithNoModuleAttached()
        {
            foreach (string name in NoticeAbsence.Split(' '))
            {
                Rig rig = new(name);
                rig.Cable.IsPlugged = false;
                rig.Screen.Write(0, 0, "Hello");
                rig.Run(1500);
                Expect.Status(name.IndexOf("i2c") > 0 ? LcdStatus.Nack : LcdStatus.NoReply, rig.Lcd.Status, name);
                rig.Cable.IsPlugged = true;
                rig.Run(1500);
                rig.ExpectEvents("offline online");
                rig.ExpectRows("Hello");
                rig.ExpectNoViolations();
            }
        }

        [TestMethod]
        public void AnAbsentModuleCostsTheApplicationNothing()
        {
            Rig.ForEach(NoticeAbsence, checks: true, test: rig =>
            {
                rig.Cable.IsPlugged = false;
                rig.Run(2000);
                rig.ExpectEvents("offline");
                int writes = rig.Lcd.GetCount(LinkCounter.Writes);
                for (int i = 0; i < 100; i++)
                {
                    // The only time that may pass is an I²C address byte.
                    long start = rig.Clock.Elapsed;
                    rig.Screen.WriteNumber(0, 0, i);
                    rig.Lcd.Poll();
                    Assert.IsTrue(rig.Clock.Elapsed - start < 200, rig.Name);
                    rig.Clock.Advance(20);
                }

                Assert.IsTrue(rig.Lcd.GetCount(LinkCounter.Writes) - writes <= 5, rig.Name);
                long before = rig.Clock.Elapsed;
                Assert.IsTrue(rig.Lcd.Flush() != LcdStatus.Ok, rig.Name);
                Assert.IsTrue(rig.Clock.Elapsed - before <= 52_000, rig.Name);
            });
        }

        [TestMethod]
        public void SurvivesThirtySecondsOfSilence()
        {
            Rig rig = Rig.Open("xes635");
            rig.Run(1000);
            rig.ExpectSent(string.Empty);
            rig.Cable.IsPlugged = false;
            rig.Screen.Write(0, 3, "Unconfirmed");
            rig.Run(30_000);
            rig.Cable.IsPlugged = true;
            rig.Run(1000);
            rig.ExpectEvents("offline online");
            rig.ExpectRows(string.Empty, string.Empty, string.Empty, "Unconfirmed");
        }

        [TestMethod]
        public void LedsComeBackEvenIfTheBootScreenMatchesTheText()
        {
            Rig rig = Rig.Open("cfa635", checks: true);
            Expect.Ok(rig.Lcd.SaveBootState());
            ((Cfa635)rig.Lcd).SetLed(2, 70, 0);
            rig.Flush();
            rig.Module.PowerCycle();
            rig.Clock.Advance(600);
            rig.Run(4400);
            Assert.AreEqual(70, ((SimulatedCfa635)rig.Module).GetRed(2));
        }

        [TestMethod]
        public void TheCheckCanBeSlowedOrTurnedOff()
        {
            Rig.ForEach("cfa533 cfa632", rig =>
            {
                rig.Module.SetCode(15, 1, 'X');
                rig.Run(6000);
                rig.ExpectSent(string.Empty);
                rig.Lcd.CheckInterval = 60_000;
                rig.Run(5000);
                Assert.AreEqual(0x58, rig.Module.GetCode(15, 1), rig.Name);
                rig.Lcd.CheckInterval = 1000;
                rig.Run(1500);
                rig.ExpectRows();
            });
        }

        [TestMethod]
        public void AStreamModuleHealsALostByte()
        {
            Rig.ForEach(Rig.Cfa632Models, checks: true, test: rig =>
            {
                rig.Cable.Inject(Fault.DropWriteByte);
                rig.Screen.Write(3, 1, "Healed");
                rig.Flush();
                rig.Run(8000);
                rig.ExpectRows(string.Empty, "   Healed");
            });
        }
    }
}
