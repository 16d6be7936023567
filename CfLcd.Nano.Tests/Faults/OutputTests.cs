using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>Healing must never switch an output in a way that the application has not just asked for.</summary>
    [TestClass]
    public class OutputTests
    {
        private const string ModelsWithPins = "cfa533-i2c cfa533 cfa635";
        private const AtxOptions Buttons = AtxOptions.KeypadReset | AtxOptions.KeypadPowerOn;

        [TestMethod]
        public void ALevelThatFailedIsNotReplayedAheadOfTheNext()
        {
            Rig.ForEach(ModelsWithPins, checks: true, test: rig =>
            {
                Watch(rig);
                rig.Cable.IsPlugged = false;
                Assert.IsTrue(rig.PacketLcd.WriteGpio(0, 100) != LcdStatus.Ok);
                rig.Clock.Advance(1000);
                rig.Cable.IsPlugged = true;
                Expect.Ok(rig.PacketLcd.WriteGpio(0, 0), rig.Name);
                rig.ExpectEvents("0=0");
            });
        }

        [TestMethod]
        public void ALevelThatFailedIsAppliedWhenTheModuleReturns()
        {
            Rig.ForEach(ModelsWithPins, rig =>
            {
                rig.Cable.IsPlugged = false;
                Assert.IsTrue(rig.PacketLcd.WriteGpio(0, 100) != LcdStatus.Ok);
                rig.Cable.IsPlugged = true;
                rig.Run(2000);
                Assert.AreEqual(100, rig.PacketGlass.GetOutput(0), rig.Name);
            });
        }

        [TestMethod]
        public void ARetryOfASupersededLevelIsDropped()
        {
            Rig rig = Rig.Open("cfa635");
            Watch(rig);
            Cfa635 lcd = (Cfa635)rig.Lcd;
            rig.Cable.Inject(Fault.LoseWrite);
            lcd.SetLed(3, 0, 100);
            rig.Run(100);
            lcd.SetLed(3, 0, 0);
            rig.Flush();
            rig.ExpectEvents("5=0 6=0");
        }

        [TestMethod]
        public void TheModulesOwnPinsAndAtxAreSetAgainOnlyOnceLost()
        {
            Rig.ForEach(ModelsWithPins, checks: true, test: rig =>
            {
                Expect.Ok(rig.PacketLcd.ConfigureGpio(2, GpioMode.Output, 0));
                Expect.Ok(rig.Lcd.SaveBootState());
                Expect.Ok(rig.PacketLcd.ConfigureAtx(Buttons));
                if (rig.Lcd is Cfa533 cfa533)
                {
                    cfa533.EnableOneWire();
                    cfa533.SetKeyReadyFlag(true);
                }

                rig.RecordsWrites = false;
                rig.Cable.HostWrote += bytes => rig.Log(bytes[0] == 28 ? "atx" : string.Empty);
                Watch(rig);
                rig.Run(4500);
                rig.Cable.IsPlugged = false;
                rig.Run(2500);
                rig.Cable.IsPlugged = true;
                rig.Run(2000);
                rig.ExpectEvents("offline online");

                Expect.Ok(rig.PacketLcd.Reboot());
                rig.ExpectEvents(rig.Name == "cfa533-i2c" ? "0=0 2=0 atx" : "2=0 atx");
                rig.Module.PowerCycle();
                rig.Run(6000);
                Assert.AreEqual(2, rig.PacketGlass.GetPinMode(2), rig.Name);
                Expect.Ok(rig.PacketLcd.ReadStatus(StatusField.Atx, out int functions));
                Assert.AreEqual((int)Buttons, functions, rig.Name);
            });
        }

        [TestMethod]
        public void AskingAfterAPinCostsTheApplicationNoEdge()
        {
            Rig rig = Rig.Open("cfa635", checks: true);
            Expect.Ok(rig.PacketLcd.ConfigureAtx(Buttons));
            rig.PacketGlass.SetInput(1, true);
            rig.Run(4500);
            Expect.Ok(rig.PacketLcd.ReadGpio(1, out GpioState first, out _, out _));
            Expect.Ok(rig.PacketLcd.ReadGpio(1, out GpioState second, out _, out _));
            Assert.IsTrue(first == (GpioState.High | GpioState.Rose) && second == GpioState.High);
        }

        [TestMethod]
        public void TheKeypadsLightLeavesAStoredLcdLevelAlone()
        {
            Rig.ForEach("cfa533-i2c cfa533 xes635", rig =>
            {
                Expect.Ok(rig.PacketLcd.SendPacket(14, Hex.Parse("0A"), null, out _));
                Expect.Ok(rig.Lcd.SaveBootState());
                Expect.Ok(rig.PacketLcd.SetKeypadBacklight(0));
                Assert.AreEqual("10 0", rig.Module.Backlight + " " + rig.PacketGlass.KeypadBacklight, rig.Name);
                Expect.Ok(rig.PacketLcd.Reboot());
                Assert.AreEqual("10 0", rig.Module.Backlight + " " + rig.PacketGlass.KeypadBacklight, rig.Name);
            });
        }

        [TestMethod]
        public void AGpioReadingThatMayLackAnEdgeSaysSo()
        {
            Rig rig = Rig.Open("cfa635");
            rig.PacketGlass.SetInput(0, true);
            rig.Cable.Inject(Fault.LoseReply);
            Expect.Status(LcdStatus.OutcomeUnknown, rig.PacketLcd.ReadGpio(0, out GpioState state, out _, out _));
            Assert.AreEqual((int)GpioState.High, (int)state);
        }

        [TestMethod]
        public void ALiveTemperatureWhoseSensorIsGoneGivesWayToTheText()
        {
            Rig rig = Rig.Open("cfa533", checks: true);
            OneWireDevice sensor = new(Hex.Parse("28 11 22 33 44 55 66 77")) { Celsius = 21 };
            rig.Module.Attach(sensor);
            rig.Screen.WriteRow(0, "Temp ---");
            Expect.Ok(((Cfa533)rig.Lcd).ShowLiveTemperature(0, 0, 5, 0));
            rig.Module.Detach(sensor);
            Expect.Ok(rig.PacketLcd.Reboot());
            rig.Flush();
            rig.ExpectRows("Temp ---");
            rig.TakeSent();
            rig.ExpectFlush(string.Empty);

            rig.Module.Attach(sensor);
            rig.Run(4500);
            rig.ExpectRows("Temp  21");
        }

        [TestMethod]
        public void ALiveTemperatureThatARestartBringsBackOnACfa633IsTurnedOff()
        {
            Rig rig = Rig.Open("cfa533", checks: true, version: "CFA633:h1.4,k1.9");
            rig.Module.Attach(new OneWireDevice(Hex.Parse("28 11 22 33 44 55 66 77")) { Celsius = 21 });
            Expect.Ok(((Cfa533)rig.Lcd).ShowLiveTemperature(0, 0, 5, 0));
            Expect.Ok(rig.Lcd.SaveBootState());
            Expect.Ok(((Cfa533)rig.Lcd).HideLiveTemperature(0));
            rig.Screen.WriteRow(0, "All of my text");
            rig.Module.PowerCycle();
            rig.Run(9000);
            rig.Clock.Advance(1100);
            rig.ExpectRows("All of my text");
        }

        [TestMethod]
        public void ANewLevelForAModulesPinIsStillSentAfterAnOutage()
        {
            Rig rig = Rig.Open("cfa533");
            Expect.Ok(rig.PacketLcd.ConfigureAtx(Buttons, pulse: 32));
            rig.Cable.IsPlugged = false;
            Assert.IsTrue(rig.PacketLcd.ConfigureAtx(Buttons, pulse: 64) != LcdStatus.Ok);

            // The cable is back only until the pulse's length, which cannot be read back, is on its way.
            bool hasFailedAgain = false;
            rig.Cable.HostWrote += bytes =>
            {
                if (bytes[0] == 28 && !hasFailedAgain)
                {
                    hasFailedAgain = true;
                    rig.Cable.IsPlugged = false;
                }
            };
            rig.Cable.IsPlugged = true;
            rig.Run(3000);
            Assert.IsTrue(hasFailedAgain);
            rig.TakeSent();
            rig.Cable.IsPlugged = true;
            rig.Run(2000);
            Assert.IsTrue(rig.TakeSent().IndexOf("1C 03 60 40 01") >= 0);
        }

        [TestMethod]
        public void ARefusedValueLeavesTheOldOneKept()
        {
            Rig rig = Rig.Open("cfa533");
            rig.Module.Attach(new OneWireDevice(Hex.Parse("28 11 22 33 44 55 66 77")) { Celsius = 21 });
            Expect.Ok(((Cfa533)rig.Lcd).ShowLiveTemperature(0, 0, 5, 0));
            Expect.Status(LcdStatus.Refused, ((Cfa533)rig.Lcd).ShowLiveTemperature(0, 9, 0, 1));
            Expect.Ok(rig.PacketLcd.Reboot());
            rig.Clock.Advance(1100);
            rig.ExpectRows("      21");
        }

        private static void Watch(Rig rig) => rig.PacketGlass.OutputSet += (output, percent) => rig.Log(output + "=" + percent);
    }
}
