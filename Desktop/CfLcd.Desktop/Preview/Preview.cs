using System;
using System.Diagnostics.CodeAnalysis;
using System.Text;

namespace CfLcd.Nano.Simulator;

/// <summary>Shows a panel in the terminal, on a simulated module, with the keyboard for its keys.</summary>
public static class Preview
{
    /// <summary>
    /// Runs some code on this thread, in real time, and shows the module until Q is typed. That ends the process with exit code 0,
    /// since firmware has no way to be stopped. An exception from the code passes through, once the terminal has been put back.
    /// Without a terminal, it prints the glass and ends when the code returns or after two seconds.
    /// </summary>
    /// <param name="code">What the board would run. It must poll or flush the module, and need never return.</param>
    /// <param name="model">A model's name as cflcd takes it, such as <c>cfa533-i2c</c>, <c>cfa635</c> or <c>hd44780-20x4</c>.</param>
    /// <exception cref="ArgumentException">There is no such model. The message lists them.</exception>
    [DoesNotReturn]
    public static void Run(Action<LcdModule> code, string model)
    {
        ArgumentNullException.ThrowIfNull(code);
        ArgumentNullException.ThrowIfNull(model);
        Model chosen = Model.Find(model) ?? throw new ArgumentException(Model.DescribeUnknown(model), nameof(model));

        RestfulClock clock = new();
        SimulatedModule module = chosen.Simulate(clock);
        LcdModule lcd = chosen.OpenOn(module, clock);

        Console.OutputEncoding = new UTF8Encoding(false);
        var output = AsciiWriter.IsNeeded(Environment.GetEnvironmentVariable) ? new AsciiWriter(Console.Out) : Console.Out;
        IPreview preview = LivePreview.TryStart(output, chosen, module, lcd) ?? (IPreview)new StillPreview(output, module);
        try
        {
            code(lcd);
        }
        catch
        {
            // Not a finally: the runtime prints an unhandled exception before it runs those, and the trace would go with the view.
            preview.Dispose();
            throw;
        }

        preview.Finish();
    }
}
