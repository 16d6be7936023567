using System;
using System.Device.I2c;

namespace CfLcd.Nano
{
    /// <summary>Adapts an <see cref="I2cDevice"/> to the driver, and owns it.</summary>
    public sealed class I2cDeviceLink : II2cLink
    {
        private I2cDevice? _device;
        private I2cConnectionSettings _settings;

        /// <summary>Wraps a device.</summary>
        /// <param name="device">The device, made with <see cref="I2cBusSpeed.StandardMode"/>.</param>
        public I2cDeviceLink(I2cDevice device)
        {
            _device = device ?? throw new ArgumentNullException(nameof(device));
            _settings = device.ConnectionSettings;
        }

        /// <inheritdoc/>
        public int Address
        {
            get => _settings.DeviceAddress;
            set
            {
                // A device's address is fixed, and the STM32 needs the old device gone before the next is made.
                Dispose();
                _settings = new I2cConnectionSettings(_settings.BusId, value, _settings.BusSpeed);
            }
        }

        /// <inheritdoc/>
        public LcdStatus Read(byte[] buffer, int count) => Transfer(this, buffer, count, true);

        /// <inheritdoc/>
        public LcdStatus Write(byte[] buffer, int count) => Transfer(this, buffer, count, false);

        /// <summary>Disposes the device.</summary>
        public void Dispose()
        {
            _device?.Dispose();
            _device = null;
        }

        // A local struct would be one more allocation for each transfer; an argument is not.
        private static LcdStatus Judge(I2cTransferResult result, int count) => result.Status switch
        {
            I2cTransferStatus.FullTransfer when result.BytesTransferred == count => LcdStatus.Ok,
            I2cTransferStatus.UnknownError or I2cTransferStatus.ClockStretchTimeout => LcdStatus.PortFault,
            _ => LcdStatus.Nack,
        };

        // nanoCLR can crash after a catch, unless the catch is inside a finally in a static method: see docs/architecture.md.
        private static LcdStatus Transfer(I2cDeviceLink link, byte[] buffer, int count, bool isRead)
        {
            LcdStatus status;
            try { }
            finally
            {
                try
                {
                    I2cDevice device = link._device ??= I2cDevice.Create(link._settings);
                    status = Judge(isRead ? device.Read(new(buffer, 0, count)) : device.Write(new(buffer, 0, count)), count);
                }
                catch (Exception)
                {
                    // The ESP32 throws for every bus error but a NACK or a timeout.
                    status = LcdStatus.PortFault;
                }
            }

            return status;
        }
    }
}
