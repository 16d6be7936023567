namespace CfLcd.Cli.Targets;

internal static class ModelOption
{
    extension(Model)
    {
        /// <summary>The model that --model names. An unknown name is bad input.</summary>
        public static Model Named(string name, string origin = "") => Model.Find(name) ?? throw CliException.BadInput(Model.DescribeUnknown(name, origin));
    }
}
