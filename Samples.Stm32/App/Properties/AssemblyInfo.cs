using System.Reflection;

[assembly: AssemblyTitle("Samples.Stm32")]
