using System.Collections.Generic;
using System.Linq;
using CfLcd.Tooling;
using Microsoft.VisualStudio.TestTools.UnitTesting;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace CfLcd.Desktop.Tests;

/// <summary>The two rules in docs/architecture.md that keep the firmware clear of nanoCLR's fault in leaving a catch.</summary>
[TestClass]
public class UnwindingTests
{
    // A store is the user's code, so it cannot be called from a finally.
    private static readonly string[] CatchingForAStore = ["StoredCopies.TryRead", "StoredCopies.TryWrite"];

    [TestMethod]
    public void NoFinallyReachesTheUsersCode() => Assert.AreEqual("", FindUsersCodeInFinally(Firmware.Driver, Firmware.Widgets, Firmware.Hd44780));

    [TestMethod]
    public void UsersCodeIsFoundBehindACatchAUsingAndAnOverride()
    {
        using ScratchFolder folder = new();
        string planted = Firmware.Compile(folder.Path, "Planted.dll", ["""
            using System;
            public class Planted
            {
                internal static void Guarded(CfLcd.Nano.Widgets.ISettingsStore store) { try { } finally { try { store.Read(0); } catch { } } }
                internal static void Using(Call call) { using (call) { Console.WriteLine(); } }
                internal void Hooked(Action handler) { try { Console.WriteLine(); } finally { Hook(); handler(); } }
                protected virtual void Hook() { }
            }

            internal class Call : IDisposable
            {
                public CfLcd.Nano.IClock Clock;
                public void Dispose() => End();
                private void End() => Clock.Sleep(1);
            }
            """]);
        Assert.AreEqual(
            "Planted.Guarded: ISettingsStore.Read, Planted.Hooked: Action.Invoke, Planted.Hooked: Planted.Hook, Planted.Using: IClock.Sleep", FindUsersCodeInFinally(planted));
    }

    [TestMethod]
    public void ACatchThatDoesNotThrowStandsInAFinallyOfAStaticMethod()
    {
        using AllocationCheck firmware = new(Firmware.Driver, Firmware.Widgets, Firmware.Hd44780);
        IEnumerable<string> exposed =
            from found in HandlersIn(firmware, ExceptionHandlerType.Catch)
            where CodeOf(found.Method, found.Handler).Last().OpCode.FlowControl != FlowControl.Throw
            where !found.Method.IsStatic ||
                !found.Method.Body.ExceptionHandlers.Any(outer => outer.HandlerType == ExceptionHandlerType.Finally && Holds(outer, found.Handler.HandlerStart))
            select AllocationCheck.NameOf(found.Method);
        CollectionAssert.AreEquivalent(CatchingForAStore, exposed.ToList());
    }

    private static string FindUsersCodeInFinally(params string[] assemblies)
    {
        using AllocationCheck firmware = new(assemblies);
        return string.Join(", ", HandlersIn(firmware, ExceptionHandlerType.Finally)
            .SelectMany(found => CallsFrom(firmware, found.Method, CodeOf(found.Method, found.Handler), []).Where(MayBeUsers)
                .Select(callee => $"{AllocationCheck.NameOf(found.Method)}: {AllocationCheck.NameOf(callee)}"))
            .Distinct().Order());
    }

    private static bool MayBeUsers(MethodDefinition method) =>
        method.DeclaringType.BaseType?.Name == "MulticastDelegate" ||
        (method is { IsVirtual: true, IsFinal: false, DeclaringType: { IsPublic: true, IsSealed: false } } && (method.IsPublic || method.IsFamily || method.IsFamilyOrAssembly));

    private static IEnumerable<MethodDefinition> CallsFrom(AllocationCheck firmware, MethodDefinition caller, IEnumerable<Instruction> code, HashSet<string> seen) =>
        code.Where(instruction => instruction.Operand is MethodReference).Select(call => CalleeOf(caller, call)).Where(callee => seen.Add(callee.FullName))
            .SelectMany(callee => firmware.TargetsOf(callee).Where(target => target.HasBody)
                .SelectMany(target => CallsFrom(firmware, target, target.Body.Instructions, seen)).Prepend(callee));

    // The end of a using calls IDisposable.Dispose, on a variable whose type says whose that is.
    private static MethodDefinition CalleeOf(MethodDefinition caller, Instruction call)
    {
        MethodDefinition callee = ((MethodReference)call.Operand).Resolve();
        int local = call.Previous?.OpCode.Code switch
        {
            >= Code.Ldloc_0 and <= Code.Ldloc_3 => call.Previous.OpCode.Code - Code.Ldloc_0,
            Code.Ldloc_S => ((VariableDefinition)call.Previous.Operand).Index,
            _ => -1,
        };
        return callee.DeclaringType.Name == "IDisposable" && local >= 0 ? DisposeOf(caller.Body.Variables[local].VariableType.Resolve()) ?? callee : callee;
    }

    private static MethodDefinition DisposeOf(TypeDefinition type) =>
        type == null ? null : type.Methods.FirstOrDefault(method => method is { Name: "Dispose", HasParameters: false }) ?? DisposeOf(type.BaseType?.Resolve());

    private static List<(MethodDefinition Method, ExceptionHandler Handler)> HandlersIn(AllocationCheck firmware, ExceptionHandlerType type)
    {
        var handlers = firmware.Methods.Where(method => method.HasBody)
            .SelectMany(method => method.Body.ExceptionHandlers.Where(handler => handler.HandlerType == type), (method, handler) => (method, handler)).ToList();
        Assert.IsNotEmpty(handlers);
        return handlers;
    }

    private static IEnumerable<Instruction> CodeOf(MethodDefinition method, ExceptionHandler handler) => method.Body.Instructions.Where(instruction => Holds(handler, instruction));

    private static bool Holds(ExceptionHandler handler, Instruction instruction) =>
        instruction.Offset >= handler.HandlerStart.Offset && instruction.Offset < (handler.HandlerEnd?.Offset ?? int.MaxValue);
}
