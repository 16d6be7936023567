using System;
using System.Linq;
using CfLcd.Nano;
using CfLcd.Nano.Tests;
using CfLcd.Nano.Widgets;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>Random keys, alarms, timeouts and menu changes, judged only by what the simulated glass showed.</summary>
[TestClass]
public class PanelProperties
{
    [TestMethod]
    [DataRow("cfa533-i2c")]
    [DataRow("cfa635")]
    [DataRow("lk202")]
    public void NoEditIsAcceptedUnseenAndNoGuardIsPassedWithoutItsPin(string model)
    {
        int accepted = 0;
        int passed = 0;
        for (int seed = 0; seed < 12; seed++)
        {
            RandomUse use = new(model, seed);
            for (int step = 0; step < 1200; step++)
            {
                use.Step();
            }

            accepted += use.Accepted;
            passed += use.Passed;
        }

        // The runs got as far as the things that they guard.
        Assert.IsGreaterThan(50, accepted);
        Assert.IsGreaterThan(5, passed);
    }

    private sealed class RandomUse
    {
        private const string Pin = "10";

        private static readonly Key[] Keys = [Key.Enter, Key.Enter, Key.Enter, Key.Up, Key.Up, Key.Down, Key.Down, Key.Left, Key.Right, Key.Cancel];

        private readonly PanelRig _rig;
        private readonly Random _random;
        private readonly string _name;
        private readonly NumberItem _level = new("Level", 50, 0, 99);
        private readonly PinItem _guard;
        private readonly Menu[] _menus;
        private readonly PanelMessage[] _alarms = [new("Alarm"), new("Note", 400), new("Blink", 1500) { Blinks = true }];

        // Each digit of the PIN as the glass last showed it, and whether the guard's menu is rightly open.
        private readonly char[] _digitsSeen = new char[Pin.Length];
        private bool _isInside;

        public RandomUse(string model, int seed)
        {
            _name = $"{model}, seed {seed}";
            _random = new Random(seed);
            _rig = new PanelRig(model, new Label(0, 0, 4, "Page"));
            NumberItem secret = new("Secret", 50, 0, 99);
            _guard = new PinItem("Guard", Pin, new Menu("Inside", secret));
            _menus = [new("First", _level, _guard), new("Second", _guard, _level), null];
            _rig.Panel.Menu = _menus[0];
            _rig.Panel.MenuTimeout = 2000;
            _rig.Panel.DimAfter = 1500;
            _rig.Panel.WrapsAround = true;
            _rig.Panel.KeyLayout = seed % 2 == 0 ? KeyLayout.SixKeys : KeyLayout.FourKeys;
            _level.Accepted += _ => Accept(_level);
            secret.Accepted += _ => Accept(secret);
            secret.Changed += _ => Assert.IsTrue(_isInside, _name);
        }

        public int Accepted { get; private set; }

        public int Passed { get; private set; }

        public void Step()
        {
            switch (_random.Next(60))
            {
                case 0 or 1:
                    _rig.Panel.ShowMessage(_alarms[_random.Next(_alarms.Length)]);
                    break;
                case 2:
                    _rig.Panel.RemoveMessage(_alarms[_random.Next(_alarms.Length)]);
                    break;
                case 3:
                    _rig.Panel.Menu = _menus[_rig.Panel.Menu == null ? 0 : _random.Next(_menus.Length)];
                    break;
                case 4:
                    MenuItem moved = _random.Next(2) == 0 ? _level : _guard;
                    _menus[0].Remove(moved);
                    _menus[0].Add(moved);
                    break;
                case 5:
                    Run(_random.Next(1400, 2200));
                    break;
                default:
                    // A person's pace: the last key's result has had time to show. Alarms and timeouts keep no such pace.
                    _rig.Rig.Module.Tap(Keys[_random.Next(Keys.Length)]);
                    Run(_random.Next(200, 260));
                    break;
            }
        }

        private void Accept(NumberItem item)
        {
            Accepted++;
            Assert.AreEqual($"{item.Label}|{item.Value}", $"{_rig.Rig.Module.GetRow(0).Trim()}|{_rig.Rig.Module.GetRow(1).Trim()}", _name);
            Assert.AreEqual(100, _rig.Rig.Module.Backlight, _name);
        }

        private void Run(int milliseconds)
        {
            for (int passed = 0; passed < milliseconds; passed += 10)
            {
                _rig.Run(10);
                Watch(_rig.Rig.Screen.GetRow(0), _rig.Rig.Screen.GetRow(1).Trim());
            }
        }

        // This reads the buffer, which misses no frame.
        private void Watch(string top, string second)
        {
            if (top.Contains("Secret", StringComparison.Ordinal))
            {
                Assert.IsTrue(_isInside || new string(_digitsSeen) == Pin, $"{_name}: passed with {new string(_digitsSeen)}");
                Passed += _isInside ? 0 : 1;
                _isInside = true;
                Array.Clear(_digitsSeen);
                return;
            }

            _isInside = false;
            if (!second.Contains('*'))
            {
                Array.Clear(_digitsSeen);
            }

            foreach ((int place, char digit) in second.Index().Where(each => second.Contains('*') && each.Item != '*'))
            {
                _digitsSeen[place] = digit;
            }
        }
    }
}
