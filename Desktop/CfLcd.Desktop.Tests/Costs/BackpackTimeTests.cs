using CfLcd.Benchmarks;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

[TestClass]
public class BackpackTimeTests
{
    [TestMethod]
    [DataRow("hd44780-16x2")]
    [DataRow("hd44780-20x4")]
    public void AFrameTakesLessOfTheBusThanTheBindingAtItsBest(string model)
    {
        foreach (string kind in Workload.Kinds)
        {
            BackpackTime time = new(model, kind);
            Assert.IsInRange(0.5, 0.7, time.Driver / time.OnlyChanges, kind);
            Assert.IsLessThan(0.5, time.Driver / time.EveryRow, kind);
        }
    }

    [TestMethod]
    [DataRow(false, 0.025)]
    [DataRow(true, 0.04)]
    public void TheCheckLeavesTheBusMostlyFree(bool isWriteOnly, double share) => Assert.IsInRange(0.001, share, BackpackTime.IdleShare(20, 4, isWriteOnly));
}
