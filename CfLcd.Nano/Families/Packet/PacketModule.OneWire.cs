namespace CfLcd.Nano
{
    // The 1-Wire bus and its temperature sensors. A CFA635 has them only with a SCAB.
    public abstract partial class PacketModule
    {
        private protected const int LastDevice = 31;

        private const int OneWirePin = 4;
        private const int MaxTransfer = 14;

        /// <summary>
        /// A bit for each 1-Wire index whose device was not there at the last look; bit 0 is index 0. A module that restarts
        /// without one device numbers the rest afresh. An index in this mask gives no readings until its own device is back
        /// there, or <see cref="ReadOneWireId"/> is called for it.
        /// </summary>
        public int MissingSensors
        {
            get
            {
                lock (StateLock)
                {
                    SensorIds? ids = Protocol.Sensors?.Ids;
                    return ids == null ? 0 : ids.Bound & ids.Barred;
                }
            }
        }

        /// <summary>
        /// Gives pin 4 back to the 1-Wire bus, as it is from the factory. The module looks for devices only when it
        /// starts, so follow with <see cref="LcdModule.SaveBootState"/> and <see cref="PacketModule.Reboot"/>.
        /// </summary>
        /// <returns>How it ended. After a link fault it is still applied, when the module returns, unless a later call has replaced it.</returns>
        public LcdStatus EnableOneWire() =>
            Protocol.Variant.Has(PacketFeatures.OneWire) ? SetUpPin(OneWirePin, 100, (int)GpioMode.OpenDrain) : LcdStatus.NotSupported;

        /// <summary>Reads the ID of a device that the module found when it started. From then on, the index belongs to that device.</summary>
        /// <param name="index">The device, 0 to 31.</param>
        /// <param name="data">An array of 8 bytes to fill. The first is the family code.</param>
        /// <returns>How it ended: <see cref="LcdStatus.NoReading"/> if there is no such device.</returns>
        public LcdStatus ReadOneWireId(int index, byte[] data)
        {
            Argument.UpTo(index, LastDevice, Name.Index);
            Argument.Length(data, 8, 8, Name.Data);
            using PacketCall call = Begin(Command.OneWireId, index);
            LcdStatus status = call.Read(data, echoed: 1);
            if (status == LcdStatus.Ok && (data[0] != 0 || Protocol.Sensors != null))
            {
                lock (StateLock)
                {
                    UseSensors().Rebind(call.Reply);
                }
            }

            return status == LcdStatus.Ok && data[0] == 0 ? LcdStatus.NoReading : status;
        }

        /// <summary>Resets the 1-Wire bus, addresses a device, writes, then reads. It is sent once.</summary>
        /// <param name="index">The device, 0 to 31; 32 addresses none.</param>
        /// <param name="data">0 to 14 bytes to write, or null.</param>
        /// <param name="reply">An array of 0 to 14 bytes to fill, or null.</param>
        /// <param name="crc">The CRC-8 that the module worked out over the bytes it read: 0 if they end in their own valid CRC-8.</param>
        /// <returns>How it ended. A lost reply gives <see cref="LcdStatus.OutcomeUnknown"/>, and a <see cref="MissingSensors">missing</see> device <see cref="LcdStatus.NoReading"/>.</returns>
        public LcdStatus TransferOneWire(int index, byte[]? data, byte[]? reply, out int crc)
        {
            Argument.UpTo(data == null ? 0 : data.Length, MaxTransfer, Name.Length);
            int toRead = reply == null ? 0 : Argument.UpTo(reply.Length, MaxTransfer, Name.Length);
            using PacketCall call = Begin(Command.OneWireTransaction, Argument.UpTo(index, LastDevice + 1, Name.Index));
            crc = 0;

            // Check the device's ID first, since a write to the wrong device cannot be undone.
            SensorCheck? sensors = Protocol.Sensors;
            LcdStatus status = index <= LastDevice && sensors != null && sensors.IsBound(index) ? call.CheckSensor(index, sensors) : LcdStatus.Ok;
            if (status != LcdStatus.Ok)
            {
                return status;
            }

            // The reply is the index, the bytes read and the CRC.
            call.Request.Begin(Command.OneWireTransaction, index, toRead).Add(data);
            status = call.Send(1 + toRead + 1, Sending.Once);
            if (status == LcdStatus.Ok)
            {
                call.Reply.CopyDataTo(reply, 1);
                crc = call.Reply[call.Reply.Length - 1];
            }

            return status;
        }

        /// <summary>Chooses the sensors that raise <see cref="PacketModule.TemperatureReported"/> every second.</summary>
        /// <param name="sensors">A bit for each of the 32 devices; bit 0 is device 0.</param>
        /// <returns>How it ended. Serial only.</returns>
        public LcdStatus SetTemperatureReporting(int sensors)
        {
            using PacketCall call = BeginSetting(Command.TemperatureReports);
            call.Request.AddNumber(sensors, sizeof(int));
            if (!call.MayBeSupported)
            {
                return LcdStatus.NotSupported;
            }

            if (sensors != 0)
            {
                lock (StateLock)
                {
                    UseSensors().SuspectRestart();
                }
            }

            LcdStatus status = call.SendAndKeep(TemperatureReporting.FindOrAdd(Settings, Protocol));
            if (status == LcdStatus.Ok)
            {
                // Read the sensors' IDs now. A slow loop would take a Poll for each, and the reports would wait.
                call.CatchUp();
            }

            return status;
        }

        private protected SensorCheck UseSensors()
        {
            lock (StateLock)
            {
                return Protocol.Sensors ?? Protocol.CreateSensors(Settings);
            }
        }
    }
}
