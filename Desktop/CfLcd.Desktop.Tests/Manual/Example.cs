using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text.RegularExpressions;
using CfLcd.Tooling;

namespace CfLcd.Desktop.Tests;

/// <summary>A C# example in the manual. One that starts with <c>using</c> is a whole file; any other is a few statements.</summary>
internal sealed partial record Example(string Page, int Line, string Code, bool IsDesktop)
{
    public static string[] Pages => [Repository.PathOf("README.md"), Repository.PathOf("nuget/README.md"), .. Repository.Files("docs", "*.md")];

    public static Example[] All { get; } = [.. Pages.SelectMany(OnPage)];

    public string Place => $"{Page}:{Line}";

    public string AssemblyFile => Code.Contains("\npublic ", StringComparison.Ordinal) ? "Example.dll" : "Example.exe";

    public string Source => Code.StartsWith("using ", StringComparison.Ordinal) ? Code : $$"""
        using System;
        using System.Device.Gpio;
        using System.Device.I2c;
        using System.Diagnostics;
        using System.IO;
        using System.IO.Ports;
        using CfLcd.Nano;
        using CfLcd.Nano.Widgets;
        using nanoFramework.Hardware.Esp32;

        {{Given("LcdModule", "lcd")}}
        {{Given("Screen", "screen")}}
        {{Given("Panel", "panel")}}
        {{Code}}
        """;

    public static Example FirstOn(string page) => All.First(example => example.Page == page);

    public static Example With(string text) => All.Single(example => example.Code.Contains(text, StringComparison.Ordinal));

    private static IEnumerable<Example> OnPage(string path)
    {
        string text = File.ReadAllText(path);
        return Fence().Matches(text).Select(match => new Example(
            Path.GetRelativePath(Repository.Root, path).Replace('\\', '/').Replace("docs/", ""), text.AsSpan(0, match.Index).Count('\n') + 1, match.Groups["code"].Value, match.Groups["desktop"].Success));
    }

    private string Given(string type, string name) => Code.Contains($"var {name} =", StringComparison.Ordinal) ? "" : $"{type} {name} = null;";

    [GeneratedRegex(@"```(?:csharp|cs|c\#)(?<desktop> desktop)?\s*\n(?<code>.*?)\n\s*```", RegexOptions.Singleline | RegexOptions.IgnoreCase)]
    private static partial Regex Fence();
}
