using System;
using System.Collections.Generic;
using System.Linq;
using CfLcd.Nano;
using CfLcd.Nano.Tests;
using CfLcd.Nano.Widgets;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

[TestClass]
public class SettingProperties
{
    private static readonly Key[] Keys = [Key.Enter, Key.Enter, Key.Enter, Key.Up, Key.Up, Key.Down, Key.Down, Key.Right, Key.Cancel];

    // Each save starts from what an earlier cut has left, so that a spoiled or stale copy is met too.
    [TestMethod]
    [DataRow(false, null)]
    [DataRow(true, null)]
    [DataRow(true, 0x00)]
    [DataRow(true, 0xFF)]
    public void APowerCutAtAnyByteLeavesTheOldSettingsOrTheNew(bool writesInPlace, int? erased)
    {
        Random random = new(23);
        for (int history = 0; history < 20; history++)
        {
            byte[][] copies = erased == null ? [[], []] : MemoryStore.Eeprom((byte)erased).Data;
            for (int save = 0; save < 6; save++)
            {
                int seed = random.Next();
                List<byte[][]> outcomes = [];
                for (bool isSaved = false; !isSaved;)
                {
                    MemoryStore store = new() { WritesInPlace = writesInPlace, KeepsOldEnd = erased != null, BytesUntilCut = outcomes.Count };
                    copies.CopyTo(store.Data, 0);
                    Machine machine = new(store);
                    string old = machine.ToString();
                    Change(machine, new Random(seed));
                    isSaved = machine.Settings.Save();

                    Machine restarted = new(store);
                    string place = $"history {history}, save {save}, byte {outcomes.Count}";
                    Assert.AreEqual(StorageState.Ok, restarted.Settings.State, place);
                    Assert.Contains(restarted.ToString(), (string[])[machine.ToString(), isSaved ? "" : old], place);
                    outcomes.Add(store.Data);
                }

                Assert.IsGreaterThan(20, outcomes.Count);
                copies = outcomes[random.Next(outcomes.Count)];
            }
        }
    }

    // 100,000 writes in five years are 54.8 a day.
    [TestMethod]
    [DataRow("cfa533-i2c", 1)]
    [DataRow("cfa635", 7)]
    [DataRow("lk202", 1)]
    [DataRow("cfa635", 600)]
    public void SettingsThatCodeKeepsChangingLeaveTheFlashFiveYears(string model, int everyPolls)
    {
        PanelRig rig = new(model);
        rig.Rig.Lcd.CheckInterval = 0;
        NumberItem[] counters = [new("Runs", 0, 0, 127) { Id = 1 }, new("Hours", 0, 0, 127) { Id = 2 }];
        rig.Panel.Settings = new StoredSettings(new UserFlashStore(rig.Rig.Lcd), counters);
        Random random = new(29);
        int WritesIn(int hours)
        {
            int before = rig.Rig.Module.FlashWrites;
            for (long end = rig.Rig.Clock.Elapsed + (hours * 3_600_000_000L), poll = 0; rig.Rig.Clock.Elapsed < end; rig.Rig.Clock.Advance(500), poll++)
            {
                if (poll % everyPolls == 0)
                {
                    counters[poll / everyPolls % 2].Value = random.Next(128);
                }

                rig.Panel.Poll();
            }

            return rig.Rig.Module.FlashWrites - before;
        }

        Assert.IsLessThan(60, WritesIn(hours: 6));
        Assert.IsInRange(18, 27, WritesIn(hours: 12));
    }

    [TestMethod]
    public void NoSingleFlippedBitLoadsAsOtherSettings()
    {
        MemoryStore store = new();
        Machine machine = new(store);
        Change(machine, new Random(23));
        machine.Settings.Save();
        byte[] good = store.Data[0];
        for (int bit = 0; bit < 8 * good.Length; bit++)
        {
            store.Data[0] = store.Data[1] = [.. good.Select((value, index) => index == bit / 8 ? (byte)(value ^ (1 << (bit % 8))) : value)];
            Machine restarted = new(store);
            Assert.AreEqual("Damaged 215 0 0 Shed", $"{restarted.Settings.State} {restarted}", $"bit {bit}");
        }
    }

    [TestMethod]
    [DataRow("cfa533-i2c")]
    [DataRow("cfa635")]
    public void NothingIsCommittedOrRunThatNeitherTheUserSawNorCodeSet(string model)
    {
        int accepted = 0;
        int ran = 0;
        for (int seed = 0; seed < 8; seed++)
        {
            Random random = new(seed);
            NumberItem[] items = [.. Enumerable.Range(1, 3).Select(id => new NumberItem($"Level{id}", 500, 0, 999) { Id = id, EditsByDigit = id == 3 })];
            Dictionary<NumberItem, int> allowed = items.ToDictionary(item => item, item => item.Committed);
            string seen = "";
            ActionItem[] actions = [.. "AB".Select(name => new ActionItem($"Run{name}", item =>
            {
                Assert.Contains($">{item.Label}", seen, $"seed {seed}");
                ran++;
            }))];
            MenuItem[] rows = [items[0], actions[0], actions[1], items[1], items[2]];
            PanelRig rig = PanelRig.InMenu(model, rows);
            MemoryStore store = new();
            rig.Panel.Settings = new StoredSettings(store, rig.Panel.Menu);
            rig.Panel.MenuTimeout = 5000;
            rig.Panel.WrapsAround = true;
            PanelMessage[] alarms = [new("Alarm") { Priority = 1 }, new("Note", 400)];
            foreach (NumberItem item in items)
            {
                item.Validate = _ => item.Value % 7 == 0 ? "No sevens" : null;
                item.Accepted += _ =>
                {
                    Assert.AreEqual(item.Committed, int.Parse(seen.Split('\n')[1], provider: null), $"seed {seed}: {seen}");
                    Assert.AreNotEqual(0, item.Committed % 7);
                    allowed[item] = item.Committed;
                    accepted++;
                };
            }

            for (int step = 0; step < 700; step++)
            {
                // The user decides on what shows, and the key goes down up to 200 ms later. Anything may happen on either side of that.
                rig.Run(200);
                seen = rig.Rig.Module.Text;
                Disturb();
                rig.Run(random.Next(200));
                rig.Rig.Module.Tap(Keys[random.Next(Keys.Length)]);
                Disturb();
                rig.Run(150);
                Assert.IsTrue(items.All(item => item.Committed == allowed[item]), $"seed {seed}, step {step}");
            }

            rig.Run(1100);
            NumberItem[] loaded = [.. items.Select(item => new NumberItem("", 500, 0, 999) { Id = item.Id })];
            Assert.AreEqual(StorageState.Ok, new StoredSettings(store, loaded).State);
            CollectionAssert.AreEqual(items.Select(item => item.Committed).ToList(), loaded.Select(item => item.Committed).ToList());

            void Disturb()
            {
                NumberItem item = items[random.Next(items.Length)];
                MenuItem row = rows[random.Next(rows.Length)];
                switch (random.Next(50))
                {
                    case 0 or 1:
                        item.Value = allowed[item] = random.Next(1000);
                        break;
                    case 2 or 3 or 4:
                        row.IsHidden = random.Next(3) == 0;
                        break;
                    case 5:
                        row.IsReadOnly = random.Next(4) == 0;
                        break;
                    case 6:
                        rig.Panel.ShowMessage(alarms[random.Next(alarms.Length)]);
                        break;
                }
            }
        }

        // The runs got as far as the things that they guard.
        Assert.IsGreaterThan(50, accepted);
        Assert.IsGreaterThan(50, ran);
    }

    private static void Change(Machine machine, Random random)
    {
        machine.Target.Value = 50 + ((machine.Target.Value + random.Next(1, 200)) % 250);
        machine.Mode.Value = random.Next(3);
        machine.Offset.Value = random.Next(-9, 10);
        machine.Name.Value = new string([.. Enumerable.Range(0, random.Next(9)).Select(_ => "AzéЖ"[random.Next(4)])]);
    }
}
