using System;
using System.Collections.Generic;
using System.Linq;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.Nano.Tests;

namespace CfLcd.Desktop.Tests;

/// <summary>The calls behind each row of the manual's table. One that a module's class lacks is passed over.</summary>
internal sealed class CommandCalls(Rig rig)
{
    private static readonly byte[] Glyph = [1, 2, 3, 4, 5, 6, 7, 8];

    public static Dictionary<string, Action<CommandCalls>> ByRow { get; } = new()
    {
        ["Screen.Write"] = on => on.Set<LcdModule>(lcd => lcd.Screen.Write(5, 1, "Hello")),
        ["Screen.Clear"] = on => on.Set<LcdModule>(Fill, lcd => lcd.Screen.Clear()),
        ["Screen.DefineGlyph"] = on => on.Set<LcdModule>(lcd => lcd.Screen.DefineGlyph(2, Glyph)),
        ["Screen.SetCursorPosition"] = on => on.Set<LcdModule>(lcd => lcd.Screen.CursorStyle = CursorStyle.Block, lcd => lcd.Screen.SetCursorPosition(3, 1)),
        ["Screen.CursorStyle"] = on => Array.ForEach(
            [CursorStyle.Block, CursorStyle.Underline, CursorStyle.Inverting, CursorStyle.None], style => on.Set<LcdModule>(lcd => lcd.Screen.CursorStyle = style)),
        ["Contrast, SetRawContrast"] = on => on.Set<LcdModule>(lcd => lcd.Contrast = 60, lcd => lcd.SetRawContrast(40)),
        ["Backlight"] = on => on.Set<LcdModule>(lcd => lcd.Backlight = 0, lcd => lcd.Backlight = 60),
        ["SaveBootState"] = on => on.Set<LcdModule>(lcd => lcd.Contrast = lcd.Backlight = 60, lcd => lcd.Screen.DefineGlyph(0, Glyph)).Ask<LcdModule>(lcd => lcd.SaveBootState()),
        ["ReadUserFlash"] = on => on.Ask<LcdModule>(lcd => lcd.ReadUserFlash(new byte[16])),
        ["WriteUserFlash"] = on => on.TakeRisks().Ask<LcdModule>(lcd => lcd.WriteUserFlash(new byte[16])),
        ["ReadVersion"] = on => on.Ask<PacketModule>(lcd => lcd.ReadVersion(out _)).Ask<Lk202>(lcd => lcd.ReadVersion(out _)),
        ["Reboot"] = on => on.Ask<PacketModule>(lcd => lcd.Reboot()).Ask<Cfa632>(lcd => lcd.Reboot()),
        ["WriteController"] = on => on.Ask<PacketModule>(lcd => lcd.WriteController(ControllerRegister.Control, 0x0C))
            .Ask<Cfa632>(lcd => lcd.WriteController(ControllerRegister.Control, 0x0C)),
        ["SetBaudRate"] = on => on.Ask<PacketModule>(lcd => lcd.SetBaudRate(lcd is Cfa533 ? 115_200 : 19_200))
            .TakeRisks().Ask<Lk202>(lcd => lcd.SetBaudRate(9600), lcd => lcd.SetBaudRate(2400)),
        ["SetI2cAddress"] = on => on.Ask<Cfa533>(lcd => lcd.SetI2cAddress(0x30)).Ask<Lk202>(lcd => lcd.SetI2cAddress(0x30)),
        ["TransferOneWire"] = on => on.Ask<PacketModule>(lcd => lcd.TransferOneWire(0, [0xBE], new byte[2], out _)).Ask<Lk202>(lcd => lcd.TransferOneWire([0xCC, 0xBE], new byte[2])),
        ["Ping"] = on => on.Ask<PacketModule>(lcd => lcd.Ping([1, 2, 3])),
        ["SendPacket: any command, such as"] = on => on.Ask<PacketModule>(lcd => lcd.SendPacket(1, null, null, out _)),
        ["ReadMemory"] = on => on.Ask<PacketModule>(lcd => lcd.ReadMemory(0x80, new byte[8])),
        ["ReadStatus"] = on => on.Ask<PacketModule>(lcd => lcd.ReadStatus(StatusField.Backlight, out _)),
        ["ReadKeys"] = on => on.Ask<PacketModule>(lcd => lcd.ReadKeys()),
        ["SetKeyReporting"] = on => on.Ask<PacketModule>(lcd => lcd.SetKeyReporting(Key.All, Key.None)),
        ["SetKeypadBacklight"] = on => on.Ask<PacketModule>(lcd => lcd.SetKeypadBacklight(30)),
        ["ConfigureGpio, WriteGpio"] = on => on.Ask<PacketModule>(lcd => lcd.ConfigureGpio(0, GpioMode.Output, 0), lcd => lcd.WriteGpio(0, 100)),
        ["ReadGpio"] = on => on.Ask<PacketModule>(lcd => lcd.ReadGpio(0, out _, out _, out _)),
        ["ConfigureAtx"] = on => on.Ask<PacketModule>(lcd => lcd.ConfigureAtx(AtxOptions.KeypadReset)),
        ["SetWatchdog"] = on => on.Ask<PacketModule>(lcd => lcd.SetWatchdog(30)),
        ["ResetHost"] = on => on.Ask<PacketModule>(lcd => lcd.ResetHost()),
        ["PowerOffHost"] = on => on.Ask<PacketModule>(lcd => lcd.PowerOffHost()),
        ["SetLed"] = on => on.Set<Cfa635>(lcd => lcd.SetLed(0, 100, 50)),
        ["ShowKeyLegends, HideKeyLegends"] = on => on.Ask<Cfa631>(lcd => lcd.ShowKeyLegends(KeyLegend.Up, KeyLegend.Enter, KeyLegend.Down, KeyLegend.Cancel), lcd => lcd.HideKeyLegends()),
        ["UsesLineWrites"] = on => on.Set<Cfa533>(lcd => lcd.UsesLineWrites = true, Fill),
        ["SetCoarseContrast"] = on => on.Set<Cfa533>(lcd => lcd.SetCoarseContrast(16)),
        ["SetKeyReadyFlag"] = on => on.Ask<Cfa533>(lcd => lcd.SetKeyReadyFlag(true)),
        ["EnableOneWire"] = on => on.Ask<PacketModule>(lcd => lcd.EnableOneWire()),
        ["ReadOneWireId"] = on => on.Ask<PacketModule>(lcd => lcd.ReadOneWireId(0, new byte[8])),
        ["ReadTemperature"] = on => on.Ask<Cfa533>(lcd => lcd.ReadTemperature(0, out _)),
        ["SetTemperatureReporting"] = on => on.Ask<PacketModule>(lcd => lcd.SetTemperatureReporting(1)),
        ["ShowLiveTemperature, HideLiveTemperature"] = on => on.Ask<Cfa533>(lcd => lcd.ShowLiveTemperature(0, 0, 2, 1), lcd => lcd.HideLiveTemperature(0)),
        ["ShowLiveFanSpeed, HideLiveFanSpeed"] = on => on.Ask<Cfa633>(lcd => lcd.ShowLiveFanSpeed(7, 0, 2, 1), lcd => lcd.HideLiveFanSpeed(7)),
        ["SetFanPower, ReadFanPower"] = on => on.Ask<PacketModule>(lcd => lcd.SetFanPower(10, 20, 30, 40), lcd => lcd.ReadFanPower(0, out _, out _)),
        ["SetFanFailSafe"] = on => on.Ask<PacketModule>(lcd => lcd.SetFanFailSafe(1, 2000)),
        ["SetFanReporting, SetFanGlitchFilter"] = on => on.Ask<PacketModule>(lcd => lcd.SetFanReporting(1), lcd => lcd.SetFanGlitchFilter(1, 2, 3, 4)),
        ["SendControl: movement"] = on => on.SendControls(TerminalControl.Clear, TerminalControl.Right),
        ["SendControl: wrap and scroll"] = on => on.SendControls(TerminalControl.WrapOn, TerminalControl.ScrollOff),
        ["SendControl: up, down, delete, information"] = on => on.SendControls(TerminalControl.Up, TerminalControl.ShowInformation),
        ["DrawHorizontalBar"] = on => on.Set<Cfa632>(lcd => lcd.DrawHorizontalBar(0, 0, 0, 5, 13)).Set<Lk202>(lcd => lcd.DrawHorizontalBar(0, 0, 13)),
        ["IsDisplayOn"] = on => on.Set<Cfa632>(lcd => lcd.IsDisplayOn = false, lcd => lcd.IsDisplayOn = true),
        ["StartMarquee, StopMarquee"] = on => on.Set<Cfa632>(lcd => lcd.StartMarquee(0, "Round and round"), lcd => lcd.StopMarquee()),
        ["SetBootMode, RecallBootState"] = on => on.Ask<Cfa632>(lcd => lcd.SetBootMode(Cfa632BootMode.SavedAndKept), lcd => lcd.RecallBootState()),
        ["DrawVerticalBar"] = on => on.Set<Lk202>(lcd => lcd.DrawVerticalBar(0, 9), lcd => lcd.DrawVerticalBar(0, 9, isWide: false)),
        ["DrawMediumDigit"] = on => on.Set<Lk202>(lcd => lcd.DrawMediumDigit(0, 7)),
        ["LoadGlyphBank, SaveGlyph"] = on => on.Set<Lk202>(lcd => lcd.LoadGlyphBank(Lk202Bank.StartUp)).Ask<Lk202>(lcd => lcd.SaveGlyph(Lk202Bank.StartUp, 0, Glyph)),
        ["SetOutput, SaveOutput"] = on => on.Set<Lk202>(lcd => lcd.SetOutput(0, true), lcd => lcd.SetOutput(0, false)).Ask<Lk202>(lcd => lcd.SaveOutput(0, true)),
        ["SearchOneWire"] = on => on.Ask<Lk202>(lcd => lcd.SearchOneWire(new byte[8], out _)),
        ["PollsKeys"] = on => on.Set<Lk202>(lcd => lcd.PollsKeys = true, _ => on.Rig.Run(100), lcd => lcd.PollsKeys = false),
        ["KeyMode, SetKeyDebounce"] = on => on.Set<Lk202>(lcd => lcd.KeyMode = Lk202KeyMode.Repeat, lcd => lcd.KeyMode = Lk202KeyMode.DownOnly, lcd => lcd.SetKeyDebounce(4)),
        ["ClearKeyBuffer, SaveKeyCodes"] = on => on.Ask<Lk202>(lcd => lcd.ClearKeyBuffer(), lcd => lcd.SaveKeyCodes([.. Enumerable.Repeat((byte)'A', 50)])),
        ["SetDataLock"] = on => on.Ask<Lk202>(lcd => lcd.SetDataLock(Lk202Locks.Settings), lcd => lcd.SetDataLock(Lk202Locks.None, isSaved: true)),
        ["ReadModuleType, with protocol select"] = on => on.Ask<Lk202>(lcd => lcd.ReadModuleType(out _)),
        ["ReadSerialNumber, WriteSerialNumber"] = on => on.TakeRisks().Set<Lk202>(_ => ((SimulatedLk202)on.Rig.Module).IsOldBoard = true)
            .Ask<Lk202>(lcd => lcd.WriteSerialNumber(1234), lcd => lcd.ReadSerialNumber(out _)),
    };

    public List<LcdStatus> Results { get; } = [];

    private Rig Rig => rig;

    private static void Fill(LcdModule lcd)
    {
        for (int row = 0; row < lcd.Screen.Rows; row++)
        {
            lcd.Screen.WriteRow(row, new string('x', lcd.Screen.Columns));
        }
    }

    private CommandCalls Ask<T>(params Func<T, LcdStatus>[] calls)
    {
        if (rig.Lcd is T lcd)
        {
            Results.AddRange(Array.ConvertAll(calls, call => call(lcd)));
        }

        return this;
    }

    private CommandCalls Set<T>(params Action<T>[] calls)
    {
        if (rig.Lcd is T lcd)
        {
            foreach (Action<T> call in calls)
            {
                call(lcd);
                rig.Flush();
            }
        }

        return this;
    }

    private CommandCalls TakeRisks() => Set<Lk202>(lcd => lcd.AllowsRiskyCommands = true);

    private void SendControls(TerminalControl first, TerminalControl last)
    {
        for (TerminalControl control = first; control <= last; control++)
        {
            Ask<StreamModule>(lcd => lcd.SendControl(control));
        }
    }
}
