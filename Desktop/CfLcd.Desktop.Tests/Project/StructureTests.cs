using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using CfLcd.Tooling;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>The rules that docs/architecture.md gives for the driver's and the widgets' source.</summary>
[TestClass]
public class StructureTests
{
    private const string Widgets = "Widgets";

    // From the bottom. A folder uses only those before it.
    private static readonly string[] Core = ["", "Transport", "Input", "Text", "Screen", "Glass", "Contracts", "Scheduling", "Module"];

    private static readonly Dictionary<string, string> BuildsOn = new()
    {
        ["Cfa632"] = "Stream",
        ["Orbital"] = "Stream",
        ["Diagnosis"] = "Packet",
    };

    private static readonly Lazy<Use[]> Uses = new(FindUses);

    [TestMethod]
    public void EachFolderUsesOnlyThoseBelowIt() => ExpectNone(Uses.Value.Where(use => use.From != Widgets), use => !MayUse(use.From, use.To));

    [TestMethod]
    public void TheWidgetsUseNothingInternalButTheSeam() => ExpectNone(
        Uses.Value.Where(use => use.From == Widgets && use.To != Widgets),
        use => !IsPublic(use.Symbol) && (use.Symbol as INamedTypeSymbol ?? use.Symbol.ContainingType).Name != "WidgetSeam");

    [TestMethod]
    public void NoFieldIsWrittenFromOutsideItsClass() => ExpectNone(
        Uses.Value.Where(use => use.Symbol is IFieldSymbol && IsWritten(use.Name)),
        use => !IsOrDerivesFrom(use.User, use.Symbol.ContainingType));

    private static void ExpectNone(IEnumerable<Use> uses, Func<Use, bool> breaksRule)
    {
        Assert.IsGreaterThan(50, uses.Count());
        Assert.AreEqual("", string.Join('\n', uses.Where(breaksRule).Select(use => $"{use.User?.Name} uses {use.Symbol}").Distinct()));
    }

    private static bool MayUse(string from, string to) =>
        from == to || BuildsOn.GetValueOrDefault(from) == to || (Core.Contains(to) && (!Core.Contains(from) || Array.IndexOf(Core, to) < Array.IndexOf(Core, from)));

    private static bool IsPublic(ISymbol symbol) =>
        symbol.DeclaredAccessibility == Accessibility.Public && (symbol.ContainingType == null || IsPublic(symbol.ContainingType));

    private static bool IsOrDerivesFrom(INamedTypeSymbol type, INamedTypeSymbol owner) =>
        type != null && (SymbolEqualityComparer.Default.Equals(type, owner) || IsOrDerivesFrom(type.BaseType, owner));

    // Storing in an element of an array counts as writing the field that holds it.
    private static bool IsWritten(SyntaxNode node) => node.Parent switch
    {
        MemberAccessExpressionSyntax access => access.Name == node && IsWritten(access),
        ElementAccessExpressionSyntax element => element.Expression == node && IsWritten(element),
        AssignmentExpressionSyntax assignment => assignment.Left == node,
        ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None),
        SyntaxNode other => other.Kind() is SyntaxKind.PreIncrementExpression or SyntaxKind.PreDecrementExpression
            or SyntaxKind.PostIncrementExpression or SyntaxKind.PostDecrementExpression,
    };

    private static string FolderOf(SyntaxTree tree) => Path.GetRelativePath(Repository.Root, tree.FilePath).Split(Path.DirectorySeparatorChar) switch
    {
        ["CfLcd.Nano.Widgets", ..] => Widgets,
        [_, "Families", string family, ..] => family,
        [_, string folder, _, ..] => folder,
        _ => "",
    };

    private static Use[] FindUses()
    {
        SyntaxTree[] trees =
        [
            .. Repository.Files("CfLcd.Nano", "*.cs").Concat(Repository.Files("CfLcd.Nano.Widgets", "*.cs")).Where(file => Path.GetFileName(file) != "AssemblyInfo.cs")
                .Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: file)),
        ];
        CSharpCompilation compilation = CSharpCompilation.Create("Source", trees, Firmware.Platform.Select(file => MetadataReference.CreateFromFile(file)));
        return
        [
            .. from tree in trees
               let model = compilation.GetSemanticModel(tree)
               from name in tree.GetRoot().DescendantNodes().OfType<IdentifierNameSyntax>()
               let symbol = model.GetSymbolInfo(name).Symbol
               where symbol is { Kind: SymbolKind.NamedType or SymbolKind.Field or SymbolKind.Method or SymbolKind.Property, Locations: [{ IsInSource: true }, ..] }
               let user = name.FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } type ? model.GetDeclaredSymbol(type) : null
               select new Use(name, user, symbol, FolderOf(tree), FolderOf(symbol.Locations[0].SourceTree)),
        ];
    }

    private sealed record Use(SyntaxNode Name, INamedTypeSymbol User, ISymbol Symbol, string From, string To);
}
