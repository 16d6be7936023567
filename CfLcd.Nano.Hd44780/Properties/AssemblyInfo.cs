using System.Reflection;

[assembly: AssemblyTitle("CfLcd.Nano.Hd44780")]
