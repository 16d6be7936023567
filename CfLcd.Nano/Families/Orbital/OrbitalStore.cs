namespace CfLcd.Nano
{
    /// <summary>The steps of writing a Matrix Orbital module's EEPROM, under the call lock. The driver runs them only when the application asks.</summary>
    internal sealed class OrbitalStore
    {
        // The manual gives no write times. This allows 5 ms a byte and more.
        public const int ShortMs = 100;
        public const int LongMs = 500;

        // The start-up screen takes 80 bytes, though an LK202's glass has 40 cells. What a 40x4 takes is not known.
        private const int StartUpLength = 80;

        private readonly StreamCall _call;
        private readonly Scheduler _scheduler;
        private readonly object _stateLock;
        private readonly OrbitalProtocol _protocol;
        private readonly Glass _glass;
        private readonly KeptSettings _settings;

        public OrbitalStore(StreamCall call, Scheduler scheduler)
        {
            _call = call;
            _scheduler = scheduler;
            _stateLock = scheduler.StateLock;
            _protocol = (OrbitalProtocol)scheduler.Protocol;
            _glass = scheduler.Painter.Glass;
            _settings = scheduler.Painter.Settings;
        }

        public static byte[] RowsOf(long bitmap)
        {
            byte[] rows = new byte[GlyphBitmap.Height];
            GlyphBitmap.AddRows(new Message(rows.Length), bitmap, 0b1_1111).CopyDataTo(rows);
            return rows;
        }

        public LcdStatus SaveBootState()
        {
            if (_glass.CellCount > StartUpLength)
            {
                return LcdStatus.NotSupported;
            }

            LcdStatus status = LcdStatus.Ok;
            GlassGlyphs glyphs = _glass.Glyphs;
            byte[] cells = CopyCells();
            for (int slot = 0; slot < Screen.GlyphCount && status == LcdStatus.Ok; slot++)
            {
                status = glyphs.IsDefined(slot) ? _call.Store(ShortMs, Orbital.SaveStartUpGlyph, RowsOf(glyphs.Slots.Bitmaps[slot]), slot) : status;
            }

            for (KeptSetting? setting = _settings.First; setting != null && status == LcdStatus.Ok; setting = setting.Next)
            {
                if (setting.Id is OrbitalSetting.KeyMode or OrbitalSetting.Debounce or OrbitalSetting.Light or OrbitalSetting.Contrast or OrbitalSetting.Brightness)
                {
                    status = Save(setting);
                }
            }

            // Firmware that takes only 40 bytes prints the rest.
            return _call.Repaint(status == LcdStatus.Ok ? _call.Store(LongMs, Orbital.SaveStartUpScreen, cells) : status);
        }

        /// <summary>Follows a module that has been sent a new baud rate or address, which it stores at once.</summary>
        public LcdStatus Follow(int endpoint)
        {
            int old = _protocol.Link.Endpoint;
            if (AnswersAt(endpoint))
            {
                return LcdStatus.Ok;
            }

            // A data lock may have blocked the change. A module that answers at neither endpoint is assumed to have moved.
            if (AnswersAt(old))
            {
                return LcdStatus.Refused;
            }

            MoveLink(endpoint);
            return _call.Flush();
        }

        private byte[] CopyCells()
        {
            byte[] cells = new byte[StartUpLength];
            byte[] codes = _glass.Text.Codes;
            lock (_stateLock)
            {
                for (int cell = 0; cell < cells.Length; cell++)
                {
                    cells[cell] = (byte)(cell < codes.Length ? OrbitalProtocol.Printable(codes[cell]) : CharacterRom.Space);
                }
            }

            return cells;
        }

        private LcdStatus Save(KeptSetting setting)
        {
            if (setting.Code is Orbital.SetContrast or Orbital.SetBrightness)
            {
                return _call.Run(ShortMs, setting.Code == Orbital.SetContrast ? Orbital.SaveContrast : Orbital.SaveBrightness, setting[0]);
            }

            LcdStatus status = _call.CatchUp();
            if (status != LcdStatus.Ok)
            {
                return status;
            }

            lock (_stateLock)
            {
                _protocol.AddRemembered(setting);
            }

            return _call.Send(ShortMs);
        }

        private bool AnswersAt(int endpoint)
        {
            MoveLink(endpoint);
            return new OrbitalQuery(_call, _scheduler).ReadNumber(Orbital.ReadType, 1, out _) == LcdStatus.Ok;
        }

        private void MoveLink(int endpoint)
        {
            lock (_stateLock)
            {
                _protocol.Link.Endpoint = endpoint;
                _scheduler.Connection.Expect(afterMs: 0, Connection.UsualTries);
            }
        }
    }
}
