namespace CfLcd.Nano
{
    /// <summary>The symbols that a CFA631 draws beside its keys (command 32). They start hidden, since stored ones would cover the text.</summary>
    internal sealed class KeyLegends : PacketSetting
    {
        // The command's first byte.
        public const int Hidden = 0;
        public const int Shown = 1;

        private const int FirstColumn = 17;
        private const int EndColumn = 20;

        private readonly Painter _painter;

        public KeyLegends(Painter painter)
            : base(Command.KeyLegends)
        {
            _painter = painter;
            Begin(Command.KeyLegends, Hidden);
            Policy = SettingPolicy.Refreshed;
        }

        // It is not known which slots the legends use, so all are reserved.
        public override int SlotsTaken => this[0] == Shown ? GlyphSlots.All : 0;

        public override long CellsTaken(int row) => this[0] == Shown ? ColumnSet.Between(FirstColumn, EndColumn) : 0;

        public override void NoteAnswer(bool isRefused) => _painter.Settings.ReserveOn(_painter.Glass);

        public override void AddPart(Protocol protocol, int part, SettingState reason)
        {
            // While cells are preserved, leave any legends showing, unless the application has just hidden them.
            if (this[0] == Hidden && reason != SettingState.New && _painter.Glass.Text.HasPreserved)
            {
                return;
            }

            protocol.AddSetting(this, reason);
            if (this[0] == Hidden && _painter.IsPastText)
            {
                // Stored legends may have drawn over the text after the text was sent.
                _painter.Glass.ForgetCells(0, ColumnSet.Between(FirstColumn, EndColumn));
                _painter.Glass.ForgetCells(1, ColumnSet.Between(FirstColumn, EndColumn));
            }
        }
    }
}
