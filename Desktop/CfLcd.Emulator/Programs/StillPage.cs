// The tutorial's panel, on a page that never changes.
using CfLcd.Nano.Widgets;

string idle = "Idle";
var panel = new Panel(
    Open.Module(),
    new Label(0, 0, 9, () => idle),
    new NumberLabel(9, 0, 7, () => 198, decimals: 1, unit: "°C"),
    new HorizontalBar(0, 1, 16, () => 198, min: 50, max: 300));
panel.Menu = new Menu("Settings", new ToggleItem("Heater", true));
while (true)
{
    panel.PollFor(100);
}
