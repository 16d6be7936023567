namespace CfLcd.Benchmarks;

/// <summary>Prints Markdown tables.</summary>
internal static class Table
{
    public static void Begin(params string[] headings)
    {
        Console.WriteLine();
        Row(headings);
        Row([.. headings.Select(_ => "---")]);
    }

    public static void Row(params object?[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
