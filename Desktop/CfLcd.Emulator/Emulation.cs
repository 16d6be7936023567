using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.Json;
using Microsoft.CodeAnalysis.CSharp;

namespace CfLcd.Emulator;

/// <summary>Boots the firmware in Renode with a deployment, and returns what the bench recorded. A run repeats exactly.</summary>
public static class Emulation
{
    // The flash map of the ST_STM32F769I_DISCOVERY target's release build, from 0x08000000.
    private const int FlashSize = 0x20_0000;
    private const int InterpreterAt = 0x1_0000;
    private const int DeploymentAt = 0xC_0000;

    public static Recording Run(byte[] deployment, Scenario scenario)
    {
        using ScratchFolder folder = new();
        string renode = Tools.FileIn(Tools.Renode, "Renode.dll");
        Job job = new(scenario, FirmwareSymbols.Read(Tools.FileIn(Tools.Firmware, "nanoCLR.elf")), folder.PathOf("recording.json"));
        File.WriteAllText(folder.PathOf("job.json"), JsonSerializer.Serialize(job));
        File.WriteAllBytes(folder.PathOf("flash.bin"), FlashWith(deployment));
        string bench = typeof(Bench).Assembly.Location;
        string adapter = CompileAdapter(folder, Path.GetDirectoryName(renode)!, bench);
        File.WriteAllText(folder.PathOf("run.resc"), $"""
            python "from System.Reflection import Assembly; Assembly.LoadFrom(r'{bench}'); Assembly.LoadFrom(r'{adapter}')"
            python "from Antmicro.Renode.Utilities import TypeManager; TypeManager.Instance.ScanFile(r'{adapter}')"
            mach create
            machine LoadPlatformDescription "{Repository.PathOf("Desktop/CfLcd.Emulator/Renode/board.repl")}"
            logLevel 3
            sysbus LoadBinary "{folder.PathOf("flash.bin")}" 0x08000000
            cpu VectorTableOffset 0x08000000
            cpu PerformanceInMips {scenario.Mips}
            emulation SetGlobalQuantum "0.002"
            emulation SetGlobalAdvanceImmediately true
            board Begin "{folder.PathOf("job.json")}"
            emulation RunFor "{scenario.Seconds}"
            board End
            quit
            """);
        string printed = Execute(renode, folder, patience: TimeSpan.FromSeconds(300 + (10 * scenario.Seconds)));
        return File.Exists(job.RecordingFile)
            ? JsonSerializer.Deserialize<Recording>(File.ReadAllText(job.RecordingFile))!
            : throw new InvalidOperationException($"Renode did not finish the run. It printed:\n{printed}");
    }

    private static byte[] FlashWith(byte[] deployment)
    {
        byte[] flash = new byte[FlashSize];
        Array.Fill(flash, byte.MaxValue);
        File.ReadAllBytes(Tools.FileIn(Tools.Firmware, "nanoBooter.bin")).CopyTo(flash, 0);
        File.ReadAllBytes(Tools.FileIn(Tools.Firmware, "nanoCLR.bin")).CopyTo(flash, InterpreterAt);
        deployment.CopyTo(flash, DeploymentAt);
        return flash;
    }

    private static string CompileAdapter(ScratchFolder folder, string renode, string bench) => Compiler.Compile(
        folder.PathOf("RenodeBoard.dll"),
        LanguageVersion.Latest,
        [File.ReadAllText(Repository.PathOf("Desktop/CfLcd.Emulator/Renode/RenodeBoard.cs"))],
        [
            .. Directory.GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), "System*.dll").Where(file => !file.Contains(".Native.", StringComparison.Ordinal)),
            Path.Combine(renode, "Infrastructure.dll"), Path.Combine(renode, "Migrant.dll"), Path.Combine(renode, "ELFSharp.dll"), bench,
        ]);

    // Renode runs on our own .NET, since it must load this assembly. It keeps its settings in the scratch folder.
    private static string Execute(string renode, ScratchFolder folder, TimeSpan patience)
    {
        ProcessStartInfo start = new("dotnet", ["exec", "--roll-forward", "LatestMajor", renode, "--console", "--disable-gui", "--plain", folder.PathOf("run.resc")])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["XDG_CONFIG_HOME"] = folder.Path, ["TMPDIR"] = folder.Path, ["DOTNET_TieredPGO"] = "0" },
        };
        using Process process = Process.Start(start)!;
        process.StandardInput.Close();
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(patience))
        {
            process.Kill(entireProcessTree: true);
        }

        return output.Result + errors.Result;
    }
}
