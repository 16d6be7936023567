using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>Keeps settings in a module's 16 bytes of user flash. A number under 128 with an id under 64 takes two bytes, and a copy three more.</summary>
    public sealed class UserFlashStore : ISettingsStore
    {
        private readonly LcdModule _lcd;
        private readonly byte[] _flash = new byte[LcdModule.UserFlashLength];
        private bool _hasTried;

        /// <summary>Makes the store.</summary>
        /// <param name="lcd">The module. A CFA632, CFA634 or HD44780 has no user flash, so there the settings stay <see cref="StorageState.Unread"/>.</param>
        /// <param name="copies">2 copies of 8 bytes; or 1 of 16, which is damaged if the module loses power while it writes.</param>
        public UserFlashStore(LcdModule lcd, int copies = 2)
        {
            _lcd = lcd ?? throw new ArgumentNullException(nameof(lcd));
            Copies = Check.InRange(copies, 1, 2, nameof(copies));
        }

        /// <inheritdoc/>
        public int Copies { get; }

        /// <inheritdoc/>
        public int Capacity => _flash.Length / Copies;

        /// <inheritdoc/>
        public byte[]? Read(int copy)
        {
            if (!TryReadFlash())
            {
                return null;
            }

            // No datasheet says what a new module holds, so one byte repeated counts as blank.
            int start = Check.InRange(copy, 0, Copies - 1, nameof(copy)) * Capacity;
            byte[] data = new byte[Capacity];
            bool isBlank = true;
            for (int index = 0; index < data.Length; index++)
            {
                data[index] = _flash[start + index];
                isBlank &= data[index] == data[0];
            }

            return isBlank ? new byte[0] : data;
        }

        /// <inheritdoc/>
        public bool Write(int copy, byte[] data)
        {
            int start = Check.InRange(copy, 0, Copies - 1, nameof(copy)) * Capacity;
            Check.InRange((data ?? throw new ArgumentNullException(nameof(data))).Length, 0, Capacity, nameof(data));

            // The module takes all 16 bytes at once, so the other copy goes back as it is.
            if (!TryReadFlash())
            {
                return false;
            }

            Array.Clear(_flash, start, Capacity);
            Array.Copy(data, 0, _flash, start, data.Length);
            return _lcd.WriteUserFlash(_flash) == LcdStatus.Ok;
        }

        // A call would wait for a module that is offline. Only the first does, since nothing may have looked for it yet.
        private bool TryReadFlash()
        {
            bool isWorthTrying = !_hasTried || _lcd.Status == LcdStatus.Ok;
            _hasTried = true;
            return isWorthTrying && _lcd.ReadUserFlash(_flash) == LcdStatus.Ok;
        }
    }
}
