namespace CfLcd.Nano
{
    /// <summary>The packet modules that behave differently from each other. <see cref="PacketModel.Of"/> has a row for each.</summary>
    internal enum PacketVariant
    {
        Unknown,
        Cfa533I2c,
        Cfa533Serial,
        Cfa631,
        Cfa633,
        Cfa635,
        Cfa635Firmware2,
        Cfa635Hardware15,
        Xes635,
        Xes635Firmware2,
        Xes635Hardware15,
        Cfa735,
    }
}
