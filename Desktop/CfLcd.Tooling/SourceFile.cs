namespace CfLcd.Tooling;

/// <summary>C# text, and the path that the compiler's errors give for it.</summary>
public sealed record SourceFile(string Path, string Text)
{
    public static SourceFile Read(string path) => new(path, File.ReadAllText(path));

    public static SourceFile Unnamed(string text) => new("", text);
}
