using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>Libraries and their XML documentation, as the compiler sees them.</summary>
internal static class DocumentedLibrary
{
    /// <summary>Writes a library, and its documentation beside it.</summary>
    public static void Compile(string path, params string[] sources)
    {
        using FileStream assembly = File.Create(path);
        using FileStream documentation = File.Create(Path.ChangeExtension(path, ".xml"));
        var result = CSharpCompilation.Create(
            Path.GetFileNameWithoutExtension(path),
            sources.Select(source => CSharpSyntaxTree.ParseText(source)),
            [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)],
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary)).Emit(assembly, xmlDocumentationStream: documentation);
        Assert.IsTrue(result.Success, string.Join('\n', result.Diagnostics));
    }

    public static string[] Ids(XDocument documentation) => [.. documentation.Descendants("member").Select(entry => entry.Attribute("name").Value)];

    /// <summary>What another assembly can see of a library. It asks Roslyn, so that the filter is not checked against itself.</summary>
    public static IEnumerable<ISymbol> VisibleSymbols(string path, string[] references)
    {
        MetadataReference library = MetadataReference.CreateFromFile(path);
        var user = CSharpCompilation.Create("User", references: [library, .. references.Select(reference => MetadataReference.CreateFromFile(reference))]);
        var assembly = (IAssemblySymbol)user.GetAssemblyOrModuleSymbol(library);
        return VisibleIn(assembly.GlobalNamespace).Where(symbol => symbol is not INamespaceSymbol);
    }

    private static IEnumerable<ISymbol> VisibleIn(INamespaceOrTypeSymbol container) => container.GetMembers()
        .Where(symbol => symbol.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal)
        .SelectMany(symbol => symbol is INamespaceOrTypeSymbol inner ? VisibleIn(inner).Prepend(symbol) : [symbol]);
}
