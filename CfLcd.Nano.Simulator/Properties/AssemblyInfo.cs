using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("CfLcd.Nano.Simulator")]
[assembly: InternalsVisibleTo("NFUnitTest")]
