using System;
using System.Collections.Generic;
using System.Linq;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.Nano.Tests;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>
/// Seeded episodes in which text, a setting and readings never come to rest, while handlers throw, wires come loose and polling
/// pauses. Whenever the link has been sound for a while, everything must be arriving.
/// </summary>
[TestClass]
public class LivelySoakTests
{
    [TestMethod]
    [DataRow("cfa533-i2c")]
    [DataRow("cfa533")]
    [DataRow("cfa635")]
    public void SoakedValuesKeepArrivingAndFreshKeysAreKept(string model)
    {
        int wanted = int.Parse(Environment.GetEnvironmentVariable("CFLCD_SOAK_EXCHANGES") ?? "20000", provider: null);
        List<Episode> episodes = [];
        for (int exchanges = 0; exchanges < wanted; exchanges += episodes[^1].Exchanges)
        {
            episodes.Add(new Episode(model, episodes.Count + 1));
            episodes[^1].Run();
        }

        Console.WriteLine($"{model}: {episodes.Count} episodes, {episodes.Sum(each => each.FreshKeys)} fresh keys, oldest value {episodes.Max(each => each.OldestValueMs)} ms");
        Assert.IsGreaterThan(20, episodes.Sum(each => each.FreshKeys));
    }

    private sealed class Episode
    {
        private const int TurnMs = 20;
        private const int Sensors = 3;

        // What docs/faults.md states.
        private const int RecoveryMs = 2000;
        private const int OldestValueLimitMs = 1000;
        private const int OldestReadingLimitMs = 2000;
        private const int GlitchMs = 1500;
        private const int OldTapMs = 6000;

        private readonly Rig _rig;
        private readonly Random _random;
        private readonly string _name;
        private readonly long[] _heardAt = new long[Sensors];

        // When each number on the glass, and each backlight level, was last asked for.
        private readonly List<long> _askedAt = [];
        private readonly List<Key> _delivered = [];
        private long _soundSince;

        public Episode(string model, int seed)
        {
            _random = new Random(seed);
            _name = $"seed {seed}";
            _rig = new Rig(model, new VirtualClock(10, isSteady: false)) { RecordsWrites = false };
            _rig.FitScab();
            _rig.PacketGlass.StatusLength = _random.Next(5, 23);
            for (int sensor = 0; sensor < Sensors; sensor++)
            {
                _rig.Module.Attach(new OneWireDevice(Hex.Parse("28 00 00 00 00 00 00 00")));
            }

            _rig.Lcd.KeyPressed += (_, key) =>
            {
                _delivered.Add(key);
                ThrowIf(_random.Next(4) == 0);
            };
            _rig.PacketLcd.TemperatureReported += (_, sensor, _) =>
            {
                _heardAt[sensor] = Now;
                ThrowIf(sensor == seed % 5);
            };
        }

        public int Exchanges => _rig.Lcd.GetCount(LinkCounter.Writes);

        public int FreshKeys { get; private set; }

        public long OldestValueMs { get; private set; }

        private long Now => _rig.Clock.Elapsed / 1000;

        private bool IsSerial => _rig.Name != "cfa533-i2c";

        public void Run()
        {
            Expect.Ok(_rig.PacketLcd.ConfigureAtx(AtxOptions.KeypadReset), _name);
            Expect.Ok(IsSerial ? _rig.PacketLcd.SetTemperatureReporting((1 << Sensors) - 1) : LcdStatus.Ok, _name);
            for (int scene = 0; scene < 12; scene++)
            {
                Work(_random.Next(500, 3000));
                PlayScene((Key)(1 << _random.Next(6)));
            }

            Assert.AreEqual("", _rig.Module.Violations, _name);
        }

        private static void ThrowIf(bool throws)
        {
            if (throws)
            {
                throw new HandlerException();
            }
        }

        // Each scene has one tap, which must be delivered once if it is fresh and never if it is old.
        private void PlayScene(Key key)
        {
            _delivered.Clear();
            bool isFresh = true;
            switch (_random.Next(4))
            {
                case 0:
                    _rig.Module.Tap(key);
                    break;
                case 1:
                    _rig.Clock.Advance(_random.Next(100, 12_000));
                    _rig.Module.Tap(key);
                    _rig.Clock.Advance(_random.Next(500));
                    _soundSince = Now;
                    break;
                case 2:
                    TapInAnOutage(key, before: _random.Next(100, GlitchMs / 2), after: _random.Next(GlitchMs / 2));
                    break;
                default:
                    isFresh = false;
                    TapInAnOutage(key, before: OldTapMs, after: _random.Next(OldTapMs));
                    break;
            }

            // A serial tap in a glitch that no transfer met is found by the check.
            Work(4500);
            FreshKeys += isFresh ? 1 : 0;
            Assert.AreEqual(isFresh ? $"{key}" : "", string.Join(' ', _delivered), _name);
        }

        private void TapInAnOutage(Key key, int before, int after)
        {
            int wires = IsSerial ? _random.Next(3) : 0;
            (_rig.Cable.IsPlugged, _rig.Cable.IsCutToModule) = (wires != 0, wires == 1);
            _rig.Cable.IsCutToHost = wires == 2;
            _soundSince = long.MaxValue;
            Work(before);
            _rig.Module.Tap(key);
            Work(after);
            Assert.IsTrue(before < OldTapMs || _rig.Lcd.Status != LcdStatus.Ok, $"the outage went unnoticed, {_name}");
            (_rig.Cable.IsPlugged, _rig.Cable.IsCutToModule, _rig.Cable.IsCutToHost) = (true, false, false);
            _soundSince = Now;
        }

        private void Work(int milliseconds)
        {
            for (long end = Now + milliseconds; Now < end; _rig.Clock.Sleep(TurnMs))
            {
                _rig.Screen.WriteNumber(0, _rig.Screen.Rows - 1, _askedAt.Count, width: 6);
                _rig.Lcd.Backlight = _askedAt.Count % 100;
                _askedAt.Add(Now);
                try
                {
                    _rig.Lcd.Poll();
                }
                catch (HandlerException)
                {
                    // As an application's loop would, it goes on.
                }

                if (Now - RecoveryMs > _soundSince)
                {
                    ExpectEverythingToBeArriving();
                }
            }
        }

        private void ExpectEverythingToBeArriving()
        {
            int latest = _askedAt.Count - 1;
            int shownText = int.Parse(_rig.Module.GetRow(_rig.Screen.Rows - 1), provider: null);
            int shownLevel = latest - ((latest - _rig.Module.Backlight + 100) % 100);
            OldestValueMs = Math.Max(OldestValueMs, Now - _askedAt[Math.Min(shownText, shownLevel)]);
            Assert.AreEqual(LcdStatus.Ok, _rig.Lcd.Status, _name);
            Assert.IsLessThanOrEqualTo(OldestValueLimitMs, OldestValueMs, $"text {shownText} and level {shownLevel} for {latest}, {_name}");
            Assert.IsTrue(!IsSerial || Now - _heardAt.Min() <= OldestReadingLimitMs, $"a sensor has gone quiet, {_name}");
        }
    }

    private sealed class HandlerException : Exception;
}
