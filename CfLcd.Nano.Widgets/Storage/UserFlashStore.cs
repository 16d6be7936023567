using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>Keeps settings in a module's 16 bytes of user flash. A number under 128 with an id under 64 takes two bytes, and a copy three more.</summary>
    public sealed class UserFlashStore : ISettingsStore
    {
        private readonly LcdModule _lcd;
        private readonly WidgetSeam _driver;
        private readonly byte[] _lastRead = new byte[LcdModule.UserFlashLength];
        private bool _isMissing;
        private bool _hasTried;

        /// <summary>Makes the store.</summary>
        /// <param name="lcd">The module. Some have no user flash: see <see cref="StoredSettings.CanSave"/>.</param>
        /// <param name="copies">2 copies of 8 bytes; or 1 of 16, which is damaged if the module loses power while it writes.</param>
        public UserFlashStore(LcdModule lcd, int copies = 2)
        {
            _lcd = lcd ?? throw new ArgumentNullException(nameof(lcd));
            _driver = new WidgetSeam(lcd);
            Copies = Check.InRange(copies, 1, 2, nameof(copies));
        }

        /// <inheritdoc/>
        public int Copies { get; }

        /// <inheritdoc/>
        public int Capacity => LcdModule.UserFlashLength / Copies;

        internal bool CanWrite => !_isMissing && !_driver.ForbidsWritingUserFlash;

        internal bool IsOffline => _lcd.Status != LcdStatus.Ok;

        /// <summary>Whether the module answered the last read. If not, nothing was written after it.</summary>
        internal bool WasRead { get; private set; }

        /// <inheritdoc/>
        public byte[]? Read(int copy)
        {
            Check.InRange(copy, 0, Copies - 1, nameof(copy));
            return TryReadFlash() ? CopyAsLastRead(copy) : null;
        }

        /// <inheritdoc/>
        public bool Write(int copy, byte[] data)
        {
            int start = Check.InRange(copy, 0, Copies - 1, nameof(copy)) * Capacity;
            Check.InRange((data ?? throw new ArgumentNullException(nameof(data))).Length, 0, Capacity, nameof(data));

            // The module takes all 16 bytes at once, so the other copy goes back as it is.
            if (_driver.ForbidsWritingUserFlash || !TryReadFlash())
            {
                return false;
            }

            byte[] wanted = ByteArrays.Slice(_lastRead, 0, _lastRead.Length);
            Array.Clear(wanted, start, Capacity);
            Array.Copy(data, 0, wanted, start, data.Length);
            return ByteArrays.AreSame(wanted, _lastRead) || (_driver.WriteUserFlash(wanted) == LcdStatus.Ok && IsConfirmed(wanted));
        }

        /// <summary>Takes the screen's changes so that they are sent before the next read or write, neither of which may take the screen's lock.</summary>
        internal void TakeScreen() => _driver.TakeScreen();

        // No datasheet says what a new module holds, so one byte repeated counts as blank.
        internal byte[] CopyAsLastRead(int copy)
        {
            byte[] data = ByteArrays.Slice(_lastRead, copy * Capacity, Capacity);
            return ByteArrays.AreAll(data, 0, data[0]) ? new byte[0] : data;
        }

        // Only a packet module acknowledges a write.
        private bool IsConfirmed(byte[] written) => _lcd is PacketModule || (TryReadFlash() && ByteArrays.AreSame(written, _lastRead));

        private bool TryReadFlash()
        {
            WasRead = false;

            // The first try always waits, so that a module which is just starting to answer is loaded at once.
            if (_hasTried && _driver.IsPollLookingForModule)
            {
                return false;
            }

            _hasTried = true;
            LcdStatus status = _driver.ReadUserFlash(_lastRead);
            _isMissing = status == LcdStatus.NotSupported || (_isMissing && status != LcdStatus.Ok);
            WasRead = status == LcdStatus.Ok;
            return WasRead;
        }
    }
}
