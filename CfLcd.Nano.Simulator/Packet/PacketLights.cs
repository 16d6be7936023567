namespace CfLcd.Nano.Simulator
{
    /// <summary>Contrast and the two backlights: commands 13 and 14.</summary>
    internal sealed class PacketLights
    {
        private const int FullLight = 100;
        private const int FactoryCoarseContrast = 16;
        private const int MostFineContrast = 200;
        private const int MostIgnoredByte = 254;

        private readonly PacketSpec _spec;
        private readonly GlassState _glass;

        // A model with fine contrast takes the CFA633's one-byte form too, and only reports it back.
        private readonly StoredNumber _coarseContrast;

        public PacketLights(PacketSpec spec, GlassState glass, Eeprom eeprom)
        {
            _spec = spec;
            _glass = glass;
            _coarseContrast = eeprom.NewNumber(FactoryCoarseContrast);
            KeypadLight = eeprom.NewNumber(FullLight);
        }

        public StoredNumber KeypadLight { get; }

        private StoredNumber OneByteContrast => _spec.HasFineContrast ? _coarseContrast : _glass.Contrast;

        public byte[]? SetContrast(int level)
        {
            if (level > _spec.MostContrast)
            {
                return Answer.Refused;
            }

            OneByteContrast.Value = level;
            return Answer.Done;
        }

        public byte[]? SetFineContrast(int ignored, int level)
        {
            if (ignored > MostIgnoredByte || level > MostFineContrast)
            {
                return Answer.Refused;
            }

            _glass.Contrast.Value = level;
            return Answer.Done;
        }

        public byte[]? SetBacklights(int lcd, int keypad)
        {
            if (lcd > FullLight || keypad > FullLight)
            {
                return Answer.Refused;
            }

            _glass.Backlight.Value = lcd;
            KeypadLight.Value = keypad;
            return Answer.Done;
        }

        public void Describe(StatusReply status)
        {
            status.Set(StatusReply.Contrast, OneByteContrast.Value);
            status.Set(StatusReply.Backlight, _glass.Backlight.Value);
            if (_spec.HasFineContrast)
            {
                status.Set(StatusReply.FineContrast, _glass.Contrast.Value);
                status.Set(StatusReply.KeypadLight, KeypadLight.Value);
            }
        }
    }
}
