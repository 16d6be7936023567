using System;
using System.Collections.Generic;
using CfLcd.Benchmarks;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.Nano.Widgets;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

[TestClass]
public class ControlsTests
{
    private readonly List<Key> _heard = [];
    private SimulatedModule _module;
    private LcdModule _lcd;
    private Panel _panel;
    private Controls _controls;

    [TestMethod]
    [DataRow("cfa533-i2c")]
    [DataRow("cfa635")]
    [DataRow("hd44780-16x2")]
    public void AKeyAfterSpaceRepeatsUntilTheNextSpace(string model)
    {
        Open(model);
        Type(ConsoleKey.Spacebar, ConsoleKey.UpArrow);
        Assert.Contains("Holding Up until Space", _controls.State);
        Type(ConsoleKey.Spacebar);
        Assert.IsGreaterThan(10, _heard.Count);

        _heard.Clear();
        Type(ConsoleKey.UpArrow);
        Assert.AreEqual("Up", string.Join(' ', _heard));
    }

    [TestMethod]
    public void TheEncoderTurnsOnlyTheAttachedPanel()
    {
        Open("cfa533-i2c");
        Panel first = _panel;
        first.Detach();
        _panel = new Panel(_lcd);
        _panel.KeyPressed += (_, key) => _heard.Add(key);
        Type(ConsoleKey.Add, ConsoleKey.Add, ConsoleKey.Subtract);
        first.Attach();
        first.Poll();
        Assert.AreEqual("Down Down Up", string.Join(' ', _heard));
    }

    [TestMethod]
    [DataRow(ConsoleKey.C, 0)]
    [DataRow(ConsoleKey.P, 1)]
    public void TheModuleGoesAndComesBack(ConsoleKey toggle, int restarts)
    {
        Open("cfa635");
        Type(toggle);
        Assert.AreNotEqual(LcdStatus.Ok, _lcd.Status);
        Type(toggle);
        Assert.AreEqual(LcdStatus.Ok, _lcd.Status);
        Assert.AreEqual(restarts, _module.Restarts);
        Assert.IsTrue(_module.Shows(0, "Ready"), _module.Text);
    }

    [TestMethod]
    public void PowerDoesNotPlugTheCableBackIn()
    {
        Open("cfa635");
        Type(ConsoleKey.C, ConsoleKey.P, ConsoleKey.P);
        Assert.IsFalse(_module.Cable.IsPlugged);
    }

    private void Open(string name)
    {
        Model model = Model.Find(name);
        VirtualClock clock = new();
        _module = model.Simulate(clock);
        _lcd = model.OpenOn(_module, clock);
        _panel = new Panel(_lcd, new Label(0, 0, 5, "Ready"));
        _panel.KeyPressed += (_, key) => _heard.Add(key);
        _controls = new Controls(_module, _lcd, model.HasKeys);
        _panel.PollFor(1000);
    }

    private void Type(params ConsoleKey[] keys)
    {
        foreach (ConsoleKey key in keys)
        {
            _controls.Take(key);
            _panel.PollFor(4000);
        }
    }
}
