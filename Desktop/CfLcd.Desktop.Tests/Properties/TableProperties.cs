using System;
using System.Linq;
using System.Text;
using System.Threading;
using System.Threading.Tasks;
using CfLcd.Nano;
using CfLcd.Nano.Tests;
using CfLcd.Nano.Widgets;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

[TestClass]
public class TableProperties
{
    private static readonly Key[] Keys = [Key.Enter, Key.Enter, Key.Up, Key.Up, Key.Down, Key.Cancel];

    [TestMethod]
    public void AmongImportsKeysAndPowerCutsNoRefusedSetIsCommittedOrStored()
    {
        int accepted = 0, refused = 0, edits = 0, cuts = 0;
        for (int seed = 0; seed < 6; seed++)
        {
            Random random = new(seed);
            MemoryStore store = new();
            for (int start = 0; start < 8; start++)
            {
                store.BytesUntilCut = int.MaxValue;
                PanelRig rig = new("cfa635");
                LiftStation station = new(rig.Panel, store);
                Assert.AreEqual(StorageState.Ok, rig.Panel.Settings.State);
                ExpectInOrder(station, $"seed {seed}, after a cut");
                station.Stop.Accepted += _ => edits++;
                store.BytesUntilCut = random.Next(4000);
                for (int step = 0; step < 150 && store.BytesUntilCut >= 0; step++)
                {
                    if (random.Next(4) > 0)
                    {
                        // Alarm has no rule of its own, so the keys stay above it.
                        rig.Rig.Module.Tap(station.Stop.IsEditing || station.Start.IsEditing ? Keys[random.Next(Keys.Length)] : Key.Enter);
                    }
                    else
                    {
                        string before = station.Table.Export();
                        (string text, int[] levels) = MakeImport(station, random);
                        bool isAccepted = station.Table.TryImport(text, out _);
                        Assert.AreEqual(levels[0] < levels[1] && levels[1] < levels[2] && !text.Contains("Boost"), isAccepted, text);
                        Assert.IsTrue(isAccepted ? levels.SequenceEqual(LevelsOf(station)) : before == station.Table.Export(), text);
                        _ = isAccepted ? accepted++ : refused++;
                    }

                    rig.Run(random.Next(400));
                    ExpectInOrder(station, $"seed {seed}, step {step}");
                }

                cuts += store.BytesUntilCut < 0 ? 1 : 0;
            }
        }

        Assert.IsGreaterThan(20, new[] { accepted, refused, edits, cuts }.Min());
    }

    [TestMethod]
    public void ThreadsThatImportBesideAPanelAllEndAndNoneSeesHalfASet()
    {
        PanelRig rig = new("cfa635");
        MemoryStore store = new();
        LiftStation station = new(rig.Panel, store);
        station.Site.Validate = _ =>
        {
            rig.Rig.Screen.WriteRow(3, "A rule may draw");
            return null;
        };
        int panelThread = Environment.CurrentManagedThreadId;
        station.Table.Changed += _ => Assert.AreEqual(panelThread, Environment.CurrentManagedThreadId);
        Task network = Task.WhenAll(Enumerable.Range(0, 3).Select(thread => Task.Factory.StartNew(() =>
        {
            Random random = new(thread);
            for (int step = 0; step < 300; step++)
            {
                lock (random.Next(2) == 0 ? rig.Rig.Screen : new object())
                {
                    station.Table.TryImport(MakeImport(station, random).Text, out _);
                    string[] lines = station.Table.Export().Split('\n');
                    Assert.IsTrue(lines[..3].Select(line => line.Split('=')[1]).ToArray() is [string stop, string start, string alarm] &&
                        string.CompareOrdinal(stop, start) < 0 && string.CompareOrdinal(start, alarm) < 0);
                }
            }
        }, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)));
        Task polling = Task.Factory.StartNew(() =>
        {
            panelThread = Environment.CurrentManagedThreadId;
            while (!network.IsCompleted)
            {
                station.Published = "";
                rig.Run(500);
                ExpectInOrder(new LiftStation(new Panel(new Rig("cfa632").Lcd), store), "stored");
            }
        }, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        Assert.IsTrue(Task.WhenAll(network, polling).Wait(TimeSpan.FromSeconds(60)), "The threads hang each other.");
    }

    [TestMethod]
    public void AnExportThatIsSavedAgainIsReadTheSameOrRefused()
    {
        LiftStation station = new(new PanelRig("cfa533").Panel, new MemoryStore());
        Assert.IsTrue(station.Table.TryImport("stop=0.75\noffset=-0.125\nsite=\" Żółć #2 🏠\"\npump1/tag=", out _));
        string text = station.Table.Export();
        string[] readable =
        [
            text.Replace("\n", "\r\n"), text.Replace('\n', '\r'), text.TrimEnd(), "\uFEFF" + text, text.Replace("\n", " \t\n\n"), text.Replace("=", " = "),
            Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(text)), Encoding.ASCII.GetString(Encoding.UTF8.GetBytes(text)), text.Normalize(NormalizationForm.FormD),
        ];
        string[] unreadable =
        [
            Encoding.UTF8.GetString([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)]), Encoding.UTF8.GetString(Encoding.BigEndianUnicode.GetBytes(text)),
            text.Replace("=\"", "=“").Replace("\"\n", "”\n"), text + text, text.Replace("2027-06-30", "6/30/2027"),
        ];
        foreach (string saved in readable.Concat(unreadable))
        {
            SettingsTable other = new LiftStation(new PanelRig("cfa533").Panel, new MemoryStore()).Table;
            Assert.AreEqual(readable.Contains(saved), other.TryImport(saved, out string reason), reason);
            Assert.AreEqual(readable.Contains(saved), other.Export() == text);
        }
    }

    private static int[] LevelsOf(LiftStation station) => [station.Stop.Committed, station.Start.Committed, station.Alarm.Committed];

    private static void ExpectInOrder(LiftStation station, string place) =>
        Assert.IsTrue(LevelsOf(station) is [int stop, int start, int alarm] && stop < start && start < alarm, place);

    private static (string Text, int[] Levels) MakeImport(LiftStation station, Random random)
    {
        int[] levels = LevelsOf(station);
        string text = random.Next(8) == 0 ? "pump1/mode=Boost\n" : "pump1/mode=Hand\n";
        foreach (int index in Enumerable.Range(0, 3).Where(_ => random.Next(3) > 0))
        {
            levels[index] = 5 * random.Next(2 + (10 * index), 40 + (10 * index));
            text += $"{index + 1}={levels[index] / 100}.{levels[index] % 100:00}\n";
        }

        return (text, levels);
    }
}
