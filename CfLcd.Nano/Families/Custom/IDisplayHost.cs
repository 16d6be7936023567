namespace CfLcd.Nano
{
    /// <summary>What a <see cref="DisplayProtocol"/> may ask of the module that has opened it.</summary>
    internal interface IDisplayHost
    {
        int Backlight { get; }

        void Wait(int milliseconds);

        void NoteTextLost();

        void QueueSetting();
    }
}
