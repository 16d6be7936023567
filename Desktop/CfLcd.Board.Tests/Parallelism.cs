using Microsoft.VisualStudio.TestTools.UnitTesting;

// There is only one virtual board.
[assembly: DoNotParallelize]
