namespace CfLcd.Nano
{
    // The commands that write the module's EEPROM.
    public partial class Lk202
    {
        /// <summary>
        /// Permits commands that are poorly documented and could make a module unreachable or change it for good: 1200 and 2400 baud, non-standard
        /// rates, the write-once serial number, and writing customer data without first reading 16 bytes of it.
        /// </summary>
        public bool AllowsRiskyCommands { get; set; }

        /// <summary>
        /// Leaves out the Remember-off command that otherwise writes the EEPROM at each connection. Set it before the first Poll or Flush
        /// in a program that opens the module many times a day. If other software has left Remember on, the background check wears the EEPROM out.
        /// </summary>
        public bool AssumesRememberIsOff
        {
            get => Protocol.AssumesRememberIsOff;
            set
            {
                lock (StateLock)
                {
                    Protocol.AssumesRememberIsOff = value;
                }
            }
        }

        internal override bool ForbidsWritingUserFlash => IsOnI2c && !AllowsRiskyCommands;

        /// <summary>Stores the screen, its glyphs, and the contrast, brightness and keypad settings that were set. It takes about 2 s.</summary>
        /// <returns>How it ended: <see cref="LcdStatus.NotSupported"/> on a 40x4.</returns>
        public override LcdStatus SaveBootState()
        {
            using StreamCall call = Begin();
            return new OrbitalStore(call, Scheduler).SaveBootState();
        }

        /// <summary>Stores a glyph in a bank.</summary>
        /// <param name="bank">The bank. Writing to a bar or digit bank changes those drawings for good.</param>
        /// <param name="slot">0 to 7.</param>
        /// <param name="rows">8 rows from the top, 5 bits each, bit 0 at the right.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus SaveGlyph(Lk202Bank bank, int slot, byte[] rows)
        {
            byte[] masked = OrbitalStore.RowsOf(GlyphBitmap.FromRows(rows));
            using StreamCall call = Begin();
            return call.Store(OrbitalStore.ShortMs, Orbital.SaveBankGlyph, masked, CheckBank(bank), Argument.UpTo(slot, Screen.GlyphCount - 1, Name.Slot));
        }

        /// <summary>Stores an output's state at power-up. It does not change the output now.</summary>
        /// <param name="index">From 0, for the pins marked GPO 1 and up: 6 on an LK202-25.</param>
        /// <param name="isOn">5 V, not 0 V.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus SaveOutput(int index, bool isOn)
        {
            using StreamCall call = Begin();
            return call.Run(OrbitalStore.ShortMs, Orbital.SaveOutput, CheckOutput(index) + 1, isOn ? 1 : 0);
        }

        /// <summary>Stores new codes for the keypad. Tell the driver with <see cref="MapKey"/>.</summary>
        /// <param name="data">25 down codes by rows, then 25 up codes; each 1 to 127, since polling uses 0 and the top bit.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus SaveKeyCodes(byte[] data)
        {
            Argument.Length(data, 50, 50, Name.Data);
            foreach (byte code in data)
            {
                Argument.InRange(code, 1, MaxKeyCode, Name.Code);
            }

            using StreamCall call = Begin();
            return call.Store(OrbitalStore.LongMs, Orbital.SaveKeyCodes, data);
        }

        /// <summary>Makes the module ignore some kinds of change. Each call replaces the last.</summary>
        /// <param name="locks">What to protect.</param>
        /// <param name="isSaved">Whether the lock outlasts a power cycle.</param>
        /// <returns>How it ended.</returns>
        public LcdStatus SetDataLock(Lk202Locks locks, bool isSaved = false)
        {
            // The other bits are reserved and must stay 0.
            const Lk202Locks known = Lk202Locks.Communication | Lk202Locks.Settings | Lk202Locks.Commands | Lk202Locks.Text;
            Argument.UpTo((int)locks, 0xFF, Name.Value);
            using StreamCall call = Begin();
            LcdStatus status = call.CatchUp();
            if (status == LcdStatus.Ok)
            {
                lock (StateLock)
                {
                    Stream.AddCommand(isSaved ? Orbital.SaveLock : Orbital.Lock, Orbital.LockKeyFirst, Orbital.LockKeySecond);
                    Stream.Burst.Add((int)(locks & known));
                }

                status = call.Send(OrbitalStore.ShortMs);
            }

            if (locks == Lk202Locks.None)
            {
                Repaint();
            }

            return status;
        }

        /// <summary>Writes the 16 bytes of customer data. This wears the EEPROM.</summary>
        /// <param name="data">16 bytes.</param>
        /// <returns>
        /// How it ended. On an old board this command sets a serial number for good, so unless <see cref="AllowsRiskyCommands"/>
        /// is set it is sent only after 16 bytes have been read back, which I²C cannot show.
        /// </returns>
        public override LcdStatus WriteUserFlash(byte[] data)
        {
            Argument.Length(data, UserFlashLength, UserFlashLength, Name.Data);
            using StreamCall call = Begin();
            LcdStatus status = AllowsRiskyCommands ? LcdStatus.Ok
                : ForbidsWritingUserFlash ? LcdStatus.NotSupported
                : new OrbitalQuery(call, Scheduler).ReadCustomerData(new byte[UserFlashLength]);
            return status == LcdStatus.Ok ? call.Store(OrbitalStore.LongMs, Orbital.WriteCustomerData, data) : status;
        }

        /// <summary>Sets an old board's serial number, which can be done only once.</summary>
        /// <param name="value">0 to 65535, first byte lowest.</param>
        /// <returns>How it ended: <see cref="LcdStatus.NotSupported"/> unless <see cref="AllowsRiskyCommands"/> is set.</returns>
        public LcdStatus WriteSerialNumber(int value)
        {
            Message command = new Message(2).Begin(Orbital.WriteCustomerData).AddNumber(Argument.UpTo(value, 0xFFFF, Name.Value), 2);
            using StreamCall call = Begin();

            // A board may echo the number, which must not be taken for keys.
            LcdStatus status = AllowsRiskyCommands ? new OrbitalQuery(call, Scheduler).Read(command, new byte[2]) : LcdStatus.NotSupported;
            return status == LcdStatus.NoReply ? LcdStatus.Ok : status;
        }

        /// <summary>Changes the baud rate of the module, which stores it at once, and of the port.</summary>
        /// <param name="baudRate">
        /// 4800, 9600, 19200, 28800, 38400, 57600, and from firmware 5.7, 76800 or 115200; with <see cref="AllowsRiskyCommands"/>, anything
        /// from 977 to 153,800 that the module can make to within 3%.
        /// </param>
        /// <returns>How it ended: <see cref="LcdStatus.Refused"/> if the module still answers at the old rate.</returns>
        public LcdStatus SetBaudRate(int baudRate)
        {
            // Manual, table 12 and equations 1 to 3. The table's codes for 1200 and 2400 do not fit its other entries.
            Argument.InRange(baudRate, Link.MinBaudRate, Link.MaxBaudRate, Name.BaudRate);
            bool isListed = baudRate is 4800 or 9600 or 19_200 or 28_800 or 38_400 or 57_600 or 76_800 or 115_200;
            int divisor = ((isListed ? 1_000_000 : 2_000_000) + (baudRate / 2)) / baudRate;
            int error = (2_000_000 / divisor) - baudRate;
            bool isPossible = isListed || (AllowsRiskyCommands && (error < 0 ? -error : error) * 100 < 3 * baudRate);
            if (IsOnI2c || !isPossible)
            {
                return LcdStatus.NotSupported;
            }

            int code = divisor - 1;
            using StreamCall call = Begin();
            LcdStatus status = isListed
                ? call.Run(OrbitalStore.ShortMs, Orbital.SetBaudRate, code)
                : call.Run(OrbitalStore.ShortMs, Orbital.SetBaudDivisor, code & 0xFF, code >> 8);
            return status == LcdStatus.Ok ? new OrbitalStore(call, Scheduler).Follow(baudRate) : status;
        }

        /// <summary>Changes the address of the module, which stores it at once, and of the link if that is I²C.</summary>
        /// <param name="address">In 7 bits: 8 to 119, the range that I²C leaves to devices.</param>
        /// <returns>How it ended: <see cref="LcdStatus.Refused"/> if the module still answers at the old address.</returns>
        public LcdStatus SetI2cAddress(int address)
        {
            // The module takes the address in its 8-bit form.
            Argument.InRange(address, Link.FirstAddress, Link.LastAddress, Name.Address);
            using StreamCall call = Begin();
            LcdStatus status = call.Run(OrbitalStore.ShortMs, Orbital.SetAddress, address << 1);
            return status == LcdStatus.Ok && IsOnI2c ? new OrbitalStore(call, Scheduler).Follow(address) : status;
        }
    }
}
