using System.IO.Ports;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.VirtualBoard;
using nanoFramework.TestFramework;

namespace CfLcd.Board.Tests
{
    /// <summary>A serial module on the virtual board, online and settled.</summary>
    internal sealed class Desk
    {
        public Desk(string model, Chip chip = Chip.Stm32, int baudRate = 0, bool isInverted = false)
        {
            Clock = new VirtualClock(chip == Chip.Esp32 ? 10 : 1);
            Module = model switch
            {
                "cfa635" => new SimulatedCfa635(Clock),
                "cfa533" => new SimulatedCfa533(Clock, Wiring.Serial),
                "cfa632" => new SimulatedCfa632(Clock),
                _ => new SimulatedLk202(Clock),
            };
            Module.BaudRate = baudRate != 0 ? baudRate : Module.BaudRate;
            Board.Connect(null, Module);
            Uart.Chip = chip;
            Uart.Time = () => Clock.Elapsed;
            Uart.IsLineInverted = isInverted;
            SerialPort port = new("COM2");
            if (isInverted)
            {
                port.Open();
                port.InvertSignalLevels = true;
            }

            Lcd = Board.Open(model, port, Clock, Module.BaudRate);
            Lcd.KeyPressed += (_, key) => Keys += key == Key.Up ? "Up " : key == Key.Enter ? "Enter " : key == Key.Down ? "Down " : "other ";
            Lcd.PollFor(600);
        }

        public VirtualClock Clock { get; }

        public SimulatedModule Module { get; }

        public LcdModule Lcd { get; }

        public string Keys { get; private set; } = string.Empty;

        public int Reopenings => Lcd.GetCount(LinkCounter.Reopenings);

        public void Tap(Key key, int holdMs, int pauseMs)
        {
            Module.Press(key);
            Lcd.PollFor(holdMs);
            Module.Release(key);
            Lcd.PollFor(pauseMs);
        }

        public void Redraw(int milliseconds)
        {
            for (int turn = 0; turn < milliseconds / 100; turn++)
            {
                Lcd.Screen.WriteNumber(0, 0, turn, width: 4);
                Lcd.PollFor(100);
            }
        }

        /// <summary>Enter goes down just as Up is being read.</summary>
        public void PressTwoKeysInARace(Race race)
        {
            Lcd.PollFor(50);
            Uart.Race = race;
            Uart.DuringRead = () =>
            {
                Uart.DuringRead = null;
                Module.Press(Key.Enter);
                Clock.Advance(1);
            };
            Module.Press(Key.Up);
            Lcd.PollFor(30);
            Uart.Race = Race.Harmless;
            Module.Release(Key.Up | Key.Enter);
            Assert.AreEqual(1, Uart.Slips);
        }

        public void ExpectWorking()
        {
            Keys = string.Empty;
            Lcd.Screen.WriteRow(0, "Back");
            Module.Press(Key.Down);
            Lcd.PollFor(60);
            Assert.AreEqual("Down ", Keys);
            Assert.IsTrue(Module.Shows(0, "Back"), Module.Text);
            Assert.AreEqual(1, Uart.Rings);
            Board.ExpectNoMisuse();
        }
    }
}
