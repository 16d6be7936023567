namespace CfLcd.Emulator;

/// <summary>What the emulator supplies: the core, its interrupt controller, the memory and one timer. Times are in nanoseconds.</summary>
public interface IProcessor
{
    long Time { get; }

    long Instructions { get; }

    /// <summary>Has <see cref="Bench.Wake"/> called at a time, in place of any earlier request.</summary>
    void WakeAt(long time);

    void SetInterrupt(int number, bool isRaised);

    byte ReadByte(uint address);

    void WriteByte(uint address, byte value);

    uint ReadWord(uint address);

    void WriteWord(uint address, uint value);

    /// <summary>One of the first four arguments of the function that is being entered.</summary>
    uint Argument(int index);

    /// <summary>Calls back each time a function is entered, which costs the program no time. It is far too slow for a busy function.</summary>
    void Watch(uint address, Action entered);

    /// <summary>Likewise for one busy function. It slows the whole run.</summary>
    void WatchBusy(uint address, Action entered);
}
