using System.Device.I2c;
using System.IO.Ports;
using CfLcd.Nano;
using CfLcd.Nano.Simulator;
using CfLcd.VirtualBoard;

namespace CfLcd.Comparison.Bench;

/// <summary>Wires a simulated module to the virtual board, and opens it through the board's own adapters.</summary>
internal sealed class Board(SimulatedModule module, Timeline timeline) : ISerialWire
{
    private readonly byte[] _byte = new byte[1];

    public static SimulatedModule Simulate(Model model, VirtualClock clock) => model switch
    {
        Model.Cfa533I2c => new SimulatedCfa533(clock, Wiring.I2c),
        Model.Cfa533Uart => new SimulatedCfa533(clock, Wiring.Serial),
        Model.Cfa635 => new SimulatedCfa635(clock),
        Model.Cfa632 => new SimulatedCfa632(clock),
        Model.Hd44780 => new SimulatedHd44780(clock, 16, 2),
        Model.Lk202Uart => new SimulatedLk202(clock, Wiring.Serial),
        Model.Lk202I2c => new SimulatedLk202(clock, Wiring.I2c),
        _ => throw new ArgumentOutOfRangeException(nameof(model)),
    };

    public LcdModule Open(Model model)
    {
        Uart.Slips = Uart.Openings = Uart.Rings = Uart.Misuses = I2cBus.Misuses = I2cBus.OpenDevices = 0;
        Uart.DuringRead = null;
        Uart.Race = Race.Harmless;
        Uart.Wire = this;
        I2cBus.Wire = Transfer;
        return model switch
        {
            Model.Cfa533I2c => new Cfa533(Device(), timeline),
            Model.Cfa533Uart => new Cfa533(Port(), timeline),
            Model.Cfa635 => new Cfa635(Port(), timeline),
            Model.Cfa632 => new Cfa632(Port(), timeline),
            Model.Hd44780 => new Hd44780(Device(), module.Columns, module.Rows, timeline),
            Model.Lk202Uart => new Lk202(Port(), timeline),
            Model.Lk202I2c => new Lk202(Device(), timeline),
            _ => throw new ArgumentOutOfRangeException(nameof(model)),
        };
    }

    public void Send(SerialPort port, byte[] bytes)
    {
        module.SerialLink.BaudRate = port.BaudRate;
        module.SerialLink.Write(bytes, bytes.Length);
    }

    public int Receive(SerialPort port)
    {
        module.SerialLink.BaudRate = port.BaudRate;
        return module.SerialLink.Read(_byte, 0, 1) == 1 ? _byte[0] : -1;
    }

    private static SerialPort Port() => new("COM2");

    private I2cDevice Device() => I2cDevice.Create(new I2cConnectionSettings(1, module.I2cAddress));

    private I2cTransferStatus Transfer(I2cConnectionSettings settings, byte[] bytes, bool isRead)
    {
        II2cLink link = module.I2cLink;
        link.Address = settings.DeviceAddress;
        LcdStatus status = isRead ? link.Read(bytes, bytes.Length) : link.Write(bytes, bytes.Length);
        timeline.CatchUp();
        return status == LcdStatus.Ok ? I2cTransferStatus.FullTransfer : I2cTransferStatus.SlaveAddressNotAcknowledged;
    }
}
