namespace CfLcd.Nano
{
    /// <summary>Any character display, driven through a <see cref="DisplayProtocol"/> of your own.</summary>
    /// <remarks>Nothing is read back, so the background check repaints it blindly.</remarks>
    public class CustomModule : LcdModule
    {
        /// <summary>Opens the display. Nothing is sent yet, so it need not be attached.</summary>
        /// <param name="display">Its protocol, which is closed when the module is disposed.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        public CustomModule(DisplayProtocol display, IClock? clock = null)
            : base(new CustomProtocol(display, clock), display.Rom)
        {
            Call = new BlockingCall(Scheduler);
            Glass.ReserveSlots(display.HasGlyphs ? 0 : GlyphSlots.All);
            Settings.Add(new WearingSetting(CustomProtocol.OwnSetting));
            if (display.StoresLevels)
            {
                Settings.Add(new WearingSetting(CustomProtocol.Contrast));
                Settings.Add(new WearingSetting(CustomProtocol.Backlight));
            }

            display.Attach(new Host(this));
        }

        internal override BlockingCall Call { get; }

        /// <summary>Does nothing, since a protocol has no boot state.</summary>
        /// <returns><see cref="LcdStatus.NotSupported"/>.</returns>
        public override LcdStatus SaveBootState() => LcdStatus.NotSupported;

        private protected override void KeepContrast(int raw) => Keep(CustomProtocol.Contrast, code: 0, raw);

        private protected override void KeepBacklight(int percent) => Keep(CustomProtocol.Backlight, code: 0, percent);

        private sealed class Host : IDisplayHost
        {
            private readonly CustomModule _module;

            public Host(CustomModule module) => _module = module;

            public int Backlight => _module.Backlight;

            public void Wait(int milliseconds) => ((CustomProtocol)_module.Scheduler.Protocol).WaitAfterCall(milliseconds);

            public void NoteTextLost()
            {
                lock (_module.StateLock)
                {
                    _module.Scheduler.Painter.RestartText();
                }
            }

            public void QueueSetting()
            {
                lock (_module.StateLock)
                {
                    KeptSetting setting = _module.Settings.FindOrAdd(CustomProtocol.OwnSetting);
                    setting.KeepAs(SettingPolicy.Refreshed);
                    _module.Settings.MarkPending(setting);
                }
            }
        }
    }
}
