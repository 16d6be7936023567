// The one version number. Every assembly compiles this file, and the packages read it.
[assembly: System.Reflection.AssemblyVersion("1.3.0.0")]
