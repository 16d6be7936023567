using System.IO;
using System.Linq;
using System.Reflection;
using System.Xml.Linq;
using CfLcd.Nano;
using CfLcd.Pack;
using CfLcd.Tooling;
using Microsoft.CodeAnalysis;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

[TestClass]
public class PublicDocumentationTests
{
    // Each @ stands for a documentation comment.
    [TestMethod]
    [DataRow("@public class Nested { @public class Deeper { @public Deeper(Nested outer) { } } }")]
    [DataRow("@protected class Nested { @public int Field; } @protected internal struct Either { }")]
    [DataRow("@public delegate void Handler(int key); @public event Handler Pressed; @protected event Handler Released;")]
    [DataRow("@public enum Key { @Up, @Down }")]
    [DataRow("@public interface ILink { @int Read(); @int Rate { get; } }")]
    [DataRow("@public static Host operator +(Host a, Host b) => a; @public static implicit operator int(Host a) => 0;")]
    [DataRow("@public void Read(out int a, ref byte[] b, int[][] c, int[,] d, params string[] e) => a = 0;")]
    [DataRow("@public virtual void Read(in int a) { }")]
    [DataRow("@protected Host() { } @protected int Field; @protected internal int Either; @protected internal void Run() { }")]
    [DataRow("@public int Get { get; private set; } @public int Set { private get; set; } @protected int this[int row] => 0;")]
    [DataRow("@public class Box<T> { @public void Put<U>(T a, Box<U[]> b) { } }")]
    public void VisibleMembersAreKept(string members)
    {
        (XDocument before, XDocument after) = FilterHost(members);
        Assert.HasCount(members.Count(character => character == '@'), DocumentedLibrary.Ids(before));
        CollectionAssert.AreEqual(DocumentedLibrary.Ids(before), DocumentedLibrary.Ids(after));
    }

    [TestMethod]
    [DataRow("@internal void A() { } @private void B() { } @private protected virtual void C() { } @static Host() { }")]
    [DataRow("@internal int A; @private int B; @private protected int C;")]
    [DataRow("@internal int A { get; set; } @private protected int B => 0; @internal event System.Action C;")]
    [DataRow("@internal class A { @public int Field; @public class Nested { @public void Run() { } } }")]
    [DataRow("@private protected class A { @protected void Run() { } } @private enum B { @Up }")]
    [DataRow("public void Read(int a) { } @internal void Read(byte a) { } @internal void Read() { }")]
    [DataRow("@internal virtual void Read(in int a) { }")]
    [DataRow("public class Link : System.IDisposable { @void System.IDisposable.Dispose() { } }")]
    public void HiddenMembersAreRemoved(string members)
    {
        (XDocument before, XDocument after) = FilterHost(members);
        Assert.HasCount(members.Count(character => character == '@'), DocumentedLibrary.Ids(before));
        Assert.AreEqual("", string.Join('\n', DocumentedLibrary.Ids(after)));
    }

    [TestMethod]
    public void TheTextOfAnEntryIsUntouched()
    {
        (_, XDocument after) = FilterHost("@private int A; @public int B;");
        Assert.AreEqual("5 °C <", after.Descendants("summary").Single().Value);
    }

    [TestMethod]
    public void TheFirmwareLibrariesKeepExactlyTheirApi()
    {
        foreach (string library in new[] { Firmware.Driver, Firmware.Widgets, Firmware.Hd44780, Firmware.Simulator })
        {
            AssertDocumentsTheApi(library, [.. Firmware.Libraries.Except([library])], Filter(library));
        }
    }

    // The copy beside the tests is of the file that both desktop packages take.
    [TestMethod]
    public void TheDesktopBuildDocumentsExactlyItsApi()
    {
        string library = typeof(LcdModule).Assembly.Location;
        string[] runtime = [typeof(object).Assembly.Location, Assembly.Load("System.Runtime").Location];
        AssertDocumentsTheApi(library, runtime, XDocument.Load(Path.ChangeExtension(library, ".xml")));
    }

    private static void AssertDocumentsTheApi(string library, string[] references, XDocument documentation)
    {
        string[] listed = DocumentedLibrary.Ids(documentation);
        ISymbol[] visible = [.. DocumentedLibrary.VisibleSymbols(library, references)];
        Assert.IsNotEmpty(visible);
        Assert.AreEqual("", string.Join('\n', listed.Except(visible.Select(Id))), "Listed, but hidden.");
        Assert.AreEqual("", string.Join('\n', visible.Where(NeedsComment).Select(Id).Except(listed)), "Visible, but not listed.");
    }

    private static string Id(ISymbol symbol) => symbol.GetDocumentationCommentId();

    // The build demands a comment on all but what the compiler may have written itself.
    private static bool NeedsComment(ISymbol symbol) => symbol is not (
        IMethodSymbol { AssociatedSymbol: not null }
        or IMethodSymbol { MethodKind: MethodKind.Constructor, Parameters.IsEmpty: true }
        or { ContainingType.TypeKind: TypeKind.Delegate });

    private static (XDocument Before, XDocument After) FilterHost(string members)
    {
        using ScratchFolder folder = new();
        string library = folder.PathOf("Library.dll");
        DocumentedLibrary.Compile(library, $"public class Host {{ {members} }}".Replace("@", "\n/// <summary><c>5</c> <c>°C</c> &lt;</summary>\n"));
        return (XDocument.Load(folder.PathOf("Library.xml")), Filter(library));
    }

    private static XDocument Filter(string library)
    {
        using MemoryStream content = new(PublicDocumentation.Filter(library, Path.ChangeExtension(library, ".xml")));
        return XDocument.Load(content, LoadOptions.PreserveWhitespace);
    }
}
