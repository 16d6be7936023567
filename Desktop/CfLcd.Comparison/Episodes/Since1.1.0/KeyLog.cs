using CfLcd.Comparison.Bench;
using CfLcd.Nano;

namespace CfLcd.Comparison.Episodes;

/// <summary>The keys that a program with no panel is given, beside those that were pressed.</summary>
internal sealed class KeyLog
{
    private const int LateMs = 500;

    private readonly Rig _rig;
    private readonly List<(Key Key, int At)> _pressed = [];
    private readonly List<(Key Key, int At)> _heard = [];

    public KeyLog(Rig rig)
    {
        _rig = rig;
        rig.Lcd.KeyPressed += (_, key) => _heard.Add((key, rig.Time.NowMs));
        rig.Run(1000);
    }

    public string Heard => string.Join(' ', _heard.Select(press => press.Key));

    public int Lost => _pressed.CountBy(press => press.Key).Sum(pressed => Math.Max(0, pressed.Value - _heard.Count(press => press.Key == pressed.Key)));

    public int Invented => _heard.Count - (_pressed.Count - Lost);

    public int Late => _heard.Count(heard => _pressed.FindLast(press => press.Key == heard.Key && press.At <= heard.At).At < heard.At - LateMs);

    public int OutOfOrder => _pressed.Zip(_heard).Count(pair => pair.First.Key != pair.Second.Key);

    public void PressAfter(int milliseconds, Key key, int? holdMs = null)
    {
        _pressed.Add((key, _rig.Time.NowMs + milliseconds));
        _rig.PressAfter(milliseconds, key, holdMs);
    }

    public void NoteLostAndInvented()
    {
        _rig.Notes.Cost("keys lost", Lost);
        _rig.Notes.Cost("keys invented", Invented);
    }
}
