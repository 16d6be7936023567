namespace CfLcd.Nano
{
    // Temperatures. The calls that only forward stay declared here, since compiled firmware refers to them by this class.
    public partial class Cfa533
    {
        private protected int LiveSlotCount { get; }

        /// <inheritdoc cref="PacketModule.EnableOneWire"/>
        public new LcdStatus EnableOneWire() => base.EnableOneWire();

        /// <inheritdoc cref="PacketModule.ReadOneWireId"/>
        public new LcdStatus ReadOneWireId(int index, byte[] data) => base.ReadOneWireId(index, data);

        /// <inheritdoc cref="PacketModule.TransferOneWire"/>
        public new LcdStatus TransferOneWire(int index, byte[]? data, byte[]? reply, out int crc) => base.TransferOneWire(index, data, reply, out crc);

        /// <inheritdoc cref="PacketModule.SetTemperatureReporting"/>
        public new LcdStatus SetTemperatureReporting(int sensors) => base.SetTemperatureReporting(sensors);

        /// <summary>Reads a sensor's latest temperature, which the module renews every second.</summary>
        /// <param name="index">The device, 0 to 31: a DS18B20 or DS1822.</param>
        /// <param name="celsius">In degrees Celsius, in steps of 1/16; 0 unless the result is Ok.</param>
        /// <returns>How it ended: <see cref="LcdStatus.NoReading"/> on a bad 1-Wire CRC, or if the sensor is <see cref="PacketModule.MissingSensors">missing</see>. I²C only.</returns>
        public LcdStatus ReadTemperature(int index, out double celsius)
        {
            using PacketCall call = Begin(Command.ReadTemperature, Argument.UpTo(index, LastDevice, Name.Index));
            LcdStatus status = call.Send(PacketReports.ReadingLength);
            celsius = 0;
            if (status is not (LcdStatus.Ok or LcdStatus.Refused))
            {
                return status;
            }

            double reading = 0;
            if (status == LcdStatus.Ok && !PacketReports.TryReadTemperature(call.Reply, out reading))
            {
                status = LcdStatus.NoReading;
            }

            // Check the sensor's ID after the reading, so that a restart between the two commands cannot let another sensor's reading through.
            LcdStatus check = status == LcdStatus.Refused && Protocol.Sensors == null ? LcdStatus.Ok : call.CheckSensor(index, UseSensors());
            status = check == LcdStatus.Ok ? status : check;
            celsius = status == LcdStatus.Ok ? reading : 0;
            return status;
        }

        /// <summary>Has the module keep a temperature on the glass by itself. The driver leaves those cells alone.</summary>
        /// <param name="slot">0 to 3, or to 7 on a <see cref="Cfa633"/>.</param>
        /// <param name="index">The device, 0 to 31.</param>
        /// <param name="column">0 to 13, or to 11 with tenths.</param>
        /// <param name="row">0 or 1.</param>
        /// <param name="showTenths">Five cells with one decimal, not three with none.</param>
        /// <param name="inFahrenheit">Degrees Fahrenheit, not Celsius.</param>
        /// <returns>
        /// How it ended: <see cref="LcdStatus.NoReading"/> if the sensor is
        /// <see cref="PacketModule.MissingSensors">missing</see>. The temperature then shows once the sensor is back.
        /// </returns>
        public LcdStatus ShowLiveTemperature(int slot, int index, int column, int row, bool showTenths = false, bool inFahrenheit = false)
        {
            int digits = showTenths ? 5 : 3;
            Argument.UpTo(index, LastDevice, Name.Index);
            Argument.UpTo(column, Screen.Columns - digits, Name.Column);
            Argument.UpTo(row, Screen.Rows - 1, Name.Row);
            using PacketCall call = BeginSetting(Command.LiveDisplay, Argument.UpTo(slot, LiveSlotCount - 1, Name.Slot), LiveSlot.Temperature);
            if (!call.MayBeSupported)
            {
                return LcdStatus.NotSupported;
            }

            PacketSetting setting = LiveSlot.FindOrAdd(Settings, Glass, Protocol, slot);
            LcdStatus status = call.CheckSensorFor(setting, index, UseSensors());
            call.Request.Begin(Command.LiveDisplay, slot, LiveSlot.Temperature).Add(index).Add(digits).Add(column).Add(row).Add(inFahrenheit ? 1 : 0);
            if (status is LcdStatus.Ok or LcdStatus.Refused or LcdStatus.NotSupported)
            {
                return call.SendAndKeep(setting);
            }

            call.KeepForLater(setting);
            if (status == LcdStatus.NoReading)
            {
                // This turns off what the slot showed before.
                call.CatchUp();
            }

            return status;
        }

        /// <summary>Turns a live temperature off and gives its cells back to the screen buffer.</summary>
        /// <param name="slot">0 to 3, or to 7 on a <see cref="Cfa633"/>.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus HideLiveTemperature(int slot)
        {
            // If a restart brings a stored live temperature back, the check sees it in the text, so this command needs no periodic refresh.
            using PacketCall call = BeginSetting(Command.LiveDisplay, Argument.UpTo(slot, LiveSlotCount - 1, Name.Slot), LiveSlot.Nothing);
            return call.MayBeSupported ? call.SendAndKeep(LiveSlot.FindOrAdd(Settings, Glass, Protocol, slot), SettingPolicy.Restored) : LcdStatus.NotSupported;
        }
    }
}
