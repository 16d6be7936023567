using System;

namespace CfLcd.Nano.Simulator
{
    /// <summary>The reply to command 30. Each part fills in its own bytes, and the rest stay 0.</summary>
    internal sealed class StatusReply
    {
        public const int ReportedFans = 0;
        public const int ReportedSensors = 1;
        public const int ReportedPresses = 5;
        public const int ReportedReleases = 6;
        public const int AtxFunctions = 7;
        public const int WatchdogSeconds = 8;
        public const int Contrast = 13;
        public const int Backlight = 14;

        // A model with fans has their glitch delays where a CFA533 has three settings.
        public const int GlitchDelays = 9;
        public const int FineContrast = 9;
        public const int KeypadLight = 10;
        public const int AtxSense = 11;

        public const int UsualLength = 15;

        public byte[] Data { get; } = new byte[PacketFormat.MostData];

        public byte[] First(int count) => Bytes.Slice(Data, 0, count);

        public void Set(int offset, int value) => Data[offset] = (byte)value;

        public void SetRun(int offset, byte[] values) => Array.Copy(values, 0, Data, offset, values.Length);
    }
}
