using System;
using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>Settings that are changed from outside.</summary>
    [TestClass]
    public class TableTests
    {
        [TestMethod]
        public void AControllerIsBackedUpAndRestoredInOneSave()
        {
            LiftStation first = new(new PanelRig("cfa533").Panel, new MemoryStore());
            Assert.AreEqual(39, first.Table.Count);
            Assert.AreEqual("ok", first.Answer("restore", "stop=3\nstart=4\nalarm=5\npump4/mode=Hand\npump2/serviced=2028-02-29\n10=77"));
            string backup = first.Answer("backup", null);
            Assert.AreEqual("stop=3.00\nstart=4.00\nalarm=5.00\nsite=Mill Lane\npump1/mode=Auto\npump1/service=on\n", backup.Substring(0, 80));
            Assert.Contains("\npump4/exercise=06:30\npump4/serviced=2027-06-30\npump4/tag=P4\noffset=0.000\ndhcp=on\naddress=10.0.0.7\nport=502\n10=77\n", backup);

            MemoryStore store = new();
            PanelRig rig = new("cfa533");
            LiftStation second = new(rig.Panel, store);
            Assert.AreEqual("ok", second.Answer("restore", backup));
            Assert.AreEqual(string.Empty, second.Published);
            rig.Run(3000);
            Assert.AreEqual("stop=3.00 start=4.00 alarm=5.00 pump2/serviced=2028-02-29 pump4/mode=Hand 10=77 ", second.Published);
            Assert.AreEqual(store.Copies, store.Writes);
            Assert.AreEqual(backup, new LiftStation(new PanelRig("cfa533").Panel, store).Table.Export());
        }

        [TestMethod]
        [DataRow("site=X\nflow=1", "Line 2: there is no setting called 'flow'.")]
        [DataRow("site=X\r\n\r\nalarm=9.05", "Line 3: alarm must be a number from 0.10 to 9.00 in steps of 0.05.")]
        [DataRow("stop=0.6\n1=0.6", "Line 2: stop was already given on line 1.")]
        [DataRow("site=X\nhunter2", "Line 2: expected name=value.")]
        [DataRow("site=X\nstop=2", "Line 2: stop: Must be under Start")]
        [DataRow(" \r\n", "The text is empty.")]
        [DataRow("alarm=1", "start: Must be under Alarm")]
        [DataRow("pin=12a4", "Line 1: pin must be 1 to 12 digits.")]
        [DataRow("pump1/mode=Boost", "Line 1: pump1/mode must be one of: Auto, Hand, Off.")]
        public void ARefusalNamesTheLineAndTheCauseAndChangesNothing(string text, string reason)
        {
            PanelRig rig = new("cfa533");
            LiftStation station = new(rig.Panel, new MemoryStore());
            string before = station.Table.Export();
            Assert.AreEqual(reason, station.Answer("restore", text));
            rig.Run(50);
            Assert.AreEqual(before, station.Table.Export());
            Assert.AreEqual("50 ", station.Stop.Value + " " + station.Published);
        }

        [TestMethod]
        public void TooMuchTextIsRefusedAtOnce()
        {
            SettingsTable table = new(new PanelRig("cfa533").Panel, new TextItem("Name", "", 2) { Id = 1, Name = "n" });
            Assert.AreEqual(4096 + 15 + 1 + 24, table.MaxLength);
            Assert.IsTrue(table.TryImport(new string('#', table.MaxLength), out _));
            Assert.IsFalse(table.TryImport(new string('#', table.MaxLength + 1), out string reason));
            Assert.AreEqual("The text has 4137 characters, and the limit is 4136.", reason);
        }

        [TestMethod]
        public void AnEditGoesOnUnlessItsSettingIsGivenAnotherValue()
        {
            PanelRig rig = new("cfa533");
            LiftStation station = new(rig.Panel, new MemoryStore());
            rig.Type("EDEDD");

            // Start shows 1.40, but the rules see its committed 1.50.
            Assert.AreEqual("ok", station.Answer("restore", "start=1.5\nstop=1.45"));
            Assert.AreEqual("140 150", station.Start.Value + " " + station.Start.Committed);
            Assert.AreEqual("ok", station.Answer("start", "2"));
            rig.Type("C");
            Assert.AreEqual("200 200", station.Start.Value + " " + station.Start.Committed);
        }

        [TestMethod]
        public void SecretsCanBeWrittenButNeverRead()
        {
            PanelRig rig = new("cfa533");
            LiftStation station = new(rig.Panel, new MemoryStore());
            Assert.AreEqual("ok", station.Answer("restore", "key=hunter2\npin=4321"));
            rig.Run(10);
            Assert.AreEqual("key=* pin=* ", station.Published);
            Assert.AreEqual("4321", ((TextItem)station.Table.Find("pin")).Committed);
            Assert.DoesNotContains("key", station.Table.Export());
            Assert.DoesNotContains("pin", station.Table.Export());
        }

        [TestMethod]
        public void ChangedComesOnceForEachChangeFromAnywhere()
        {
            MemoryStore store = new(StorageTests.Format1, StorageTests.Format1) { IsMissing = true };
            Machine machine = new(store);
            PanelRig rig = PanelRig.InMenu("cfa533", machine.Offset);
            rig.Panel.Settings = machine.Settings;
            string changes = string.Empty;
            new SettingsTable(rig.Panel, machine.Target, machine.Offset).Changed += item => changes += item.Id;
            store.IsMissing = false;
            rig.Run(1100);
            Assert.AreEqual("13", changes);
            rig.Type("EUCEUE");
            Assert.AreEqual("133", changes);
            machine.Target.Value = 100;
            machine.Target.Value = 101;
            machine.Target.Value = 101;
            rig.Panel.Detach();
            rig.Run(10);
            Assert.AreEqual("13311", changes);
            machine.Settings.Reset();
            rig.Run(10);
            Assert.AreEqual("1331113", changes);
        }

        [TestMethod]
        public void AHandlerThatThrowsLosesNoLaterChange()
        {
            Machine machine = new(new MemoryStore());
            PanelRig rig = new("cfa533");
            string changes = string.Empty;
            new SettingsTable(rig.Panel, machine.Target, machine.Mode).Changed += item => changes += item.Id == 1 ? throw new InvalidOperationException() : "2";
            machine.Target.Value = 100;
            machine.Mode.Value = 1;
            Assert.ThrowsException(typeof(InvalidOperationException), rig.Panel.Poll);
            rig.Panel.Poll();
            Assert.AreEqual("2", changes);
        }

        [TestMethod]
        public void ARuleThatAlreadyRefusesBlocksOnlyItsOwnSettingAndCannotCommit()
        {
            Machine machine = new(new MemoryStore());
            SettingsTable table = new(new PanelRig("cfa533").Panel, machine.Target, machine.Mode);
            machine.Mode.Validate = _ =>
            {
                machine.Mode.Value = machine.Mode.Value;
                return "Stop the pump first";
            };
            Assert.IsTrue(table.TryImport("1=100\n2=Auto", out _));
            Assert.IsFalse(table.TryImport("2=Boost", out _));
            machine.Target.Validate = _ => throw new InvalidOperationException();
            Assert.ThrowsException(typeof(InvalidOperationException), () => table.TryImport("1=200", out _));
            Assert.AreEqual("100 0 0 Shed 100", machine + " " + machine.Target.Value);
        }

        [TestMethod]
        public void AnotherThreadSeesNoProposalAndItsImportIsJudgedAgainst()
        {
            PanelRig rig = new("cfa533");
            LiftStation station = new(rig.Panel, new MemoryStore());
            string seen = null;
            station.Site.Validate = _ =>
            {
                if (seen == null)
                {
                    seen = string.Empty;
                    System.Threading.Thread other = new(() => seen = station.Stop.Value + " " + station.Answer("start", "1"));
                    other.Start();
                    other.Join();
                }

                return null;
            };
            Assert.AreEqual("Line 1: stop: Must be under Start", station.Answer("restore", "stop=1.2"));
            Assert.AreEqual("50 ok", seen);
        }

        [TestMethod]
        public void AnEditIsJudgedAgainAfterAnImportThatOvertakesIt()
        {
            PanelRig rig = new("cfa533");
            LiftStation station = new(rig.Panel, new MemoryStore());
            Validator rule = station.Stop.Validate;
            station.Stop.Validate = item =>
            {
                string refusal = rule(item);
                station.Stop.Validate = rule;
                Assert.AreEqual("ok", station.Answer("start", "0.55"));
                return refusal;
            };
            rig.Type("EEUE");
            Assert.AreEqual("50 55", station.Stop.Committed + " " + station.Start.Committed);
        }

        [TestMethod]
        public void ASettingIsFoundAndDescribed()
        {
            SettingsTable table = new LiftStation(new PanelRig("cfa533").Panel, new MemoryStore()).Table;
            Assert.IsTrue(table.Find(" STOP") == table[0] && table.Find("1") == table[0] && table.Find("99") == null && table.Find(string.Empty) == null);
            SettingInfo stop = table.Describe(table[0]);
            Assert.AreEqual("stop 10 900 5 2 m 0", stop.Name + " " + stop.Min + " " + stop.Max + " " + stop.Step + " " + stop.Decimals + " " + stop.Unit + " " + stop.Choices.Length);
            Assert.AreEqual("Hand", table.Describe(table.Find("pump1/mode")).Choices[1]);
            string kinds = string.Empty;
            foreach (string name in "stop dhcp pump1/mode site key pump1/exercise pump1/serviced address".Split(' '))
            {
                kinds += (int)table.Describe(table.Find(name)).Kind;
            }

            Assert.AreEqual("01234567", kinds);
        }

        [TestMethod]
        [DataRow("a b")]
        [DataRow("12")]
        [DataRow("")]
        [DataRow("FIRST")]
        public void ABadNameIsRefused(string name) => Assert.ThrowsException(
            typeof(ArgumentException),
            () => _ = new SettingsTable(new PanelRig("cfa533").Panel, new ToggleItem("A", true) { Id = 1, Name = "first" }, new ToggleItem("B", true) { Id = 2, Name = name }));
    }
}
