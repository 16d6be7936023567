namespace CfLcd.Nano
{
    /// <summary>A setting that may wear the display's EEPROM. A repaint sends it again, but the check does not.</summary>
    internal sealed class WearingSetting : KeptSetting
    {
        public WearingSetting(int id)
            : base(id)
        {
        }

        public override bool CanRefresh => false;
    }
}
