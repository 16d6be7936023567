using System;
using System.IO;
using CfLcd.Tooling;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>Files that the tests make, and that are committed.</summary>
internal static class Generated
{
    /// <summary>Fails if the file holds anything else. With CFLCD_REGENERATE set, it rewrites the file first.</summary>
    public static void AssertCurrent(string file, string content)
    {
        string path = Repository.PathOf(file);
        if (Environment.GetEnvironmentVariable("CFLCD_REGENERATE") is { Length: > 0 })
        {
            File.WriteAllText(path, content);
        }

        bool isCurrent = File.Exists(path) && File.ReadAllText(path).ReplaceLineEndings() == content.ReplaceLineEndings();
        Assert.IsTrue(isCurrent, $"{file} is stale. Run the tests with CFLCD_REGENERATE=1, and look at the result.");
    }
}
