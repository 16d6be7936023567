using System.Xml;
using System.Xml.Linq;
using Mono.Cecil;
using Mono.Cecil.Rocks;

namespace CfLcd.Pack;

/// <summary>The compiler documents every member that has a comment. A package should show only those that a user can reach.</summary>
internal static class PublicDocumentation
{
    /// <summary>Returns the content of an assembly's XML documentation file, less the members that other assemblies cannot see.</summary>
    public static byte[] Filter(string assembly, string documentation)
    {
        using ModuleDefinition module = ModuleDefinition.ReadModule(assembly);
        ILookup<bool, string> ids = module.GetTypes().SelectMany(TypeAndMembers).ToLookup(IsVisible, DocCommentId.GetDocCommentId);

        // Cecil spells a few parameters unlike the compiler, such as a virtual method's 'in'. Keeping every
        // overload of a visible name, unless it is known to be hidden, loses none of those.
        HashSet<string> visibleNames = [.. ids[true].Select(WithoutParameters)];
        HashSet<string> hidden = [.. ids[false]];

        XDocument document = Load(documentation);
        document.Elements("doc").Elements("members").Elements("member")
            .Where(entry => (string?)entry.Attribute("name") is not string id || hidden.Contains(id) || !visibleNames.Contains(WithoutParameters(id)))
            .SelectMany(WithIndentation)
            .Remove();

        using MemoryStream content = new();
        document.Save(content, SaveOptions.DisableFormatting);
        return content.ToArray();
    }

    private static IEnumerable<IMemberDefinition> TypeAndMembers(TypeDefinition type) =>
        [type, .. type.Fields, .. type.Methods, .. type.Properties, .. type.Events];

    private static bool IsVisible(IMemberDefinition? member) => member switch
    {
        TypeDefinition { IsNested: false } type => type.IsPublic,
        TypeDefinition type => (type.IsNestedPublic || type.IsNestedFamily || type.IsNestedFamilyOrAssembly) && IsVisible(type.DeclaringType),
        FieldDefinition field => (field.IsPublic || field.IsFamily || field.IsFamilyOrAssembly) && IsVisible(field.DeclaringType),
        MethodDefinition method => (method.IsPublic || method.IsFamily || method.IsFamilyOrAssembly) && IsVisible(method.DeclaringType),
        PropertyDefinition property => IsVisible(property.GetMethod) || IsVisible(property.SetMethod),
        EventDefinition @event => IsVisible(@event.AddMethod),
        _ => false,
    };

    private static string WithoutParameters(string id) => id.Split('(')[0];

    private static IEnumerable<XNode> WithIndentation(XElement entry) => entry.PreviousNode is XText indentation ? [indentation, entry] : [entry];

    private static XDocument Load(string path)
    {
        try
        {
            // Otherwise the space between two tags in a sentence is lost.
            using FileStream file = File.OpenRead(path);
            return XDocument.Load(file, LoadOptions.PreserveWhitespace);
        }
        catch (XmlException error)
        {
            throw new InvalidDataException($"{path} is not XML: {error.Message}", error);
        }
    }
}
