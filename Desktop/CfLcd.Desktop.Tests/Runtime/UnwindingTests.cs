using System;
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
    private static readonly string[] CleaningUp =
    [
        "Monitor.Exit", "IDisposable.Dispose", "BlockingCall.EndTurn", "EventQueue.EndDelivery", "PacketReports.EndRaising", "PacketProtocol.EndConfirmingText",

        // What those need.
        "Monitor.Enter", "PacketModule.get_Protocol", "LcdModule.get_StateLock",
    ];

    [TestMethod]
    public void AFinallyOnlyCleansUp() => ExpectNone(ExceptionHandlerType.Finally, (body, handler) =>
        !body.ExceptionHandlers.Any(inner => inner.HandlerType == ExceptionHandlerType.Catch && Holds(handler, inner.HandlerStart)) &&
        CodeOf(body, handler).Any(instruction => instruction.Operand is MethodReference callee && !CleaningUp.Contains(AllocationCheck.NameOf(callee))));

    [TestMethod]
    public void ACatchThatDoesNotThrowStandsInAFinallyOfAStaticMethod() => ExpectNone(ExceptionHandlerType.Catch, (body, handler) =>
        CodeOf(body, handler).Last().OpCode.FlowControl != FlowControl.Throw &&
        !(body.Method.IsStatic && body.ExceptionHandlers.Any(outer => outer.HandlerType == ExceptionHandlerType.Finally && Holds(outer, handler.HandlerStart))));

    private static void ExpectNone(ExceptionHandlerType type, Func<MethodBody, ExceptionHandler, bool> breaksRule)
    {
        using AllocationCheck firmware = new(Firmware.Driver, Firmware.Widgets, Firmware.Hd44780);
        var handlers = firmware.Methods.Where(method => method.HasBody)
            .SelectMany(method => method.Body.ExceptionHandlers.Where(handler => handler.HandlerType == type), (method, handler) => (method, handler)).ToList();
        Assert.IsNotEmpty(handlers);
        Assert.AreEqual("", string.Join(", ", handlers.Where(each => breaksRule(each.method.Body, each.handler)).Select(each => AllocationCheck.NameOf(each.method))));
    }

    private static IEnumerable<Instruction> CodeOf(MethodBody body, ExceptionHandler handler) => body.Instructions.Where(instruction => Holds(handler, instruction));

    private static bool Holds(ExceptionHandler handler, Instruction instruction) =>
        instruction.Offset >= handler.HandlerStart.Offset && instruction.Offset < (handler.HandlerEnd?.Offset ?? int.MaxValue);
}
