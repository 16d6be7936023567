using Microsoft.VisualStudio.TestTools.UnitTesting;

// More workers than cores, since the tests that run a process mostly wait for it.
[assembly: Parallelize(Workers = 4, Scope = ExecutionScope.MethodLevel)]
