namespace CfLcd.Nano
{
    // The commands that the module answers.
    public partial class Lk202
    {
        /// <summary>Asks for the firmware version.</summary>
        /// <param name="value">A digit in each half of the byte: 0x57 is 5.7.</param>
        /// <returns>How it ended. Some units never answer, and nothing else depends on it.</returns>
        public LcdStatus ReadVersion(out int value) => ReadNumber(Orbital.ReadVersion, 1, out value);

        /// <summary>Asks for the module type.</summary>
        /// <param name="value">0x08 for an LK202-25 and 0x0E for a VK202-25; 0x55 and 0x56 for their USB versions.</param>
        /// <returns>How it ended. Some units never answer, and nothing else depends on it.</returns>
        public LcdStatus ReadModuleType(out int value) => ReadNumber(Orbital.ReadType, 1, out value);

        /// <summary>Asks an old board, which has this in place of user flash, for its serial number. On I²C, no answer reads as 0.</summary>
        /// <param name="value">0 to 65535, first byte lowest.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus ReadSerialNumber(out int value) => ReadNumber(Orbital.ReadCustomerData, 2, out value);

        /// <summary>Reads the 16 bytes of customer data. On I²C, whatever the module does not send reads as zeros.</summary>
        /// <param name="data">An array of 16 bytes to fill.</param>
        /// <returns>How it ended: <see cref="LcdStatus.NotSupported"/> if an old board on a serial link answers with its serial number.</returns>
        public override LcdStatus ReadUserFlash(byte[] data)
        {
            Argument.Length(data, UserFlashLength, UserFlashLength, Name.Data);
            using StreamCall call = Begin();
            return new OrbitalQuery(call, Scheduler).ReadCustomerData(data);
        }

        /// <summary>Lists the devices on the 1-Wire bus. This allocates.</summary>
        /// <param name="data">Receives 8 bytes of ID for each device, for as many as fit: 8 to 256 bytes.</param>
        /// <param name="count">How many IDs it now holds.</param>
        /// <returns>
        /// How it ended: <see cref="LcdStatus.NoReading"/> if the bus is empty or faulty. On I²C the module's
        /// buffer holds one ID, so a second device gives <see cref="LcdStatus.Garbled"/> and the first ID.
        /// </returns>
        public LcdStatus SearchOneWire(byte[] data, out int count)
        {
            Argument.Length(data, OrbitalQuery.OneWireIdLength, OrbitalQuery.MaxOneWireDevices * OrbitalQuery.OneWireIdLength, Name.Data);
            using StreamCall call = Begin();
            OrbitalQuery query = new(call, Scheduler);
            LcdStatus status = query.ReadOneWire(new Message(2).Begin(Orbital.OneWire, Orbital.OneWireSearch), data, isSearch: true);
            count = query.Count / OrbitalQuery.OneWireIdLength;
            return status;
        }

        /// <summary>Writes to the 1-Wire bus, then reads. It is sent once. This allocates.</summary>
        /// <param name="data">0 to 31 bytes to write, including any ROM command and ID, or null.</param>
        /// <param name="reply">An array of 0 to 31 bytes to fill (10 on I²C), or null.</param>
        /// <param name="resetsBus">Whether the bus is reset first.</param>
        /// <param name="addsCrc">Whether the module adds a CRC-8 to what it writes.</param>
        /// <param name="readsCrc">Whether the module reads a CRC-8 after the reply.</param>
        /// <returns>How it ended. A lost reply gives <see cref="LcdStatus.OutcomeUnknown"/>.</returns>
        public LcdStatus TransferOneWire(byte[]? data, byte[]? reply, bool resetsBus = true, bool addsCrc = false, bool readsCrc = false)
        {
            int toWrite = data == null ? 0 : Argument.UpTo(data.Length, 31, Name.Length);
            int toRead = reply == null ? 0 : Argument.UpTo(reply.Length, IsOnI2c ? 10 : 31, Name.Length);
            int flags = (resetsBus ? Orbital.OneWireResets : 0) | (readsCrc ? Orbital.OneWireReadsCrc : 0) | (addsCrc ? Orbital.OneWireAddsCrc : 0);

            // The manual names the two lengths in bits, though its text says bytes.
            Message command = new Message(4 + toWrite).Begin(Orbital.OneWire, Orbital.OneWireTransfer, flags).Add(8 * toWrite).Add(8 * toRead).Add(data);
            using StreamCall call = Begin();
            LcdStatus status = new OrbitalQuery(call, Scheduler).ReadOneWire(command, reply ?? new byte[0], isSearch: false);
            return status is LcdStatus.NoReply or LcdStatus.Garbled ? LcdStatus.OutcomeUnknown : status;
        }

        private LcdStatus ReadNumber(int code, int length, out int value)
        {
            using StreamCall call = Begin();
            return new OrbitalQuery(call, Scheduler).ReadNumber(code, length, out value);
        }
    }
}
