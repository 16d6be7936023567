using System;
using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>Settings that outlive a restart, new firmware and a failing store.</summary>
    [TestClass]
    public class StorageTests
    {
        // Worked out from docs/settings.md: 1 is 245, 2 is 2, 3 is -5, and 100 is "Aé".
        internal const string Format1 = "A1 4E 48 02 F5 01 04 02 06 FB FF FF FF 0F C9 01 02 41 E9 01";

        [TestMethod]
        public void Format1LoadsAndIsWhatIsWritten()
        {
            MemoryStore store = new(Format1, Format1);
            Machine loaded = new(store);
            Assert.AreEqual("245 2 -5 Aé", loaded.ToString());
            Assert.IsTrue(loaded.Settings.Save());
            Assert.AreEqual(0, store.Writes);

            MemoryStore blank = new();
            Machine fresh = new(blank);
            fresh.Target.Value = 245;
            fresh.Mode.Value = 2;
            fresh.Offset.Value = -5;
            fresh.Name.Value = "Aé";
            Assert.IsTrue(fresh.Settings.Save());
            Assert.AreEqual(Format1, Hex.Of(blank.Data[0]));
            Assert.AreEqual(Format1, Hex.Of(blank.Data[1]));
        }

        [TestMethod]
        public void AnEmojiIsStoredWhole()
        {
            MemoryStore store = new();
            Machine machine = new(store);
            machine.Name.Value = "Home 🏠";
            machine.Settings.Save();
            Assert.AreEqual("Home 🏠", new Machine(store).Name.Committed);
        }

        [TestMethod]
        public void APanelSavesOnlyWhatHasChangedAndAtMostOnceASecond()
        {
            MemoryStore store = new();
            Machine machine = new(store);
            PanelRig rig = PanelRig.InMenu("cfa533", machine.Target);
            rig.Panel.Settings = machine.Settings;
            machine.Target.Value = 215;
            rig.Type("EUC" + "EUDE" + "EU");
            rig.Run(2000);
            Assert.AreEqual(0, store.Writes);
            rig.Type("E");
            Assert.AreEqual("216 0 0 Shed", new Machine(store).ToString());
            for (int value = 100; value < 125; value++)
            {
                machine.Target.Value = value;
                rig.Run(100);
            }

            rig.Run(1000);
            Assert.AreEqual(4 * store.Copies, store.Writes);
            Assert.AreEqual(124, new Machine(store).Target.Committed);
        }

        [TestMethod]
        public void LaterFirmwareMayAddDropAndNarrowSettings()
        {
            MemoryStore store = new(Format1, Format1);
            NumberItem added = new("Added", 7, 0, 9) { Id = 4 };
            NumberItem target = new("Target", 200, 50, 240) { Id = 1 };
            ChoiceItem mode = new("Mode", 0, "Auto", "Boost") { Id = 2 };
            TextItem name = new("Name", "Shed", 20) { Id = 100 };
            StoredSettings settings = new(store, name, new PinItem("Service", "1", new Menu("Inside", added, mode, target)), target);
            Assert.AreEqual("7 240 0 Aé", added.Committed + " " + target.Committed + " " + mode.Committed + " " + name.Committed);
            Assert.IsTrue(settings.Save());
            Assert.AreEqual(0, store.Writes);
        }

        [TestMethod]
        public void DamageToOneCopyLosesNothingAndToBothIsReportedAndKept()
        {
            string damaged = Format1.Substring(0, 12) + "00" + Format1.Substring(14);
            Assert.AreEqual("245 2 -5 Aé", new Machine(new MemoryStore(damaged, Format1)).ToString());
            Assert.AreEqual("245 2 -5 Aé", new Machine(new MemoryStore(Format1, damaged)).ToString());

            MemoryStore store = new(damaged, damaged);
            Machine machine = new(store);
            Assert.AreEqual("215 0 0 Shed", machine.ToString());
            machine.Target.Value = 100;
            Assert.IsFalse(machine.Settings.Save());
            Assert.AreEqual((int)StorageState.Damaged, (int)machine.Settings.State);
            Assert.AreEqual(0, store.Writes);
            Assert.IsTrue(machine.Settings.Save(overwritesDamage: true));
            Assert.AreEqual("100 0 0 Shed", new Machine(store).ToString());
        }

        [TestMethod]
        public void AStoreThatComesLateIsLoadedUnderWhatHasChangedMeanwhile()
        {
            MemoryStore store = new(Format1, Format1) { IsMissing = true };
            Machine machine = new(store);
            PanelRig rig = new("cfa533");
            rig.Panel.Settings = machine.Settings;
            machine.Mode.Value = 1;
            rig.Run(2000);
            Assert.AreEqual((int)StorageState.Unread, (int)machine.Settings.State);
            store.IsMissing = false;
            rig.Run(1100);
            Assert.AreEqual("245 1 -5 Aé", machine.ToString());
            Assert.AreEqual("245 1 -5 Aé", new Machine(store).ToString());

            store.IsMissing = true;
            machine.Mode.Value = 0;
            rig.Run(1100);
            Assert.AreEqual((int)StorageState.Unsaved, (int)machine.Settings.State);
            store.IsMissing = false;
            rig.Run(1100);
            Assert.AreEqual("245 0 -5 Aé", new Machine(store).ToString());
        }

        [TestMethod]
        [DataRow(false)]
        [DataRow(true)]
        public void AFactoryResetIsStoredEvenIfTheStoreComesLate(bool isMissing)
        {
            MemoryStore store = new(Format1, Format1) { IsMissing = isMissing };
            Machine machine = new(store);
            Assert.IsTrue(machine.Settings.Reset() != isMissing);
            store.IsMissing = false;
            Assert.IsTrue(machine.Settings.Save());
            Assert.AreEqual("215 0 0 Shed", machine.ToString());
            Assert.AreEqual("215 0 0 Shed", new Machine(store).ToString());
        }

        [TestMethod]
        [DataRow("cfa533-i2c", 2)]
        [DataRow("cfa635", 1)]
        [DataRow("lk202", 2)]
        public void TheModulesSixteenBytesHoldAFewSettings(string model, int copies)
        {
            Rig rig = Rig.Open(model);
            NumberItem target = new("Target", 215, 50, 300) { Id = 1 };
            StoredSettings settings = new(new UserFlashStore(rig.Lcd, copies), target, new ToggleItem("Heat", true) { Id = 2 });
            target.Value = 245;
            Assert.IsTrue(settings.Save());
            Assert.AreEqual(copies, rig.Module.FlashWrites);

            NumberItem again = new("Target", 215, 50, 300) { Id = 1 };
            Assert.AreEqual((int)StorageState.Ok, (int)new StoredSettings(new UserFlashStore(rig.Lcd, copies), again).State);
            Assert.AreEqual(245, again.Committed);
        }

        [TestMethod]
        public void WhatCannotBeStoredIsRefusedAtOnce()
        {
            UserFlashStore flash = new(Rig.Open("cfa533").Lcd);
            Assert.ThrowsException(typeof(ArgumentException), () => _ = new StoredSettings(flash, new TextItem("Name", "", 4) { Id = 1 }));
            Assert.ThrowsException(typeof(ArgumentException), () => _ = new StoredSettings(flash, new ToggleItem("A", true) { Id = 1 }, new ToggleItem("B", true) { Id = 1 }));
            Assert.ThrowsException(typeof(ArgumentException), () => _ = new StoredSettings(flash, new PinItem("A", "1", new MenuItem("B")) { Id = 1 }));
        }

        [TestMethod]
        public void ASettingPutBackToItsDefaultOutranksAStoreThatComesLate()
        {
            MemoryStore store = new(Format1, Format1) { IsMissing = true };
            Machine machine = new(store);
            machine.Mode.Value = 1;
            machine.Mode.Value = 0;
            store.IsMissing = false;
            Assert.IsTrue(machine.Settings.Save());
            Assert.AreEqual("245 0 -5 Aé", new Machine(store).ToString());
        }

        [TestMethod]
        public void AFactoryResetAlsoErasesWhatThisFirmwareHasDropped()
        {
            MemoryStore store = new(Format1, Format1);
            StoredSettings settings = new(store, new ChoiceItem("Mode", 0, "Auto", "Boost") { Id = 2 });
            Assert.IsTrue(settings.Reset() && settings.Reset());
            Assert.AreEqual(store.Copies, store.Writes);
            Assert.AreEqual("215 0 0 Shed", new Machine(store).ToString());
        }

        [TestMethod]
        public void ASourceThatKeepsThrowingDoesNotStopASave()
        {
            MemoryStore store = new();
            Machine machine = new(store);
            PanelRig rig = new("cfa533", new NumberLabel(0, 0, 4, () => throw new InvalidOperationException()));
            rig.Panel.Settings = machine.Settings;
            machine.Mode.Value = 1;
            Assert.ThrowsException(typeof(InvalidOperationException), rig.Panel.Poll);
            Assert.AreEqual(1, new Machine(store).Mode.Committed);
        }
    }
}
