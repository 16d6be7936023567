namespace CfLcd.Emulator;

/// <summary>Taps a key so that its first byte interrupts a read of the receive ring. That byte is stored, but never counted.</summary>
internal sealed class RacingTap(ReceiveRing ring, SerialCable cable, SimulatedModule module, Timeline time)
{
    private readonly Queue<Key> _waiting = new();

    /// <summary>Holds a key back until a read that it can race.</summary>
    public void Arm(Key key) => _waiting.Enqueue(key);

    /// <summary>Call as the firmware starts to take bytes from a ring.</summary>
    public void OnRead(uint ringAddress, uint count)
    {
        time.NoteProcessorRan();

        // On a busy line the next byte would not be the key's.
        if (!ring.IsEmptiedBy(ringAddress, count) || !cable.IsQuiet || !_waiting.TryDequeue(out Key key))
        {
            return;
        }

        // The place is taken now, so that this read cannot rewind the ring. The byte fills it when the module has sent it.
        cable.DivertNextByte(ring.TakeUncountedPlace());
        module.Press(key);
        cable.Listen();
        time.After(Cue.TapMs * Timeline.Millisecond, () =>
        {
            module.Release(key);
            cable.Listen();
        });
    }
}
