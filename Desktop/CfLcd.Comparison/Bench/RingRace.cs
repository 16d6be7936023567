using System.IO.Ports;
using CfLcd.VirtualBoard;

namespace CfLcd.Comparison.Bench;

/// <summary>Has a key's first byte arrive during the port's next read, and the rest just after it, as on a slow interpreter.</summary>
internal sealed class RingRace : ISerialWire
{
    private const int LongestWaitMs = 10;

    private readonly ISerialWire _wire = Uart.Wire!;
    private readonly Rig _rig;
    private bool _hasReadEnded;

    private RingRace(Rig rig) => _rig = rig;

    public static void AtNextRead(Rig rig, Race race, Action press) => Uart.DuringRead = () =>
    {
        Uart.DuringRead = null;
        Uart.Race = race;
        press();
        for (int end = rig.Time.NowMs + LongestWaitMs; rig.Module.SerialLink.BytesToRead == 0 && rig.Time.NowMs < end;)
        {
            rig.Time.Sleep(0);
        }

        Uart.Wire = new RingRace(rig);
    };

    public void Send(SerialPort port, byte[] bytes) => _wire.Send(port, bytes);

    public int Receive(SerialPort port)
    {
        if (_hasReadEnded)
        {
            Uart.Wire = _wire;
            Uart.Race = Race.Harmless;
            _rig.Time.Sleep(1);
        }

        int next = _wire.Receive(port);
        _hasReadEnded = next < 0;
        return next;
    }
}
