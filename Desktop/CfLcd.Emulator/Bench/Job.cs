namespace CfLcd.Emulator;

/// <summary>What passes in a file from <see cref="Emulation"/> to the <see cref="Bench"/> in the emulator's process.</summary>
internal sealed record Job(Scenario Scenario, FirmwareSymbols Symbols, string RecordingFile);
