using System;
using System.Collections.Generic;
using System.Linq;
using CfLcd.Nano;
using CfLcd.Nano.Tests;
using CfLcd.Nano.Widgets;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>The rule for ignoring keys, both ways. What the user had seen is read from the simulated glass alone.</summary>
[TestClass]
public class IgnoredKeyProperties
{
    [TestMethod]
    [DataRow("cfa533-i2c")]
    [DataRow("cfa635")]
    [DataRow("lk202")]
    [DataRow("lk202-i2c")]
    [DataRow("cfa632")]
    public void NothingUnseenIsActedOnAndNothingElseIsIgnored(string model)
    {
        Tally tally = new();
        for (int seed = 0; seed < 6; seed++)
        {
            Session session = new(model, seed, tally);
            for (int step = 0; step < 400; step++)
            {
                session.Step();
            }
        }

        // Each side of the rule was reached.
        Assert.IsGreaterThan(40, tally.ActsOnUnseenTargets);
        Assert.IsGreaterThan(40, tally.MovesFromUnseenTargets);
        Assert.IsGreaterThan(40, tally.QuickActsOnOwnTargets);
        Assert.IsGreaterThan(40, tally.ActsOnSeenTargets);
    }

    private sealed class Tally
    {
        public int ActsOnUnseenTargets { get; set; }

        public int MovesFromUnseenTargets { get; set; }

        public int QuickActsOnOwnTargets { get; set; }

        public int ActsOnSeenTargets { get; set; }
    }

    private sealed class Session
    {
        private const int ReactionMs = 500;
        private const int PollMs = 10;

        // Long enough for a key to be read and its result drawn. Within it, a key and a change by code can come in either order.
        private const int SettleMs = 200;

        private static readonly Key[] Keys = [Key.Enter, Key.Enter, Key.Enter, Key.Enter, Key.Up, Key.Down, Key.Down, Key.Cancel];
        private static readonly string[] Alarms = ["Leak", "Frost", "Passed"];

        private readonly PanelRig _rig;
        private readonly Random _random;
        private readonly Tally _tally;
        private readonly string _name;
        private readonly bool _usesOwnButtons;
        private readonly Menu _menu = new("Menu");
        private readonly NumberItem _level = new("Level", 5000, 0, 9999);
        private readonly ActionItem _reset;
        private readonly Dictionary<string, PanelMessage> _messages = [];
        private readonly List<string> _actedOn = [];
        private int _job;

        // What the glass offers to a key, since when, and who put it there.
        private string _target = "";
        private long _targetSince;
        private Cause _targetCause;

        private long _keyAt = -SettleMs;
        private long _codeChangedAt = -SettleMs;

        public Session(string model, int seed, Tally tally)
        {
            _name = $"{model}, seed {seed}";
            _random = new Random(seed);
            _tally = tally;
            _usesOwnButtons = model == "cfa632";
            _rig = new PanelRig(model, new Label(0, 0, 4, "Page"));
            _rig.Panel.Menu = _menu;
            _rig.Panel.WrapsAround = true;
            _reset = new ActionItem("Reset", _ => _actedOn.Add("Sure?"), "Sure?");
            _level.Accepted += _ => _actedOn.Add("Level");
            foreach (string text in Alarms)
            {
                _messages[text] = new PanelMessage(text) { Priority = text == "Leak" ? 1 : 0 };
                _messages[text].Ended += (_, _) => _actedOn.Add(text);
            }

            _messages["Done"] = new PanelMessage("Done", 600);
            _messages["Done"].Ended += (_, key) => _codeChangedAt = key == Key.None ? Now : _codeChangedAt;
            Array.ForEach<MenuItem>([MakeJob(), MakeTest(), _reset, _level], _menu.Add);
            Run(1000);
        }

        private enum Cause
        {
            Code,
            Key,
            Either,
        }

        private long Now => _rig.Rig.Clock.Elapsed / 1000;

        private string[] Rows => [.. Enumerable.Range(0, _rig.Rig.Module.Rows).Select(row => _rig.Rig.Module.GetRow(row).TrimEnd(' ', '▲', '▼', '^', 'v'))];

        public void Step()
        {
            if (_random.Next(2) == 0)
            {
                ChangeSomething();
            }

            Run(_random.Next(2) == 0 ? _random.Next(450) : _random.Next(1000));
            if (_random.Next(3) == 0)
            {
                ReplaceRowsUnderTheSameLabels();
            }

            PressAndJudge(Keys[_random.Next(Keys.Length)]);
        }

        private ActionItem MakeJob()
        {
            string label = "Job" + _job;
            return new ActionItem(label, _ => _actedOn.Add(">" + label));
        }

        private ActionItem MakeTest() => new("Test", _ =>
        {
            _actedOn.Add(">Test");
            _rig.Panel.ShowMessage(_messages["Passed"]);
        });

        private void ReplaceRowsUnderTheSameLabels()
        {
            _menu.Remove(_menu[0]);
            _menu.Insert(0, MakeJob());
            _menu.Insert(1, MakeTest());
            _menu.Remove(_menu[2]);
        }

        private void ChangeSomething()
        {
            _codeChangedAt = Now;
            Action[] changes =
            [
                () => _rig.Panel.ShowMessage(_messages[Alarms[_random.Next(2)]]),
                () => _rig.Panel.ShowMessage(_messages["Done"]),
                () => _rig.Panel.RemoveMessage(_rig.Panel.Message ?? _messages["Leak"]),
                () => _rig.Panel.Open(_random.Next(2) == 0 ? _level : _reset),
                () => _rig.Panel.IsMenuOpen = true,
                _rig.Panel.GoBack,
                () =>
                {
                    _job++;
                    _menu.Remove(_menu[0]);
                    _menu.Insert(0, MakeJob());
                },
            ];
            changes[_random.Next(changes.Length)]();
        }

        private void PressAndJudge(Key key)
        {
            (string target, long age, Cause cause, string[] rows) = (_target, Now - _targetSince, _targetCause, Rows);
            string story = $"{_name}, {Now} ms: {key} on '{target}', in view for {age} ms by {cause}";
            long sinceCodeChanged = Now - _codeChangedAt;
            long pressedAt = _keyAt = Now;
            _actedOn.Clear();
            Tap(key);
            if (_random.Next(6) == 0)
            {
                Run(_random.Next(40));
                ChangeSomething();
            }

            Run(SettleMs);

            bool isUnseen = cause == Cause.Code && age < ReactionMs - (2 * PollMs);
            foreach (string actedOn in _actedOn)
            {
                Assert.AreEqual(target, actedOn, story);
                Assert.IsFalse(isUnseen, story);
            }

            if (sinceCodeChanged < SettleMs || _codeChangedAt >= pressedAt || (target == "Page" && key != Key.Enter))
            {
                return;
            }

            bool hadEffect = _actedOn.Count > 0 || !Rows.SequenceEqual(rows);
            bool wouldAct = Alarms.Contains(target) || (key == Key.Enter && target is not ("Page" or "Done" or ">Reset" or ">Level"));
            if (!wouldAct)
            {
                Assert.IsTrue(hadEffect, story);
                _tally.MovesFromUnseenTargets += isUnseen ? 1 : 0;
            }
            else if (isUnseen)
            {
                Assert.IsFalse(hadEffect, story);
                _tally.ActsOnUnseenTargets++;
            }
            else if (sinceCodeChanged >= ReactionMs + SettleMs || (cause == Cause.Key && age < sinceCodeChanged))
            {
                Assert.IsTrue(hadEffect, story);
                _tally.QuickActsOnOwnTargets += age < ReactionMs ? 1 : 0;
                _tally.ActsOnSeenTargets += age < ReactionMs ? 0 : 1;
            }
        }

        private void Tap(Key key)
        {
            if (_usesOwnButtons)
            {
                _rig.Panel.Press(key);
                _rig.Panel.Release(key);
            }
            else
            {
                _rig.Rig.Module.Tap(key);
            }
        }

        private void Run(int milliseconds)
        {
            for (long end = Now + milliseconds; Now < end;)
            {
                _rig.Run(PollMs);
                string[] rows = Rows;
                string target = (rows[0] == "Sure?" ? null : rows.FirstOrDefault(row => row.StartsWith('>')))?.Split(' ')[0] ?? rows[0];
                if (target != _target)
                {
                    bool followsKey = Now - _keyAt <= SettleMs;
                    _targetCause = !followsKey ? Cause.Code : Now - _codeChangedAt <= SettleMs ? Cause.Either : Cause.Key;
                    _target = target;
                    _targetSince = Now;
                }
            }
        }
    }
}
