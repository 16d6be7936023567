using Mono.Cecil;
using Mono.Cecil.Cil;

namespace CfLcd.Tooling;

/// <summary>
/// Walks firmware IL through direct, virtual and interface calls, and lists whatever would allocate on nanoCLR.
/// Code from which every path ends in a throw is excused.
/// </summary>
public sealed class AllocationCheck : IDisposable
{
    private static readonly Code[] AllocatingCodes = [Code.Newobj, Code.Newarr, Code.Box, Code.Ldstr, Code.Ldtoken, Code.Localloc, Code.Mkrefany];

    // The runtime keeps these two structs inline, like numbers.
    private static readonly string[] InlineStructs = ["System.DateTime", "System.TimeSpan"];

    private readonly DefaultAssemblyResolver _resolver = new();
    private readonly ModuleDefinition[] _modules;
    private ILookup<string, MethodDefinition>? _methodsByName;

    public AllocationCheck(params string[] assemblies)
    {
        foreach (string library in Firmware.Libraries)
        {
            _resolver.AddSearchDirectory(Path.GetDirectoryName(library));
        }

        _modules = [.. assemblies.Select(path => ModuleDefinition.ReadModule(path, new ReaderParameters { AssemblyResolver = _resolver }))];
        Methods = [.. _modules.SelectMany(module => module.GetTypes()).SelectMany(type => type.Methods)];
    }

    public IReadOnlyList<MethodDefinition> Methods { get; }

    /// <summary>How many methods the last <see cref="Run"/> reached.</summary>
    public int Reached { get; private set; }

    public static string NameOf(MethodReference method) => $"{method.DeclaringType.Name}.{method.Name}";

    /// <param name="entryPoints">Where to start.</param>
    /// <param name="allowed">Methods, as <see cref="NameOf"/> gives them, that may be called and are not looked into.</param>
    public List<string> Run(IEnumerable<MethodDefinition> entryPoints, IReadOnlyCollection<string> allowed)
    {
        List<string> findings = [];
        HashSet<string> seen = [];
        Stack<MethodDefinition> pending = new(entryPoints);
        while (pending.TryPop(out MethodDefinition? method))
        {
            if (!method.HasBody || allowed.Contains(NameOf(method)) || !seen.Add(method.FullName))
            {
                continue;
            }

            findings.AddRange(method.Body.Variables.Where(local => IsStruct(local.VariableType)).Select(local => $"{NameOf(method)}: local {local.VariableType.Name}"));
            foreach (Instruction instruction in CanReturn(method.Body))
            {
                if (AllocatingCodes.Contains(instruction.OpCode.Code) || (instruction.Operand is FieldReference field && IsStruct(field.FieldType)))
                {
                    findings.Add($"{NameOf(method)}: {instruction.OpCode} {instruction.Operand}");
                }
                else if (instruction.Operand is MethodReference callee && !allowed.Contains(NameOf(callee)))
                {
                    MethodDefinition[] targets = [.. TargetsOf(callee)];
                    findings.AddRange(targets.Length == 0 || IsStruct(callee.ReturnType) ? [$"{NameOf(method)}: calls {NameOf(callee)}"] : []);
                    Array.ForEach(targets, pending.Push);
                }
            }
        }

        Reached = seen.Count;
        return findings;
    }

    /// <summary>The methods that a call may reach. An explicit implementation's name starts with its interface's.</summary>
    public IEnumerable<MethodDefinition> TargetsOf(MethodReference callee) =>
        (_methodsByName ??= Methods.ToLookup(method => method.HasOverrides ? method.Overrides[0].Name : method.Name))[callee.Name].Where(method =>
        method.Parameters.Select(parameter => parameter.ParameterType.FullName).SequenceEqual(callee.Parameters.Select(parameter => parameter.ParameterType.FullName)) &&
        (method.DeclaringType.FullName == callee.DeclaringType.FullName || (method.IsVirtual && IsA(method.DeclaringType, callee.DeclaringType.FullName))) &&
        callee.DeclaringType.FullName != "System.Object");

    public void Dispose()
    {
        Array.ForEach(_modules, module => module.Dispose());
        _resolver.Dispose();
    }

    private static bool IsStruct(TypeReference type) =>
        type.IsValueType && !type.IsPrimitive && !InlineStructs.Contains(type.FullName) && !type.Resolve().IsEnum;

    private static IEnumerable<Instruction> CanReturn(MethodBody body)
    {
        HashSet<Instruction> returning = [.. body.Instructions.Where(instruction => instruction.OpCode.FlowControl == FlowControl.Return)];
        for (int known = 0; known != returning.Count;)
        {
            known = returning.Count;
            returning.UnionWith(body.Instructions.Reverse().Where(instruction => Successors(instruction).Any(returning.Contains)));
        }

        return body.Instructions.Where(returning.Contains);
    }

    private static Instruction[] Successors(Instruction instruction) => (instruction.OpCode.FlowControl, instruction.Operand) switch
    {
        (FlowControl.Throw or FlowControl.Return, _) => [],
        (FlowControl.Branch, Instruction target) => [target],
        (_, Instruction target) => [target, instruction.Next],
        (_, Instruction[] targets) => [.. targets, instruction.Next],
        _ => [instruction.Next],
    };

    private static bool IsA(TypeDefinition? type, string name) => type != null &&
        (type.FullName == name || type.Interfaces.Any(face => IsA(face.InterfaceType.Resolve(), name)) || IsA(type.BaseType?.Resolve(), name));
}
