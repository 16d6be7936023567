using System.Reflection;

[assembly: AssemblyTitle("CfLcd.Nano.Widgets.Tests")]
