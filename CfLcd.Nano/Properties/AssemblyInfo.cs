using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("CfLcd.Nano")]
[assembly: InternalsVisibleTo("CfLcd.Nano.Widgets")]
[assembly: InternalsVisibleTo("NFUnitTest")]
