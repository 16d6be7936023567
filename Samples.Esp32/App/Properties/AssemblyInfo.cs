using System.Reflection;

[assembly: AssemblyTitle("Samples.Esp32")]
