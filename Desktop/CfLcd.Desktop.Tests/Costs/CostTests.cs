using System;
using System.Linq;
using CfLcd.Benchmarks;
using CfLcd.Cli.Targets;
using CfLcd.Nano.Simulator;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>The benchmarks whose results are exact.</summary>
[TestClass]
public class CostTests
{
    [TestMethod]
    [DataRow("cfa533-i2c", 90, 52)]
    [DataRow("cfa533", 55, 42)]
    [DataRow("cfa635", 85, 25)]
    [DataRow("xes635", 85, 25)]
    [DataRow("cfa631", 55, 25)]
    [DataRow("cfa633", 55, 42)]
    [DataRow("cfa735", 85, 25)]
    [DataRow("lk204", 85, 60)]
    [DataRow("lk404", 185, 110)]
    [DataRow("lk202", 55, 42)]
    [DataRow("vk202", 55, 42)]
    [DataRow("lk202-i2c", 120, 75)]
    public void AKeyReachesTheGlassInTime(string model, int withSleep, int withPollFor)
    {
        foreach ((Loop loop, int limit) in new[] { (Loop.PollAndSleep, withSleep), (Loop.PollFor, withPollFor) })
        {
            Latency latency = new(Model.Named(model), loop, keys: 100);
            Assert.IsInRange(5, limit, latency.Median.Value, $"{loop}");

            // About one key in a hundred meets the check's backlight command, which takes 50 ms on I²C.
            Assert.IsLessThanOrEqualTo((2 * limit) + 10, latency.Percentile99.Value, $"{loop}");
            Assert.IsGreaterThanOrEqualTo(0.9, latency.Asleep.Value, $"{loop}");
        }
    }

    [TestMethod]
    public void TheFirstTextShowsInTime()
    {
        foreach ((Model model, Loop loop) in Model.All.SelectMany(_ => Enum.GetValues<Loop>(), (model, loop) => (model, loop)))
        {
            // A Poll makes one transfer, and these need the most: their set-up must go first.
            bool needsManyPolls = model.Name is "lk202-i2c" or [.., '0', '4'] or "lk204-i2c" or "lk204-7t" || model.Name.StartsWith("hd44780", StringComparison.Ordinal);
            int limit = needsManyPolls && loop == Loop.PollAndSleep ? (model.Name == "lk204-i2c" ? 370 : 320) : 150;
            Assert.IsInRange(5, limit, new Latency(model, loop, keys: 0).FirstText, $"{model.Name} {loop}");
        }
    }

    [TestMethod]
    [DataRow("cfa533")]
    [DataRow("cfa635")]
    [DataRow("cfa632")]
    [DataRow("lk202")]
    public void TheFloorIsAsRecordedAndTheDriverSendsLessThanLcdproc(string model)
    {
        foreach (string kind in Workload.Kinds)
        {
            Bench bench = new(Model.Named(model));
            Workload workload = bench.Load(kind);
            var recorded = workload.RecordedFor(model) ?? throw new AssertFailedException($"{kind} has no recording.");
            Assert.AreEqual(recorded.Floor, Floor.BytesFor(bench.Lcd).Of(workload), kind);
            Assert.IsLessThan(recorded.Lcdproc, bench.Flush(workload).Bytes, kind);
        }
    }

    [TestMethod]
    public void WireBytesAreWithinTwoPercentOfTheFloor()
    {
        // On I²C the CFA533 minimises time, which the next test covers.
        foreach ((Model model, string kind) in Model.All.Where(model => model.Name != "cfa533-i2c").SelectMany(_ => Workload.Kinds, (model, kind) => (model, kind)))
        {
            Bench bench = new(model);
            Workload workload = bench.Load(kind);
            long floor = Floor.BytesFor(bench.Lcd).Of(workload);
            Assert.IsLessThanOrEqualTo(floor * 1.02, bench.Flush(workload).Bytes, $"{model.Name} {kind}");
        }
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(10)]
    public void I2cTimeIsWithinTenPercentOfTheFloor(int tick)
    {
        foreach (string kind in Workload.Kinds)
        {
            Bench bench = new(Model.Named("cfa533-i2c"), new VirtualClock(tick, isSteady: false));
            Workload workload = bench.Load(kind);
            Assert.IsInRange(1, 1.1, (double)bench.Flush(workload).Microseconds / Floor.I2cTime.Of(workload), kind);
        }
    }

    [TestMethod]
    public void AnOpenModuleHoldsAtMostFiveKilobytesHoweverMuchItShows()
    {
        foreach (Model model in Model.All)
        {
            Bench bench = new(model);
            int atFirst = HeapModel.BytesHeldBy(bench.Lcd);
            Array.ForEach(Workload.Kinds, kind => bench.Flush(bench.Load(kind)));
            Assert.AreEqual(atFirst, HeapModel.BytesHeldBy(bench.Lcd), model.Name);
            Assert.IsInRange(1000, 6 * 1024, atFirst, model.Name);
        }
    }
}
