using System;
using CfLcd.Nano.Simulator;
using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>Stores that throw, come late, have no length, or cannot store at all.</summary>
    [TestClass]
    public class BadStoreTests
    {
        private const string Format1 = StorageTests.Format1;
        private const string Stored = "245 2 -5 Aé";

        [TestMethod]
        public void AStoreMayCatchItsOwnException()
        {
            MemoryStore store = new(Format1, Format1) { Accessed = ThrowAndCatch };
            Machine machine = new(store);
            machine.Mode.Value = 1;
            Assert.IsTrue(machine.Settings.Save());
            Assert.AreEqual("245 1 -5 Aé", new Machine(store).ToString());
        }

        [TestMethod]
        public void ALinkMayCatchItsOwnExceptionAsACallEnds()
        {
            Rig rig = Rig.Open("cfa635");
            rig.Cable.HostWrote += _ =>
            {
                // A Poll that the call turns away leaves work for afterwards.
                rig.Lcd.Poll();
                ThrowAndCatch();
            };
            for (int call = 0; call < 3; call++)
            {
                rig.Screen.WriteNumber(0, 0, call);
                rig.Flush();
            }

            rig.ExpectRows("2");
        }

        [TestMethod]
        public void ASourcesExceptionKeepsItsTypeBesideAStoreThatThrows()
        {
            Machine machine = new(new MemoryStore { IsMissing = true });
            PanelRig rig = new("cfa533", new NumberLabel(0, 0, 4, () => throw new ArgumentException("No sensor.")));
            rig.Panel.Settings = machine.Settings;
            Assert.ThrowsException(typeof(ArgumentException), rig.Panel.Poll);
        }

        [TestMethod]
        public void AFirstCopyThatCannotBeReadLeavesTheSecondAndAReset()
        {
            Machine machine = new(new MemoryStore(Format1, Format1) { UnreadableCopy = 0 });
            Assert.AreEqual(Stored, machine.ToString());

            MemoryStore store = new(Format1) { UnreadableCopy = 0 };
            machine = new Machine(store);
            Assert.IsFalse(machine.Settings.Save(overwritesDamage: true));
            Assert.AreEqual(0, store.Writes);
            Assert.IsTrue(machine.Settings.Reset());
            Assert.AreEqual((int)StorageState.Ok, (int)new Machine(store).Settings.State);
        }

        [TestMethod]
        [DataRow("A1 00 00 02", Format1)]
        [DataRow(Format1, "A1 00 00 02")]
        [DataRow(Format1, "")]
        public void ABadCopyIsMendedAtTheStart(string first, string second)
        {
            MemoryStore store = new(first, second);
            Assert.AreEqual(Stored, new Machine(store).ToString());
            Assert.AreEqual(Format1 + Format1, Hex.Of(store.Data[0]) + Hex.Of(store.Data[1]));
            Assert.AreEqual(Stored, new Machine(store).ToString());
            Assert.AreEqual(1, store.Writes);
        }

        [TestMethod]
        [DataRow(0x00)]
        [DataRow(0xFF)]
        public void APlainEepromStartsBlankAndTakesAShorterValue(int erased)
        {
            MemoryStore store = MemoryStore.Eeprom((byte)erased);
            foreach (string name in "Longname|A||Barn".Split('|'))
            {
                Machine machine = new(store);
                machine.Name.Value = name;
                Assert.IsTrue(machine.Settings.Save());
                Assert.AreEqual("215 0 0 " + name, new Machine(store).ToString());
            }

            Assert.AreEqual(4 * store.Copies, store.Writes);
        }

        [TestMethod]
        public void ErasedBytesMayFollowTheRecords() => Assert.AreEqual(Stored, new Machine(new MemoryStore(Format1 + " FF FF FF", Format1 + " FF")).ToString());

        [TestMethod]
        public void ALateLoadLeavesWhatCodeSetToItsDefaultButNotWhatCodeOnlyClamped()
        {
            MemoryStore store = new(Format1, Format1) { IsMissing = true };
            Machine machine = new(store);
            PanelRig rig = PanelRig.InMenu("cfa635", machine.Target, machine.Mode, machine.Name);
            rig.Panel.Settings = machine.Settings;
            rig.Type("D");
            machine.Mode.Value = 0;
            for (int turn = 0; turn < 20; turn++)
            {
                machine.Target.Value = machine.Target.Value < 100 ? 100 : machine.Target.Value;
                machine.Name.Value = machine.Name.Value.Trim();
                machine.Offset.Value = machine.Offset.Committed > 5 ? 5 : machine.Offset.Committed;
                store.IsMissing = turn < 5;
                rig.Run(100);
            }

            Assert.AreEqual("245 0 -5 Aé", machine.ToString());
            Assert.AreEqual("245 0 -5 Aé", new Machine(store).ToString());
        }

        [TestMethod]
        [DataRow(false, 0)]
        [DataRow(true, 2)]
        public void ALateLoadTellsALoopThatSetsAChoiceFromOneThatWritesItBack(bool writesBack, int expected)
        {
            MemoryStore store = new(Format1, Format1) { IsMissing = true };
            Machine machine = new(store);
            for (int turn = 0; turn < 3; turn++)
            {
                machine.Mode.Value = writesBack ? machine.Mode.Committed : 0;
                Assert.AreEqual(0, machine.Mode.Committed);
            }

            store.IsMissing = false;
            Assert.IsTrue(machine.Settings.Save());
            Assert.AreEqual(expected, machine.Mode.Committed);
        }

        [TestMethod]
        public void SaveLooksForAModuleThatNobodyPolls()
        {
            Rig rig = new("cfa533-i2c");
            rig.Cable.IsPlugged = false;
            NumberItem target = Target();
            StoredSettings settings = new(new UserFlashStore(rig.Lcd), target);
            target.Value = 245;
            Assert.IsFalse(settings.Save());
            rig.Cable.IsPlugged = true;
            Assert.IsTrue(settings.Save());
        }

        [TestMethod]
        [DataRow("cfa632", false, false)]
        [DataRow("hd44780-16x2", false, false)]
        [DataRow("lk202-i2c", false, false)]
        [DataRow("lk202", true, false)]
        [DataRow("lk202", false, true)]
        [DataRow("cfa635", false, true)]
        public void AModuleThatCannotStoreSaysSoAtTheStart(string model, bool isOldBoard, bool canSave)
        {
            Rig rig = new(model);
            if (isOldBoard)
            {
                ((SimulatedLk202)rig.Module).IsOldBoard = true;
            }

            StoredSettings settings = new(new UserFlashStore(rig.Lcd), Target());
            Assert.IsTrue(settings.CanSave == canSave);
        }

        [TestMethod]
        [DataRow("lk202", true, false)]
        [DataRow("lk202", false, true)]
        [DataRow("lk202-i2c", true, false)]
        [DataRow("lk202-i2c", false, false)]
        [DataRow("cfa635", true, false)]
        public void AModuleThatCannotBeReachedHardlyHoldsUpTheLoop(string model, bool isAbsent, bool isOldBoard)
        {
            PanelRig rig = new(model);
            rig.Rig.Cable.IsPlugged = !isAbsent;
            if (isOldBoard)
            {
                ((SimulatedLk202)rig.Rig.Module).IsOldBoard = true;
            }

            NumberItem target = Target();
            rig.Panel.Settings = new StoredSettings(new UserFlashStore(rig.Rig.Lcd), target);
            target.Value = 245;
            TimeInPolls(rig, 120);
            long heldUp = TimeInPolls(rig, 120);
            Assert.IsTrue(heldUp < 1_200_000, heldUp + " µs");
        }

        [TestMethod]
        public void ASaveThatAnLk202LosesIsNoticedAndRepeated()
        {
            Rig rig = Rig.Open("lk202");
            NumberItem target = Target();
            StoredSettings settings = new(new UserFlashStore(rig.Lcd, copies: 1), target);
            int lost = 0;
            for (int writesBefore = 0; writesBefore < 12; writesBefore++)
            {
                target.Value = 100 + writesBefore;
                rig.Cable.Inject(Fault.LoseWrite, writesBefore);
                for (; !settings.Save(); rig.Run(1100))
                {
                    lost++;
                }

                rig.Run(1100);
                for (int call = 0; call < 12; call++)
                {
                    rig.Lcd.Repaint();
                    rig.Flush();
                }

                NumberItem again = Target();
                Assert.AreEqual((int)StorageState.Ok, (int)new StoredSettings(new UserFlashStore(rig.Lcd, copies: 1), again).State);
                Assert.AreEqual(target.Committed, again.Committed);
            }

            Assert.IsTrue(lost > 0);
        }

        [TestMethod]
        public void AnEditIsSavedInItsOwnPollAndNoSaveLeavesTheDisplayBlank()
        {
            MemoryStore store = new();
            Machine machine = new(store);
            PanelRig rig = PanelRig.InMenu("cfa635", machine.Target, machine.Mode, machine.Offset, machine.Name);
            rig.Panel.Settings = machine.Settings;
            string shown = string.Empty;
            store.Accessed = () =>
            {
                rig.Rig.Clock.Advance(200);
                shown += rig.Rig.Module.Text.Substring(0, 4) + " ";
            };
            rig.Type("EU");
            rig.Run(1000);
            rig.Panel.Press(Key.Enter);
            rig.Panel.Release(Key.Enter);
            rig.Panel.Poll();
            Assert.AreEqual("Targ Targ ", shown);

            // The page is so empty that it starts with a clear.
            rig.Run(1500);
            rig.Panel.IsMenuOpen = false;
            rig.Panel.Poll();
            machine.Mode.Value = 1;
            rig.Run(500);
            Assert.AreEqual("Targ Targ Page Page ", shown);
        }

        private static NumberItem Target() => new("Target", 215, 50, 300) { Id = 1 };

        private static long TimeInPolls(PanelRig rig, int seconds)
        {
            long spent = 0;
            for (VirtualClock clock = rig.Rig.Clock; seconds-- > 0; clock.Advance(1000))
            {
                long start = clock.Elapsed;
                rig.Panel.Poll();
                spent += clock.Elapsed - start;
            }

            return spent;
        }

        private static void ThrowAndCatch()
        {
            try
            {
                throw new InvalidOperationException();
            }
            catch (InvalidOperationException)
            {
            }
        }
    }
}
