using ELFSharp.ELF;
using ELFSharp.ELF.Sections;

namespace CfLcd.Emulator;

/// <summary>The addresses in one build of the firmware that the bench watches.</summary>
/// <remarks>ReadRing is null in a build that has inlined it.</remarks>
internal sealed record FirmwareSymbols(uint Print, uint Allocate, uint Com6, uint? ReadRing)
{
    private const uint ThumbBit = 1;

    public static FirmwareSymbols Read(string elfFile)
    {
        using ELF<uint> elf = ELFReader.Load<uint>(elfFile);
        var table = (SymbolTable<uint>)elf.GetSection(".symtab");
        uint? Seek(string start) => table.Entries.FirstOrDefault(symbol => symbol.Name.StartsWith(start, StringComparison.Ordinal))?.Value & ~ThumbBit;
        uint Find(string start) => Seek(start) ?? throw new InvalidOperationException($"{elfFile} has no symbol {start}.");

        return new(Find("_ZN9CLR_Debug4EmitE"), Find("_ZN22CLR_RT_ExecutionEngine17ExtractHeapBlocksE"), Find("Uart6_PAL"), Seek("_ZN14HAL_RingBufferIhE3PopEPh"));
    }
}
