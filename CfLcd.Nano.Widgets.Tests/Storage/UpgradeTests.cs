using System;
using CfLcd.Nano.Widgets;
using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    /// <summary>Settings that other firmware stored.</summary>
    [TestClass]
    public class UpgradeTests
    {
        private const string Format1 = StorageTests.Format1;

        [TestMethod]
        [DataRow(1000, "100 2 -5 Aé")]
        [DataRow(13, "100 2 -5 Shed")]
        [DataRow(6, "100 0 0 Shed")]
        public void OlderFirmwareKeepsTheNewerSettingsThatFit(int capacity, string afterwards)
        {
            MemoryStore store = new(Format1, Format1) { Capacity = capacity };
            NumberItem target = new("Target", 215, 50, 300) { Id = 1 };
            StoredSettings settings = new(store, target);
            target.Value = 100;
            Assert.IsTrue(settings.Save());
            store.Capacity = 1000;
            Assert.AreEqual(afterwards, new Machine(store).ToString());
        }

        [TestMethod]
        public void TheProgramLearnsWhatALoadChangedOrLeftInvalid()
        {
            NumberItem offset = new("Offset", 0, -9, 9) { Id = 3 };
            offset.Validate = _ => offset.Value < 0 ? "Not below zero" : null;
            StoredSettings settings = new(
                new MemoryStore(Format1, Format1),
                new NumberItem("Target", 200, 50, 240) { Id = 1 },
                new ChoiceItem("Mode", 0, "Auto", "Boost") { Id = 2 },
                offset,
                new NumberItem("Added", 7, 0, 9) { Id = 4 },
                new TextItem("Name", "S", 1) { Id = 100 });
            Assert.AreEqual("Target ", Labels(settings, LoadProblem.Clamped));
            Assert.AreEqual("Mode Name ", Labels(settings, LoadProblem.Defaulted));
            Assert.AreEqual("Offset Added ", Labels(settings, LoadProblem.Invalid | LoadProblem.Missing));
            settings.Reset();
            Assert.AreEqual(string.Empty, Labels(settings, LoadProblem.Clamped | LoadProblem.Defaulted | LoadProblem.Invalid | LoadProblem.Missing));
        }

        [TestMethod]
        public void SettingsAreFoundOnceInAnyOrderOfIdsAndMenus()
        {
            MemoryStore store = new();
            for (int start = 0; start < 2; start++)
            {
                Menu root = new("Root");
                Menu shared = new("Shared", new PinItem("Up", "1", root));
                for (int index = 0; index < 40; index++)
                {
                    shared.Add(new NumberItem("N", 0, 0, 99) { Id = 1 + (index * 17 % 41) });
                }

                root.Add(shared);
                root.Add(new Menu("Other", shared, shared[5]));
                StoredSettings settings = new(store, root);
                for (int index = 1; index < shared.Count; index++)
                {
                    Assert.AreEqual(start * index, ((NumberItem)shared[index]).Committed);
                    ((NumberItem)shared[index]).Value = index;
                }

                Assert.IsTrue(settings.Save());
            }

            Assert.AreEqual(3 + (2 * 40), store.Data[0].Length);
        }

        [TestMethod]
        public void NothingButAPinIsCommitted()
        {
            MemoryStore store = new();
            TextItem editor = PinEditor(store, out StoredSettings settings);
            editor.Value = "7";
            Assert.ThrowsException(typeof(ArgumentException), () => editor.Value = "12a4");
            editor.Value = string.Empty;
            Assert.AreEqual("7", editor.Committed);

            editor.Validate = _ => null;
            PanelRig rig = PanelRig.InMenu("cfa533", editor);
            rig.Type("EE");
            rig.Expect("Use 1-12 digits", "[Done]");
            Assert.IsTrue(settings.Save());
            Assert.AreEqual("7", PinEditor(store, out _).Committed);
        }

        [TestMethod]
        public void AStoredTextThatIsNoPinIsReported()
        {
            TextItem editor = PinEditor(new MemoryStore(Format1, Format1), out StoredSettings settings);
            Assert.AreEqual("1200", editor.Committed);
            Assert.AreEqual("New PIN ", Labels(settings, LoadProblem.Defaulted));
        }

        private static TextItem PinEditor(MemoryStore store, out StoredSettings settings)
        {
            TextItem editor = new PinItem("Service", "1200", new Menu("Inside")).GetEditor("New PIN");
            editor.Id = 100;
            settings = new StoredSettings(store, editor);
            return editor;
        }

        private static string Labels(StoredSettings settings, LoadProblem problems)
        {
            string labels = string.Empty;
            foreach (EditorItem item in settings.Find(problems))
            {
                labels += item.Label + " ";
            }

            return labels;
        }
    }
}
