using System.IO;
using System.Threading;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using nanoFramework.TestFramework;

namespace CfLcd.Board.Tests
{
    [TestClass]
    public class GreenhouseTests
    {
        [TestMethod]
        [DataRow(2)]
        [DataRow(4)]
        public void KeysAndRemoteChangesAreCheckedStoredAndReset(int rows)
        {
            File.Delete("I:\\settings0");
            File.Delete("I:\\settings1");
            Bench bench = new(rows);
            bench.Type("EEUUE", "Must be under");
            bench.Type("DE", "12.5°C");

            // The vents stay shut while the user scrolls past Open.
            bench.Type("DDED", "Open");
            bench.OnAnotherThread(() => bench.House.Control(tenths: 100));
            Assert.IsFalse(bench.House.AreVentsOpen);
            bench.Type("DE", "Shut");

            // The address is hidden under DHCP, and the port is changed remotely in mid-edit.
            bench.Type("DEDERDD", "08080");
            bench.OnAnotherThread(() => bench.House.Port.Value = 443);
            bench.Type("C", "443");
            bench.Type("CDEDDDEEUE", "On");
            bench.House.Panel.PollFor(1100);

            bench = new(rows);
            Assert.AreEqual("125 2 443", bench.House.Low.Committed + " " + bench.House.Vents.Committed + " " + bench.House.Port.Committed);
            bench.Type("EDDDDEDDDE", "On");
            bench.Type("CCDDEUEEUE", "Factory reset");

            bench = new(rows);
            Assert.AreEqual("120 0 80", bench.House.Low.Committed + " " + bench.House.Vents.Committed + " " + bench.House.Port.Committed);
        }

        [TestMethod]
        public void DamagedFilesAreReportedAndLeftAlone()
        {
            File.WriteAllBytes("I:\\settings0", new byte[] { 1, 2, 3 });
            File.WriteAllBytes("I:\\settings1", new byte[] { 1, 2, 3 });
            Bench bench = new(4);
            bench.Type("", "Settings were lost");
            bench.House.Panel.PollFor(500);
            bench.Type("EEEUE", "12.5°C");
            bench.House.Panel.PollFor(2000);
            Assert.AreEqual(3, File.ReadAllBytes("I:\\settings0").Length);
        }

        private sealed class Bench
        {
            private readonly SimulatedModule _module;

            public Bench(int rows)
            {
                VirtualClock clock = new(10);
                _module = rows == 2 ? new SimulatedCfa533(clock) : new SimulatedCfa635(clock);
                House = new Greenhouse(rows == 2 ? new Cfa533(_module.I2cLink, clock) : new Cfa635(_module.SerialLink, clock));
                House.Panel.PollFor(500);
            }

            public Greenhouse House { get; }

            public void OnAnotherThread(ThreadStart work)
            {
                Thread thread = new(work);
                thread.Start();
                thread.Join();
                House.Panel.PollFor(200);
            }

            /// <summary>Taps a key for each initial: Up, Down, Left, Right, Enter, Cancel.</summary>
            public void Type(string initials, string then)
            {
                for (int i = 0; i < initials.Length; i++)
                {
                    _module.Tap((Key)(1 << "UECLRD".IndexOf(initials[i])));
                    House.Panel.PollFor(250);
                }

                Assert.Contains(then, _module.Text);
            }
        }
    }
}
