#nullable enable
using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using Antmicro.Renode.Core;
using Antmicro.Renode.Peripherals.Bus;
using Antmicro.Renode.Peripherals.CPU;
using Antmicro.Renode.Peripherals.IRQControllers;
using Antmicro.Renode.Peripherals.Timers;
using Antmicro.Renode.Time;
using CfLcd.Emulator;

// Renode looks for peripherals in its own namespace.
namespace Antmicro.Renode.Peripherals.Miscellaneous;

/// <summary>Fits the <see cref="Bench"/> to Renode, as one peripheral that spans the chip's. No other file knows Renode's types.</summary>
public sealed class RenodeBoard : IDoubleWordPeripheral, IWordPeripheral, IBytePeripheral, IKnownSize, INumberedGPIOOutput, IProcessor
{
    private const uint FirstAddress = 0x4000_0000;
    private const int InterruptCount = 100;

    private readonly IMachine _machine;
    private readonly LimitTimer _timer;
    private CortexM _core = null!;
    private Bench _bench = null!;
    private long _wakeAt = -1;
    private bool _isWaking;

    public RenodeBoard(IMachine machine)
    {
        _machine = machine;
        _timer = new LimitTimer(
            machine.ClockSource, 1_000_000_000, this, "bench", limit: 1, direction: Direction.Ascending, workMode: WorkMode.OneShot, eventEnabled: true);
        _timer.LimitReached += () =>
        {
            (_wakeAt, _isWaking) = (-1, true);
            _bench.Wake();
            _isWaking = false;
        };
    }

    public IReadOnlyDictionary<int, IGPIO> Connections { get; } = Enumerable.Range(0, InterruptCount).ToDictionary(number => number, _ => (IGPIO)new GPIO());

    public long Size => 0x1010_0000;

    long IProcessor.Time
    {
        get
        {
            // The core runs ahead of the clock, except while a timer is calling back.
            if (!_isWaking && _machine.SystemBus.TryGetCurrentCPU(out ICPU core))
            {
                core.SyncTime();
            }

            return ClockTime;
        }
    }

    long IProcessor.Instructions => (long)_core.ExecutedInstructions;

    private long ClockTime => (long)_machine.ClockSource.CurrentValue.TotalNanoseconds;

    public void Begin(string jobFile)
    {
        _core = (CortexM)_machine.SystemBus.GetCPUs().First();
        SupplyReturnToBase();
        _bench = new Bench(this, jobFile);
    }

    public void End() => _bench.End();

    public void Reset()
    {
    }

    public byte ReadByte(long offset) => (byte)ReadDoubleWord(offset);

    public ushort ReadWord(long offset) => (ushort)ReadDoubleWord(offset);

    public uint ReadDoubleWord(long offset) => _bench.Read(FirstAddress + (uint)offset);

    public void WriteByte(long offset, byte value) => _bench.Write(FirstAddress + (uint)offset, value, bits: 8);

    public void WriteWord(long offset, ushort value) => _bench.Write(FirstAddress + (uint)offset, value, bits: 16);

    public void WriteDoubleWord(long offset, uint value) => _bench.Write(FirstAddress + (uint)offset, value, bits: 32);

    void IProcessor.WakeAt(long time)
    {
        if (time != _wakeAt)
        {
            _wakeAt = time;
            _timer.Enabled = false;
            _timer.Limit = (ulong)Math.Max(1, time - ClockTime);
            _timer.Value = 0;
            _timer.Enabled = true;
        }
    }

    void IProcessor.SetInterrupt(int number, bool isRaised) => Connections[number].Set(isRaised);

    byte IProcessor.ReadByte(uint address) => _machine.SystemBus.ReadByte(address);

    void IProcessor.WriteByte(uint address, byte value) => _machine.SystemBus.WriteByte(address, value);

    uint IProcessor.ReadWord(uint address) => _machine.SystemBus.ReadDoubleWord(address);

    void IProcessor.WriteWord(uint address, uint value) => _machine.SystemBus.WriteDoubleWord(address, value);

    uint IProcessor.Argument(int index) => (uint)_core.GetRegister(index).RawValue;

    void IProcessor.Watch(uint address, Action entered) => _core.AddHook(address, (_, _) => entered());

    void IProcessor.WatchBusy(uint address, Action entered) => _core.SetHookAtBlockBegin((start, size) =>
    {
        if (start == address && size != 0)
        {
            entered();
        }
    });

    // Renode 1.16.1 leaves ICSR.RETTOBASE at 0, and then ChibiOS never switches threads after an interrupt.
    private void SupplyReturnToBase()
    {
        const long icsr = 0xD04;
        const uint returnToBase = 0x800;
        NVIC controller = _machine.GetPeripheralsOfType<NVIC>().First();
        var active = (Stack<int>)typeof(NVIC).GetField("activeIRQs", BindingFlags.NonPublic | BindingFlags.Instance)!.GetValue(controller)!;
        _machine.SystemBus.SetHookAfterPeripheralRead<uint>(controller, (value, offset) => offset == icsr && active.Count <= 1 ? value | returnToBase : value);
    }
}
