using System;
using System.Collections.Generic;
using System.Linq;
using CfLcd.Desktop.Tests;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.Nano.Tests;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Board.Tests;

/// <summary>Seeded episodes of work through the board's adapters over a failing link, each followed by a calm in which everything must come right.</summary>
[TestClass]
public class SoakTests
{
    [TestMethod]
    [DataRow("cfa533-i2c")]
    [DataRow("cfa533")]
    [DataRow("cfa635")]
    public void EveryEpisodeEndsWithTheGlassTrue(string model)
    {
        int wanted = int.Parse(Environment.GetEnvironmentVariable("CFLCD_SOAK_EXCHANGES") ?? "20000", provider: null);
        List<Episode> episodes = [];
        for (int exchanges = 0; exchanges < wanted; exchanges += episodes[^1].Exchanges)
        {
            episodes.Add(new Episode(model, episodes.Count + 1));
            episodes[^1].Run();
        }

        Console.WriteLine($"{model}: {episodes.Sum(each => each.Exchanges)} exchanges, {episodes.Sum(each => each.Faults)} faults, {episodes.Sum(each => each.Reopenings)} reopenings");
        foreach (var kind in episodes.GroupBy(each => each.HasOutages))
        {
            Console.WriteLine($"{(kind.Key ? "With" : "Without")} outages: {kind.Sum(each => each.Delivered)} of {kind.Sum(each => each.Pressed)} presses delivered");
        }

        Assert.IsGreaterThan(wanted / 100, episodes.Sum(each => each.Faults));
    }

    private sealed class Episode
    {
        // In microseconds: two passes of the check, and the retries of the poll that finds the key.
        private const long OldestKey = 10_000_000;

        private readonly Rig _rig;
        private readonly Random _random;
        private readonly string _name;
        private readonly int[] _owed = new int[(int)Key.All];
        private readonly long[] _releasedAt = new long[(int)Key.All];
        private readonly int[] _wantedLevels = new int[13];
        private readonly int[] _levelsOnTheWire = new int[13];
        private int _flashWritesAllowed;
        private bool _isStoring;
        private Key _down;
        private Key _believedDown;

        public Episode(string model, int seed)
        {
            _random = new Random(seed);
            _name = $"seed {seed}";
            HasOutages = _random.Next(2) == 0;
            _rig = new Rig(model, new VirtualClock(seed % 2 == 0 ? 1 : 10, isSteady: seed % 2 == 0), open: Board.Open) { RecordsWrites = false };
            _rig.Flush();
            _rig.Cable.SetNoise(1 + (seed % 8), seed);
            _rig.Lcd.KeyPressed += (_, key) =>
            {
                Assert.IsGreaterThanOrEqualTo(0, --_owed[(int)key], $"{key} was invented, {_name}");
                Assert.AreEqual(Key.None, _believedDown & key, $"{key} went down twice, {_name}");
                Assert.IsTrue(key == _down || _rig.Clock.Elapsed - _releasedAt[(int)key] < OldestKey, $"{key} is stale, {_name}");
                _believedDown |= key;
                Delivered++;
            };
            _rig.Lcd.KeyReleased += (_, key) =>
            {
                Assert.AreEqual(key, _believedDown & key, $"{key} came up without going down, {_name}");
                _believedDown ^= key;
            };
            _rig.Cable.HostWrote += Inspect;
            _rig.PacketGlass.OutputSet += (output, percent) =>
                Assert.AreEqual(_levelsOnTheWire[output], percent, $"output {output} took a superseded level, {_name}");
        }

        /// <summary>Whether the module also restarts and is unplugged.</summary>
        public bool HasOutages { get; }

        public int Exchanges { get; private set; }

        public int Faults { get; private set; }

        public int Reopenings => _rig.Lcd.GetCount(LinkCounter.Reopenings);

        public int Pressed { get; private set; }

        public int Delivered { get; private set; }

        public void Run()
        {
            _rig.Lcd.Backlight = 100;
            for (int step = 0; step < 300; step++)
            {
                Act();
                _rig.Run(_random.Next(1, 120));
            }

            (Exchanges, Faults) = (_rig.Lcd.GetCount(LinkCounter.Writes), _rig.Cable.Faults);
            _rig.Cable.SetNoise(0);
            _rig.Cable.IsPlugged = true;
            _rig.Module.Release(_down);
            _releasedAt[(int)_down] = _rig.Clock.Elapsed;
            _rig.Run(10_000);
            GlassAssert.MatchesBuffer(_rig, _name);
            Assert.AreEqual(_rig.Lcd.Backlight, _rig.Module.Backlight, _name);
            Assert.AreEqual(_rig.Screen.CursorStyle, _rig.Module.CursorStyle, _name);
            Assert.AreEqual(Key.None, _believedDown, _name);
            Assert.IsLessThanOrEqualTo(_flashWritesAllowed, _rig.Module.FlashWrites, $"flash was written unasked, {_name}");
            Assert.AreEqual(_wantedLevels[0], _rig.PacketGlass.GetOutput(0), _name);
        }

        private void Act()
        {
            Screen screen = _rig.Screen;
            (int column, int row) = (_random.Next(screen.Columns), _random.Next(screen.Rows));
            switch (_random.Next(100))
            {
                case < 5:
                    SetAnOutput();
                    break;
                case < 6 when HasOutages && _random.Next(4) == 0:
                    LeaveUnplugged();
                    break;
                case < 50:
                    screen.WriteNumber(column, row, _random.Next(100_000), 1, _random.Next(8));
                    break;
                case < 53:
                    screen.Clear();
                    break;
                case < 59:
                    screen.DrawGlyph(column, row, _random.Next(1, 20), '#');
                    break;
                case < 63:
                    _rig.Lcd.Backlight = _random.Next(101);
                    break;
                case < 66:
                    screen.CursorStyle = (CursorStyle)_random.Next(3);
                    screen.SetCursorPosition(column, row);
                    break;
                case < 72:
                    _rig.Lcd.Flush();
                    break;
                case < 75:
                    StoreAndReadBack();
                    break;
                case < 76 when HasOutages:
                    _rig.Module.PowerCycle();
                    break;
                case < 78 when HasOutages:
                    _rig.Cable.IsPlugged = !_rig.Cable.IsPlugged;
                    break;
                case < 84:
                    _rig.Cable.IsPlugged = true;
                    break;
                default:
                    MoveAKey();
                    break;
            }
        }

        // Bytes that have left cannot be called back, so a level is judged as it is written.
        private void Inspect(byte[] packet)
        {
            if (packet is [34, _, byte output, byte percent, ..])
            {
                Assert.AreEqual(_wantedLevels[output], percent, $"a superseded level was sent to output {output}, {_name}");
                _levelsOnTheWire[output] = percent;
            }

            _flashWritesAllowed += _isStoring && packet[0] == 2 ? 1 : 0;
        }

        private void SetAnOutput()
        {
            int percent = _random.Next(101);
            if (_rig.Lcd is Cfa635 cfa635 && _random.Next(2) == 0)
            {
                _wantedLevels[12] = percent;
                cfa635.SetLed(0, percent, 0);
                return;
            }

            _wantedLevels[0] = percent;
            _rig.PacketLcd.WriteGpio(0, percent);
        }

        private void LeaveUnplugged()
        {
            _rig.Cable.IsPlugged = false;
            MoveAKey();
            MoveAKey();
            _rig.Run(15_000);
            _rig.Cable.IsPlugged = true;
        }

        private void MoveAKey()
        {
            if (_down != Key.None)
            {
                _rig.Module.Release(_down);
                _releasedAt[(int)_down] = _rig.Clock.Elapsed;
                _down = Key.None;
                return;
            }

            _down = (Key)(1 << _random.Next(6));
            _owed[(int)_down]++;
            Pressed++;
            _rig.Module.Press(_down);
        }

        private void StoreAndReadBack()
        {
            byte[] written = new byte[16];
            byte[] read = new byte[16];
            _random.NextBytes(written);
            _isStoring = true;
            LcdStatus status = _rig.Lcd.WriteUserFlash(written);
            _isStoring = false;
            if (status == LcdStatus.Ok && _rig.Lcd.ReadUserFlash(read) == LcdStatus.Ok)
            {
                CollectionAssert.AreEqual(written, read, $"a confirmed write was lost, {_name}");
            }
        }
    }
}
