namespace CfLcd.Nano
{
    /// <summary>Matrix Orbital's command codes (LK202-25 manual, section 6).</summary>
    internal static class Orbital
    {
        public const int Prefix = 0xFE;

        public const int SetBaudRate = 0x39;
        public const int SetAddress = 0x33;
        public const int ReplyOnSerial = 0xA0;
        public const int SetBaudDivisor = 0xA4;

        public const int SaveStartUpScreen = 0x40;
        public const int Clear = 0x58;
        public const int Home = 0x48;
        public const int CursorLeft = 0x4C;
        public const int CursorRight = 0x4D;
        public const int ScrollOn = 0x51;
        public const int ScrollOff = 0x52;
        public const int WrapOn = 0x43;
        public const int WrapOff = 0x44;
        public const int SetPosition = 0x47;
        public const int UnderlineOn = 0x4A;
        public const int UnderlineOff = 0x4B;
        public const int BlockOn = 0x53;
        public const int BlockOff = 0x54;

        public const int SetGlyph = 0x4E;
        public const int LoadBank = 0xC0;
        public const int SaveBankGlyph = 0xC1;
        public const int SaveStartUpGlyph = 0xC2;
        public const int LoadMediumDigits = 0x6D;
        public const int MediumDigit = 0x6F;
        public const int LoadHorizontalBars = 0x68;
        public const int HorizontalBar = 0x7C;
        public const int LoadNarrowBars = 0x73;
        public const int LoadWideBars = 0x76;
        public const int VerticalBar = 0x3D;

        public const int OutputOff = 0x56;
        public const int OutputOn = 0x57;
        public const int SaveOutput = 0xC3;
        public const int OneWire = 0xC8;

        // OneWire's first data byte, and a transfer's flags.
        public const int OneWireTransfer = 1;
        public const int OneWireSearch = 2;
        public const int OneWireResets = 0x01;
        public const int OneWireReadsCrc = 0x02;
        public const int OneWireAddsCrc = 0x08;

        // Our copy of the manual ends here. The rest is from the manuals of sibling models.
        public const int SendKeys = 0x41;
        public const int HoldKeys = 0x4F;
        public const int PollKey = 0x26;
        public const int ClearKeys = 0x45;
        public const int SetDebounce = 0x55;
        public const int SetRepeatMode = 0x7E;
        public const int RepeatOff = 0x60;
        public const int SaveKeyCodes = 0xD5;

        public const int LightOn = 0x42;
        public const int LightOff = 0x46;
        public const int SetBrightness = 0x99;
        public const int SaveBrightness = 0x98;
        public const int SetContrast = 0x50;
        public const int SaveContrast = 0x91;
        public const int SetVfdBrightness = 0x59;

        public const int Remember = 0x93;
        public const int Lock = 0xCA;
        public const int SaveLock = 0xCB;
        public const int LockKeyFirst = 0xF5;
        public const int LockKeySecond = 0xA0;

        public const int WriteCustomerData = 0x34;
        public const int ReadCustomerData = 0x35;
        public const int ReadVersion = 0x36;
        public const int ReadType = 0x37;

        /// <summary>
        /// The nearest level that is harmless as a command's code, which it becomes if the real code is lost.
        /// </summary>
        public static int HarmlessLevel(int level)
        {
            // Try one below, one above, two below, and so on.
            for (int step = 1; IsHarmful(level); step++)
            {
                level += step % 2 == 0 ? step : -step;
            }

            return level;
        }

        // These write the EEPROM, switch an output, or make a command of the byte after them.
        private static bool IsHarmful(int code) =>
            code is SetAddress or WriteCustomerData or SetBaudRate or SaveStartUpScreen or OutputOff or OutputOn or SaveContrast or Remember
                or SaveBrightness or SetBaudDivisor or (>= SaveBankGlyph and <= SaveOutput) or SaveLock or SaveKeyCodes or Prefix;
    }
}
