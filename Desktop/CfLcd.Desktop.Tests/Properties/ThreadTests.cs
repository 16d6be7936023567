using System.Threading;
using System.Threading.Tasks;
using CfLcd.Nano;
using CfLcd.Nano.Tests;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

[TestClass]
public class ThreadTests
{
    [TestMethod]
    [DataRow("cfa533-i2c")]
    [DataRow("cfa635")]
    [DataRow("lk202")]
    public void TwoThreadsDrawAndFlushWhileAThirdPolls(string model)
    {
        Rig rig = Rig.Open(model, checks: true);
        rig.RecordsWrites = false;
        Task Draw(int row) => Task.Factory.StartNew(
            () =>
            {
                for (int count = 1; count <= 2000; count++)
                {
                    rig.Screen.WriteRow(row, $"Row {row} at {count}");
                    Assert.AreEqual(LcdStatus.Ok, count % 10 == 0 ? rig.Lcd.Flush() : LcdStatus.Ok);
                }
            },
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);

        Task drawing = Task.WhenAll(Draw(0), Draw(1));
        rig.Module.Tap(Key.Enter);
        while (!drawing.IsCompleted)
        {
            rig.Lcd.Poll();
            Thread.Yield();
        }

        drawing.GetAwaiter().GetResult();
        rig.Run(200);
        rig.ExpectRows("Row 0 at 2000", "Row 1 at 2000");
        rig.ExpectEvents("+Enter -Enter");
        rig.ExpectNoViolations();
    }

    [TestMethod]
    public void TheCheckNeverUndoesAWriteFromAnotherThread()
    {
        Rig rig = Rig.Open("cfa635", checks: true);
        rig.RecordsWrites = false;
        rig.Lcd.CheckInterval = 20;
        Task toggling = Task.Run(() =>
        {
            for (int call = 1; call <= 20_000; call++)
            {
                Expect.Ok(rig.PacketLcd.WriteGpio(0, call % 101));
                Expect.Ok(rig.PacketLcd.Ping());
                Assert.AreEqual(call % 101, rig.PacketGlass.GetOutput(0), $"call {call}");
            }
        });
        while (!toggling.IsCompleted)
        {
            rig.Lcd.Poll();
        }

        toggling.GetAwaiter().GetResult();
    }
}
