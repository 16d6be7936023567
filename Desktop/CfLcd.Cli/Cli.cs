using System.CommandLine;
using CfLcd.Cli.Commands;

namespace CfLcd.Cli;

internal static class Cli
{
    public static int Run(string[] args, Host host)
    {
        host = host.IsAscii ? host with { Output = new AsciiWriter(host.Output), Error = new AsciiWriter(host.Error) } : host;
        RootCommand root = new("Drives Crystalfontz, Matrix Orbital and HD44780 character LCDs. With no port, a command uses the simulator.")
        {
            DemoCommand.Create(host),
            PlayCommand.Create(host),
            WriteCommand.Create(host),
            LogCommand.Create(host),
            KeysCommand.Create(host),
            PortsCommand.Create(host),
            DiagnoseCommand.Create(host),
            SimulateCommand.Create(host),
        };

        args = args is ["help", .. string[] topic] ? [.. topic.Take(1), "--help"] : args;

        // A row that starts with @ is text, not the name of a response file.
        ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            RequireCommand(args, [.. root.Subcommands.Select(command => command.Name)]);
            if (parsed.Errors.Count > 0)
            {
                throw CliException.BadInput(parsed.Errors[0].Message.ReplaceLineEndings(" ").TrimEnd('.') + " (see cflcd --help).");
            }

            return parsed.Invoke(new InvocationConfiguration { Output = host.Output, Error = host.Error, EnableDefaultExceptionHandler = false });
        }
        catch (CliException failure)
        {
            host.Error.WriteLine(failure.Message);
            return failure.ExitCode;
        }
    }

    private static void RequireCommand(string[] args, string[] names)
    {
        if (args is [[not ('-' or '['), ..] word, ..] && !names.Contains(word))
        {
            throw CliException.BadInput(Spelling.Nearest(word, [.. names, "help"]) is string meant
                ? $"There is no command '{word}'; perhaps you meant {meant}."
                : $"There is no command '{word}'; the commands are {string.Join(", ", names)}.");
        }
    }
}
