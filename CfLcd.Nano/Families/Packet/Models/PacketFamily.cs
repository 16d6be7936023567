namespace CfLcd.Nano
{
    /// <summary>The packet modules that one public class drives.</summary>
    internal enum PacketFamily
    {
        Unknown,
        Cfa533,
        Cfa631,
        Cfa635,
    }
}
