using System;
using System.IO.Ports;

namespace CfLcd.Nano
{
    /// <summary>Adapts a <see cref="SerialPort"/> to the driver, and owns it.</summary>
    public sealed class SerialPortLink : ISerialLink, ISlippingLink
    {
        // 128 bytes take 533 ms at 2400 baud, and the STM32 waits for them to leave.
        private const int WriteTimeoutMs = 1500;

        private readonly SerialPort _port;
        private bool _awaitsReopening;
        private bool _wasInverted;

        /// <summary>Sets the port to 8N1 with no handshake, and opens it if it is closed.</summary>
        /// <param name="port">The port, with its pins already assigned.</param>
        /// <exception cref="ArgumentException">The port would not open.</exception>
        public SerialPortLink(SerialPort port)
        {
            _port = port ?? throw new ArgumentNullException(nameof(port));
            try
            {
                SetUp();
            }
            catch (Exception fault)
            {
                // The platform's exception has no message.
                throw new ArgumentException(
                    port.PortName + " would not open. Check that the board has it, that its pins are set, and that it is not the debugger's port.", fault);
            }
        }

        /// <inheritdoc/>
        public int BaudRate
        {
            get => _port.BaudRate;
            set => _port.BaudRate = value;
        }

        /// <inheritdoc/>
        public int BytesToRead => _awaitsReopening ? 0 : SafePort.CountWaiting(_port);

        /// <inheritdoc/>
        public int Read(byte[] buffer, int offset, int count)
        {
            // The port's Read is all or nothing: it would wait for bytes that have not come.
            int waiting = BytesToRead;
            return waiting > 0 ? SafePort.Read(_port, buffer, offset, waiting < count ? waiting : count) : 0;
        }

        /// <inheritdoc/>
        public LcdStatus Write(byte[] buffer, int count)
        {
            if (_awaitsReopening)
            {
                Reopen();
            }

            return !_awaitsReopening && SafePort.TryWrite(_port, buffer, count) ? LcdStatus.Ok : LcdStatus.PortFault;
        }

        /// <summary>Disposes the port.</summary>
        public void Dispose()
        {
            _awaitsReopening = false;
            _port.Dispose();
        }

        int ISlippingLink.ReadWaiting(byte[] buffer, int offset, int count) => SafePort.Read(_port, buffer, offset, count);

        void ISlippingLink.Reopen()
        {
            _wasInverted = _awaitsReopening ? _wasInverted : SafePort.IsInverted(_port);
            Reopen();
        }

        // If this fails, the next write tries again, and reports the fault.
        private void Reopen() => _awaitsReopening = !SafePort.TryOpenAgain(_port, _wasInverted);

        private void SetUp()
        {
            _port.DataBits = 8;
            _port.Parity = Parity.None;
            _port.StopBits = StopBits.One;
            _port.Handshake = Handshake.None;
            _port.ReadTimeout = 0;
            _port.WriteTimeout = WriteTimeoutMs;
            if (!_port.IsOpen)
            {
                _port.Open();
            }

            // A threshold that the ring cannot reach stops the runtime allocating an event for each burst. Opening resets it on an RP2040.
            _port.ReceivedBytesThreshold = int.MaxValue;
        }
    }
}
