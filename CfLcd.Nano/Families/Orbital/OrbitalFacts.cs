namespace CfLcd.Nano
{
    /// <summary>A row for each Matrix Orbital model. All but the LK202-25's come from other drivers' lists, not from a manual.</summary>
    internal sealed class OrbitalFacts : DisplayModel
    {
        public int OutputCount;
        public bool IsVfd;

        public static OrbitalFacts Of(OrbitalModel model)
        {
            OrbitalFacts facts = (OrbitalModel)Argument.UpTo((int)model, (int)OrbitalModel.Lk204SevenKeys, Name.Model) switch
            {
                OrbitalModel.Lk162 or OrbitalModel.Vk162 => Row(columns: 16, rows: 2, outputs: 7),
                OrbitalModel.Lk202 or OrbitalModel.Vk202 => Row(columns: 20, rows: 2, outputs: 6),
                OrbitalModel.Lk402 or OrbitalModel.Vk402 => Row(columns: 40, rows: 2, outputs: 7),
                OrbitalModel.Lk404 or OrbitalModel.Vk404 => Row(columns: 40, rows: 4, outputs: 6),
                _ => Row(columns: 20, rows: 4, outputs: 6),
            };
            facts.IsVfd = model is OrbitalModel.Vk162 or OrbitalModel.Vk202 or OrbitalModel.Vk204 or OrbitalModel.Vk402 or OrbitalModel.Vk404;
            return facts;
        }

        private static OrbitalFacts Row(int columns, int rows, int outputs) =>
            new() { Columns = columns, Rows = rows, OutputCount = outputs, GlyphWidth = 5, TypicalContrast = 128, MaxContrast = 255 };
    }
}
