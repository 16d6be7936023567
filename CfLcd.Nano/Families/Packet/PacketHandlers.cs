namespace CfLcd.Nano
{
    /// <summary>Handles a measurement that a module reported.</summary>
    /// <param name="sender">The module.</param>
    /// <param name="index">The sensor or fan, from 0.</param>
    /// <param name="value">The reading, in the unit that the event names.</param>
    public delegate void ReadingEventHandler(LcdModule sender, int index, double value);

    /// <summary>Handles a report that the driver does not decode.</summary>
    /// <param name="sender">The module.</param>
    /// <param name="type">The packet's type byte, 0x80 to 0xBF.</param>
    /// <param name="data">Its data. The array is reused once the handler returns.</param>
    /// <param name="length">How many bytes of the array are data, 0 to 22.</param>
    public delegate void ReportEventHandler(LcdModule sender, int type, byte[] data, int length);
}
