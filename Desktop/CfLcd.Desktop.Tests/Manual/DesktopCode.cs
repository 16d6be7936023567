using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using CfLcd.Tooling;
using Microsoft.CodeAnalysis.CSharp;

namespace CfLcd.Desktop.Tests;

/// <summary>Compiles code against all that this process can load.</summary>
internal static class DesktopCode
{
    public static byte[] Compile(string fileName, IEnumerable<string> sources, string without = null)
    {
        string[] loadable = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        using ScratchFolder folder = new();
        return File.ReadAllBytes(Compiler.Compile(folder.PathOf(fileName), LanguageVersion.Default, sources, loadable.Where(path => Path.GetFileName(path) != without)));
    }
}
