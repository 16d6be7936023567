// Only the signatures that the manual's examples need to compile. Nothing drives these pins.
#pragma warning disable CS0067

namespace System.Device.Gpio
{
    public delegate void PinValueChangedEventHandler(object sender, PinValueChangedEventArgs e);

    public enum PinMode
    {
        InputPullUp = 2,
    }

    public enum PinEventTypes
    {
        Rising = 1,
        Falling = 2,
    }

    public sealed class PinValueChangedEventArgs
    {
        public PinEventTypes ChangeType { get; }
    }

    public sealed class GpioController
    {
        public GpioPin OpenPin(int pinNumber, PinMode mode) => new();
    }

    public sealed class GpioPin
    {
        public event PinValueChangedEventHandler? ValueChanged;

        public TimeSpan DebounceTimeout { get; set; }
    }
}
