using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.Nano.Tests;
using CfLcd.Nano.Widgets;
using CfLcd.Tooling;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>The pictures in docs/widgets.md, each as a simulated CFA533 draws it today.</summary>
[TestClass]
public class PictureTests
{
    private static readonly Dictionary<string, Func<PanelRig>> Scenes = new()
    {
        [nameof(Label)] = () => Page(new Label(0, 0, 16, "Boiler", Alignment.Center), new Label(0, 1, 16, "Heating")),
        [nameof(NumberLabel)] = () => Page(new Label(0, 0, 4, "Flow"), new NumberLabel(8, 0, 8, () => 615, 1, "°C")),
        [nameof(HorizontalBar)] = () => Page(new HorizontalBar(0, 0, 16, () => 72), new HorizontalBar(0, 1, 16, () => 33)),
        [nameof(VerticalBar)] = () => Page(new VerticalBar(5, 0, 2, () => 20), new VerticalBar(7, 0, 2, () => 90), new VerticalBar(9, 0, 2, () => 60)),
        [nameof(Sparkline)] = () => Page(Wave()),
        [nameof(BigDigits)] = () => Page(new BigDigits(0, 0, 15, 2, () => 1234, 2, 4, usesColon: true)),
        [nameof(Marquee)] = () => After(1500, Page(new Marquee(0, 0, 16, "Filter change is due in 3 days"))),
        [nameof(TextConsole)] = () => Page(Log()),
        [nameof(Menu)] = () => Item("", new Menu("Network"), new ToggleItem("Heating", true), new MenuItem("Version 2.1")),
        [nameof(MenuItem)] = () => Item("", new MenuItem("Version 2.1")),
        [nameof(ValueItem)] = () => Item("", new ValueItem("Speed", () => 1450, unit: " rpm")),
        [nameof(ActionItem)] = () => Item("E", new ActionItem("Reset", _ => { }, "Reset counters?")),
        [nameof(NumberItem)] = () => Item("E", new NumberItem("Target", 215, 50, 300, 5, 1, "°C")),
        [nameof(ToggleItem)] = () => Item("E", new ToggleItem("Heating", true)),
        [nameof(ChoiceItem)] = () => Item("ED", new ChoiceItem("Mode", 0, "Auto", "Boost", "Off")),
        [nameof(TextItem)] = () => Item("ERR", new TextItem("Name", "Cellar", 12)),
        [nameof(AddressItem)] = () => Item("E", new AddressItem("IP address", "192.168.1.50")),
        [nameof(TimeItem)] = () => Item("ER", new TimeItem("Clock", 7, 45)),
        [nameof(DateItem)] = () => Item("ER", new DateItem("Date", 2028, 2, 29)),
        [nameof(PinItem)] = () => Item("EUEUU", new PinItem("Service", "1200", new Menu("Service"))),
        [nameof(HoldItem)] = () => Item("E", new HoldItem("Jog pump 1")),
        [nameof(ListItem)] = () => Item("ED", new ListItem("History", () => 50, (index, line) => line.Add(index == 0 ? "09:14 Dry run" : "07:02 High level"))),
        [nameof(KeyLayout.ThreeKeys)] = ThreeKeys,
        [nameof(PanelMessage)] = Alarm,
    };

    public static IEnumerable<string> Names => Scenes.Keys;

    [TestMethod]
    [DynamicData(nameof(Names))]
    public void ThePictureIsCurrentAndShown(string name)
    {
        Generated.AssertCurrent($"docs/widgets/{name}.svg", GlassPicture.ToSvg(After(300, Scenes[name]()).Rig.Module));
        Assert.Contains($"(widgets/{name}.svg)", File.ReadAllText(Repository.PathOf("docs/widgets.md")));
    }

    [TestMethod]
    public void EveryWidgetAndItemHasOne()
    {
        IEnumerable<Type> drawn = typeof(Panel).Assembly.GetExportedTypes()
            .Where(type => !type.IsAbstract && (type.IsAssignableTo(typeof(Widget)) || type.IsAssignableTo(typeof(MenuItem))));
        Assert.AreEqual("", string.Join(' ', drawn.Select(type => type.Name).Except(Names)));
    }

    private static PanelRig Page(params Widget[] page) => new("cfa533", page);

    private static PanelRig Item(string keys, params MenuItem[] items)
    {
        PanelRig rig = PanelRig.InMenu("cfa533", items);
        rig.Type(keys);
        return rig;
    }

    private static PanelRig After(int milliseconds, PanelRig rig)
    {
        rig.Run(milliseconds);
        rig.Rig.Flush();
        return rig;
    }

    private static PanelRig Alarm()
    {
        PanelRig rig = Page();
        rig.Panel.ShowMessage(new PanelMessage("Pump 2 ran dry. Check the inlet"));
        return rig;
    }

    private static PanelRig ThreeKeys()
    {
        PanelRig rig = Item("", new ToggleItem("Heating", true));
        rig.Panel.KeyLayout = KeyLayout.ThreeKeys;
        rig.Type("R");
        return rig;
    }

    private static Sparkline Wave()
    {
        Sparkline line = new(0, 0, 16, 2);
        Array.ForEach([20, 30, 45, 62, 80, 92, 85, 70, 55, 38, 25, 18, 24, 40, 58, 75], line.Add);
        return line;
    }

    private static TextConsole Log()
    {
        TextConsole console = new(0, 0, 16, 2);
        console.WriteLine("Starting");
        console.WriteLine("Pump one is running");
        return console;
    }
}
