namespace CfLcd.Nano
{
    // The 1-Wire bus and its temperature sensors.
    public sealed partial class Cfa533
    {
        private const int OneWirePin = 4;
        private const int LastDevice = 31;
        private const int MaxTransfer = 14;

        /// <summary>
        /// Gives pin 4 back to the 1-Wire bus, as it is from the factory. The module looks for devices only when it
        /// starts, so follow with <see cref="LcdModule.SaveBootState"/> and <see cref="PacketModule.Reboot"/>.
        /// </summary>
        /// <returns>How it ended. After a link fault it is still applied, when the module returns, unless a later call has replaced it.</returns>
        public LcdStatus EnableOneWire() => SetUpPin(OneWirePin, 100, (int)GpioMode.OpenDrain, SettingPolicy.Verified);

        /// <summary>Reads the ID of a device that the module found when it started.</summary>
        /// <param name="index">The device, 0 to 31.</param>
        /// <param name="data">An array of 8 bytes to fill. The first is the family code.</param>
        /// <returns>How it ended: <see cref="LcdStatus.NoReading"/> if there is no such device.</returns>
        public LcdStatus ReadOneWireId(int index, byte[] data)
        {
            Argument.UpTo(index, LastDevice, Name.Index);
            Argument.Length(data, 8, 8, Name.Data);
            using PacketCall call = Begin(Command.OneWireId, index);
            LcdStatus status = call.Read(data, echoed: 1);
            return status == LcdStatus.Ok && data[0] == 0 ? LcdStatus.NoReading : status;
        }

        /// <summary>Resets the 1-Wire bus, addresses a device, writes, then reads. It is sent once.</summary>
        /// <param name="index">The device, 0 to 31; 32 addresses none.</param>
        /// <param name="data">0 to 14 bytes to write, or null.</param>
        /// <param name="reply">An array of 0 to 14 bytes to fill, or null.</param>
        /// <param name="crc">The CRC-8 that the module worked out over the bytes it read: 0 if they end in their own valid CRC-8.</param>
        /// <returns>How it ended. A lost reply gives <see cref="LcdStatus.OutcomeUnknown"/>.</returns>
        public LcdStatus TransferOneWire(int index, byte[]? data, byte[]? reply, out int crc)
        {
            Argument.UpTo(data == null ? 0 : data.Length, MaxTransfer, Name.Length);
            int toRead = reply == null ? 0 : Argument.UpTo(reply.Length, MaxTransfer, Name.Length);
            using PacketCall call = Begin(Command.OneWireTransaction, Argument.UpTo(index, LastDevice + 1, Name.Index), toRead);
            call.Request.Add(data);

            // The reply is the index, the bytes read and the CRC.
            LcdStatus status = call.Send(1 + toRead + 1, Sending.Once);
            crc = 0;
            if (status == LcdStatus.Ok)
            {
                call.Reply.CopyDataTo(reply, 1);
                crc = call.Reply[call.Reply.Length - 1];
            }

            return status;
        }

        /// <summary>Reads a sensor's latest temperature, which the module renews every second.</summary>
        /// <param name="index">The device, 0 to 31: a DS18B20 or DS1822.</param>
        /// <param name="celsius">In degrees Celsius, in steps of 1/16; 0 unless the result is Ok.</param>
        /// <returns>How it ended: <see cref="LcdStatus.NoReading"/> on a bad 1-Wire CRC. I²C only.</returns>
        public LcdStatus ReadTemperature(int index, out double celsius)
        {
            using PacketCall call = Begin(Command.ReadTemperature, Argument.UpTo(index, LastDevice, Name.Index));
            LcdStatus status = call.Send(PacketReports.ReadingLength);
            celsius = 0;
            return status != LcdStatus.Ok || PacketReports.TryReadTemperature(call.Reply, out celsius) ? status : LcdStatus.NoReading;
        }

        /// <summary>Chooses the sensors that raise <see cref="PacketModule.TemperatureReported"/> every second.</summary>
        /// <param name="sensors">A bit for each of the 32 devices; bit 0 is device 0.</param>
        /// <returns>How it ended. Serial only.</returns>
        public LcdStatus SetTemperatureReporting(int sensors)
        {
            using PacketCall call = Begin(Command.TemperatureReports);
            call.Request.AddNumber(sensors, sizeof(int));
            return call.SendAndKeep(PacketSetting.TemperatureReports);
        }

        /// <summary>Has the module keep a temperature on the glass by itself. The driver leaves those cells alone.</summary>
        /// <param name="slot">0 to 3.</param>
        /// <param name="index">The device, 0 to 31.</param>
        /// <param name="column">0 to 13, or to 11 with tenths.</param>
        /// <param name="row">0 or 1.</param>
        /// <param name="showTenths">Five cells with one decimal, not three with none.</param>
        /// <param name="inFahrenheit">Degrees Fahrenheit, not Celsius.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus ShowLiveTemperature(int slot, int index, int column, int row, bool showTenths = false, bool inFahrenheit = false)
        {
            int digits = showTenths ? 5 : 3;
            Argument.UpTo(index, LastDevice, Name.Index);
            Argument.UpTo(column, Screen.Columns - digits, Name.Column);
            Argument.UpTo(row, Screen.Rows - 1, Name.Row);
            using PacketCall call = Begin(Command.LiveTemperature, Argument.UpTo(slot, LiveSlot.Count - 1, Name.Slot), LiveSlot.Temperature);
            call.Request.Add(index).Add(digits).Add(column).Add(row).Add(inFahrenheit ? 1 : 0);
            return call.SendAndKeep(PacketSetting.FirstLiveSlot + slot);
        }

        /// <summary>Turns a live temperature off and gives its cells back to the screen buffer.</summary>
        /// <param name="slot">0 to 3.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus HideLiveTemperature(int slot)
        {
            // A live temperature that a restart brings back shows in the text, so its "off" need not be refreshed.
            using PacketCall call = Begin(Command.LiveTemperature, Argument.UpTo(slot, LiveSlot.Count - 1, Name.Slot), LiveSlot.Nothing);
            return call.SendAndKeep(PacketSetting.FirstLiveSlot + slot, SettingPolicy.Restored);
        }
    }
}
