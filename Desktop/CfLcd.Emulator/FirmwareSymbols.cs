using ELFSharp.ELF;
using ELFSharp.ELF.Sections;

namespace CfLcd.Emulator;

/// <summary>The addresses in one build of the firmware that the bench watches.</summary>
internal sealed record FirmwareSymbols(uint Print, uint Allocate, uint Com6)
{
    private const uint ThumbBit = 1;

    public static FirmwareSymbols Read(string elfFile)
    {
        using ELF<uint> elf = ELFReader.Load<uint>(elfFile);
        var table = (SymbolTable<uint>)elf.GetSection(".symtab");
        uint Find(string start) => (table.Entries.FirstOrDefault(symbol => symbol.Name.StartsWith(start, StringComparison.Ordinal))
            ?? throw new InvalidOperationException($"{elfFile} has no symbol {start}.")).Value & ~ThumbBit;

        return new(Find("_ZN9CLR_Debug4EmitE"), Find("_ZN22CLR_RT_ExecutionEngine17ExtractHeapBlocksE"), Find("Uart6_PAL"));
    }
}
