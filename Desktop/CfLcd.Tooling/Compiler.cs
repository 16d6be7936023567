using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CfLcd.Tooling;

public static class Compiler
{
    /// <summary>Compiles texts that have no file names.</summary>
    public static string Compile(string path, LanguageVersion language, IEnumerable<string> sources, IEnumerable<string> references) =>
        Compile(path, language, sources.Select(SourceFile.Unnamed), references);

    /// <summary>Writes an optimised assembly and returns its path, or throws with the compiler's errors.</summary>
    /// <param name="path">Where it goes: .exe for a program, .dll for a library.</param>
    /// <param name="language">The C# version to allow.</param>
    /// <param name="sources">Its files.</param>
    /// <param name="references">Every assembly that it may use, the core library included.</param>
    public static string Compile(string path, LanguageVersion language, IEnumerable<SourceFile> sources, IEnumerable<string> references)
    {
        OutputKind kind = path.EndsWith(".exe", StringComparison.Ordinal) ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary;
        var result = CSharpCompilation.Create(
            Path.GetFileNameWithoutExtension(path),
            sources.Select(source => CSharpSyntaxTree.ParseText(source.Text, new CSharpParseOptions(language), source.Path)),
            references.Select(reference => MetadataReference.CreateFromFile(reference)),
            new CSharpCompilationOptions(kind, optimizationLevel: OptimizationLevel.Release)).Emit(path);
        return result.Success
            ? path
            : throw new InvalidOperationException(string.Join('\n', result.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error)));
    }
}
