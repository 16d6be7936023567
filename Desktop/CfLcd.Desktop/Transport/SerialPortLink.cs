using System;
using System.IO;
using System.IO.Ports;

namespace CfLcd.Nano;

/// <summary>
/// Adapts a <see cref="SerialPort"/> to the driver, and owns it. A port that is missing or fails is opened again
/// at the next write, so a USB module can be plugged in at any time. DTR and RTS are high while the port is open,
/// because a serial CFA632 or CFA634 takes its power from them.
/// </summary>
public sealed class SerialPortLink : ISerialLink
{
    private const int TimeoutMs = 1500;

    private readonly SerialPort _port;
    private Stream? _stream;
    private int _baudRate;

    /// <summary>Sets the port to 8N1 with no handshake. To learn why a port will not open, open it first yourself.</summary>
    /// <param name="port">The port, open or not.</param>
    public SerialPortLink(SerialPort port)
    {
        _port = port ?? throw new ArgumentNullException(nameof(port));
        _baudRate = port.BaudRate;
        port.DataBits = 8;
        port.Parity = Parity.None;
        port.StopBits = StopBits.One;
        port.Handshake = Handshake.None;
        port.ReadTimeout = TimeoutMs;
        port.WriteTimeout = TimeoutMs;
        if (port.IsOpen)
        {
            Adopt();
        }
    }

    /// <inheritdoc/>
    public int BaudRate
    {
        get => _baudRate;
        set
        {
            _baudRate = value;
            try
            {
                _port.BaudRate = value;
            }
            catch (Exception fault) when (IsPortFault(fault))
            {
                Abandon();
            }
        }
    }

    /// <inheritdoc/>
    public int BytesToRead
    {
        get
        {
            try
            {
                // On Linux an unplugged port answers -1.
                return _port.IsOpen ? Math.Max(_port.BytesToRead, 0) : 0;
            }
            catch (Exception fault) when (IsPortFault(fault))
            {
                return 0;
            }
        }
    }

    /// <inheritdoc/>
    public int Read(byte[] buffer, int offset, int count)
    {
        try
        {
            int waiting = Math.Min(BytesToRead, count);
            return waiting > 0 ? _port.Read(buffer, offset, waiting) : 0;
        }
        catch (Exception fault) when (IsPortFault(fault))
        {
            return 0;
        }
    }

    /// <inheritdoc/>
    public LcdStatus Write(byte[] buffer, int count)
    {
        try
        {
            if (!_port.IsOpen)
            {
                Open();
            }

            if (_port.BaseStream != _stream)
            {
                Adopt();
            }

            _port.Write(buffer, 0, count);
            return LcdStatus.Ok;
        }
        catch (Exception fault) when (IsPortFault(fault))
        {
            Abandon();
            return LcdStatus.PortFault;
        }
    }

    /// <summary>Closes the port.</summary>
    public void Dispose() => Close();

    private static bool IsPortFault(Exception fault) =>
        fault is IOException or InvalidOperationException or UnauthorizedAccessException or TimeoutException or OperationCanceledException or ArgumentException;

    private static void Attempt(Action action)
    {
        try
        {
            action();
        }
        catch (Exception fault) when (IsPortFault(fault))
        {
            // A port that has really failed says so at the next write.
        }
    }

    private void Open()
    {
        Release();
        _port.BaudRate = _baudRate;
        try
        {
            // Asked for beforehand, or opening would drive both lines low.
            _port.DtrEnable = _port.RtsEnable = true;
            _port.Open();
        }
        catch (IOException) when (!_port.IsOpen)
        {
            // A port that lacks a line, as a pseudo-terminal does, opens only if neither is asked for.
            _port.DtrEnable = _port.RtsEnable = false;
            _port.Open();
        }
    }

    // Once for each opening, whoever made it. A port may have one line without the other.
    private void Adopt()
    {
        _stream = _port.BaseStream;
        Attempt(() => _port.DtrEnable = true);
        Attempt(() => _port.RtsEnable = true);
    }

    private void Close()
    {
        Attempt(_port.Close);
        Release();
    }

    // SerialPort.Close waits for unsent bytes, which on a failed port can be for ever. Disposing the stream first drops them.
    private void Abandon()
    {
        Release();
        Close();
    }

    // SerialPort.Close skips a port that is not IsOpen, and on Windows an unplug clears IsOpen with the handle still
    // held (dotnet/runtime, SerialPort.Dispose and SerialStream.Windows.cs). Disposing the stream releases the handle,
    // even when it throws.
    private void Release()
    {
        Attempt(() => _stream?.Dispose());
        _stream = null;
    }
}
