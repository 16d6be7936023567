namespace CfLcd.Emulator;

/// <summary>Where the user has put what the bench needs. None of it is in the repository.</summary>
public static class Tools
{
    private static readonly string[] Variables = ["RENODE", "STM32_FIRMWARE", "NANO_PLATFORM", "NANO_MDP"];

    /// <summary>Null if the bench can run.</summary>
    public static string? WhyUnavailable => Variables.Where(name => Read(name).Length == 0).ToArray() is { Length: > 0 } unset
        ? $"Set {string.Join(", ", unset)} to run on the emulated board; see docs/emulator.md."
        : null;

    internal static string Renode => Read("RENODE");

    internal static string Firmware => Read("STM32_FIRMWARE");

    internal static string Platform => Read("NANO_PLATFORM");

    /// <summary>The path of a file in a folder, or else anywhere under it.</summary>
    internal static string FileIn(string folder, string name) =>
        File.Exists(Path.Combine(folder, name)) ? Path.GetFullPath(Path.Combine(folder, name))
        : Directory.EnumerateFiles(Path.GetFullPath(folder), name, SearchOption.AllDirectories).FirstOrDefault()
            ?? throw new FileNotFoundException($"There is no {name} under {folder}.");

    private static string Read(string variable) => Environment.GetEnvironmentVariable(variable) ?? "";
}
