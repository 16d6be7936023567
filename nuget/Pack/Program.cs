namespace CfLcd.Pack;

internal static class Program
{
    private const string Usage = """
        With no arguments, packs the firmware libraries. Run it in the repository's root.
        With 'filter-docs <assembly> <input.xml> <output.xml>', copies the documentation of visible members.
        """;

    private static int Main(string[] args)
    {
        try
        {
            switch (args)
            {
                case []:
                    Array.ForEach(FirmwarePackages.Write(Directory.GetCurrentDirectory()), Console.WriteLine);
                    return 0;
                case ["filter-docs", string assembly, string input, string output]:
                    File.WriteAllBytes(output, PublicDocumentation.Filter(assembly, input));
                    return 0;
                default:
                    Console.Error.WriteLine(Usage);
                    return 2;
            }
        }
        catch (Exception error) when (error is InvalidDataException or BadImageFormatException or IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine($"Nothing more was written: {error.Message}");
            return 1;
        }
    }
}
