using System;
using System.Diagnostics.CodeAnalysis;

namespace CfLcd.Nano.Simulator;

/// <summary>Shows a module from another thread while the user's code runs, and ends the process unless it is disposed first.</summary>
internal interface IPreview : IDisposable
{
    /// <summary>Call when the code has returned.</summary>
    [DoesNotReturn]
    void Finish();
}
