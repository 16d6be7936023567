using Mono.Cecil;

namespace CfLcd.Tooling;

/// <summary>What the promise of no allocation covers: every public member, but for those named here.</summary>
public static class SteadyState
{
    /// <summary>Set-up and one-off calls, as docs/performance.md lists them.</summary>
    private static readonly string[] MayAllocate =
    [
        "LinkDiagnosis.Run", "LinkDiagnosis.get_Advice", "PacketModule.ReadVersion", "ModuleVersion.get_Model", "ModuleVersion.get_Hardware", "ModuleVersion.get_Firmware",
        "CharacterRom.get_Ascii", "CharacterRom.get_Japanese", "Screen.GetRow", "StreamModule.SendText", "Cfa632.StartMarquee",
        "Lk202.ReadVersion", "Lk202.ReadModuleType", "Lk202.ReadSerialNumber", "Lk202.ReadUserFlash", "Lk202.WriteUserFlash", "Lk202.SearchOneWire",
        "Lk202.TransferOneWire", "Lk202.WriteSerialNumber", "Lk202.SaveBootState", "Lk202.SaveGlyph", "Lk202.SetBaudRate", "Lk202.SetI2cAddress",
        "SettingsTable.Find", "SettingsTable.Describe", "SettingsTable.GetText", "SettingsTable.TrySetText", "SettingsTable.Export", "SettingsTable.TryImport",
        "Menu.Add", "Menu.Insert", "Menu.Remove", "Menu.Clear", "PinItem.GetEditor",
        "StoredSettings.Save", "StoredSettings.Reset", "StoredSettings.Find", "UserFlashStore.Read", "UserFlashStore.Write", "NumberItem.set_EditsByDigit", "TextItem.get_Value", "AddressItem.ToString", "AddressItem.Set", "AddressItem.get_CommittedText", "TextLine.ToString", "LcdModule.KeepGlass", "Panel.Attach", "Panel.Detach",
    ];

    /// <summary>The platform's calls that allocate nothing on nanoCLR.</summary>
    private static readonly string[] FreeCalls =
    [
        "Action.Invoke", "Array.Clear", "Array.Copy", "Array.CopyTo", "Array.get_Length", "DateTime.get_Ticks", "DateTime.get_UtcNow", "Monitor.Enter", "Monitor.Exit",
        "String.IndexOf", "String.get_Chars", "String.get_Length", "String.op_Equality", "String.op_Inequality", "Thread.Sleep",
        "I2cConnectionSettings.get_DeviceAddress", "SerialPort.Read", "SerialPort.Write", "SerialPort.get_BaudRate", "SerialPort.get_BytesToRead", "SerialPort.set_BaudRate",
    ];

    /// <summary>The platform's I²C transfer, which takes and returns structs, and its new device for a new address.</summary>
    private static readonly string[] PlatformI2c = ["I2cDeviceLink.Transfer", "I2cDeviceLink.Judge", "I2cDeviceLink.set_Address"];

    /// <summary>Closing a link is no part of the steady state, but the end of any <c>using</c> looks like a call to it.</summary>
    private static readonly string[] Closing = ["SerialPortLink.Dispose", "I2cDeviceLink.Dispose"];

    /// <summary>The platform's new port, after its receive ring may have slipped.</summary>
    private static readonly string[] Reopening = ["SafePort.IsInverted", "SafePort.TryOpenAgain"];

    /// <summary>A panel saves only when a setting has changed.</summary>
    private static readonly string[] Saving = ["StoredSettings.LoadAndSave"];

    /// <summary>Only a rule that sets a value during an import comes here.</summary>
    private static readonly string[] Importing = ["Proposal.Replace"];

    /// <summary>What is made at first use, and then kept.</summary>
    private static readonly string[] MadeOnce =
    [
        "Cfa632.CreateBar", "Lk202.CreateDrawings", "PacketProtocol.CreateReports", "PacketProtocol.CreateSensors", "Stage.CreateMenuView", "Stage.CreateMessageView",
    ];

    /// <summary>What is made again after each change of some kind.</summary>
    private static readonly string[] MadeAfterAChange =
    [
        // Another variant of the module answers.
        "PacketModel.Of",

        // The module's rate or address moves from the stored one.
        "Connection.FollowTo",

        // A screen that has no glyph source is given one.
        "Typesetter.CreateBorrowed",

        // A line outgrows its buffer, which doubles.
        "TextLine.Grow",

        // A new text is first read. After a new PIN, the key that next opens its PinItem reads it.
        "TextItem.CreateCommittedString",
    ];

    /// <summary>Each time a TextItem is given a text, even the same one, this allocates for each cell of several characters, such as an emoji.</summary>
    private static readonly string[] Spelling = ["CellText.Spell"];

    /// <summary>The runtime makes an object for the thread, and another after each collection that finds nothing holding it.</summary>
    private static readonly string[] ThreadObject = ["Thread.get_CurrentThread"];

    /// <summary>Checks the driver, the widgets and any other assemblies, and says how many methods that covered.</summary>
    public static (List<string> Findings, int Methods) Check(params string[] others)
    {
        using AllocationCheck check = new([Firmware.Driver, Firmware.Widgets, Firmware.Hd44780, .. others]);
        IEnumerable<MethodDefinition> entryPoints = check.Methods.Where(method => IsEntryPoint(method) && !MayAllocate.Contains(AllocationCheck.NameOf(method)));

        // Our own delegates' targets are reached only through Invoke.
        IEnumerable<MethodDefinition> handlers = check.Methods.Where(method => method.HasBody)
            .SelectMany(method => method.Body.Instructions.Where(instruction => instruction.OpCode == Mono.Cecil.Cil.OpCodes.Ldftn))
            .Select(instruction => ((MethodReference)instruction.Operand).Resolve());

        // A setting is made once, by its FindOrAdd.
        IEnumerable<string> makers = check.Methods.Where(method => method.Name == "FindOrAdd").Select(AllocationCheck.NameOf);
        string[] allowed =
            [.. FreeCalls, .. PlatformI2c, .. MadeOnce, .. makers, .. MadeAfterAChange, .. Spelling, .. ThreadObject, .. Closing, .. Reopening, .. Saving, .. Importing];
        return (check.Run([.. entryPoints, .. handlers], allowed), check.Reached);
    }

    private static bool IsEntryPoint(MethodDefinition method) =>
        method.IsPublic && method.DeclaringType.IsPublic && !method.IsConstructor && !method.IsAddOn && !method.IsRemoveOn && method.Name != "Dispose";
}
