using System;
using System.IO;
using CfLcd.Nano.Simulator;
using CfLcd.Tooling;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

/// <summary>The outside check on the simulated fans: lcd4linux decodes their reports, and writes the speeds on the glass.</summary>
[TestClass]
[DoNotParallelize] // lcd4linux gives up on a reply that is late.
public class Lcd4linuxTests
{
    private const string Program = "/usr/sbin/lcd4linux";

    [TestMethod]
    public void ReadsACfa633sFans()
    {
        if (OperatingSystem.IsWindows() || !File.Exists(Program))
        {
            Assert.Inconclusive("lcd4linux is not installed; on Debian, install the lcd4linux package.");
            return;
        }

        using ScratchFolder folder = new();
        using ServedModule served = new("cfa633");
        ((SimulatedPacketModule)served.Module).SetFanTopSpeed(1, 1200);

        // lcd4linux gives pulses a minute, and refuses a file that others can read.
        string settings = folder.PathOf("lcd4linux.conf");
        File.WriteAllText(settings, $$"""
            Display Panel {
                Driver 'Crystalfontz'
                Model '633'
                Port '{{served.Port}}'
                Speed 19200
            }
            Widget Fans {
                class 'Text'
                expression 'Fans '.floor(LCD::GPI(1)/2).' '.floor(LCD::GPI(2)/2)
                width 16
                update 100
            }
            Layout Fans {
                Row1 {
                    Col1 'Fans'
                }
            }
            Display 'Panel'
            Layout 'Fans'

            """);
        File.SetUnixFileMode(settings, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        using Child lcd4linux = new(Program, "-F", "-q", "-v", "-f", settings);
        Patience.Until(() => served.Module.Shows(0, "Fans 3000 1200"), () => $"{served.Module.Text}\n{lcd4linux.Output}");
    }
}
