namespace CfLcd.Nano
{
    /// <summary>A row for each Matrix Orbital model. All but the LK202-25's come from other drivers' lists, not from a manual.</summary>
    internal sealed class OrbitalFacts : DisplayModel
    {
        public readonly int OutputCount;
        public readonly bool IsVfd;

        private OrbitalFacts(OrbitalModel model, int columns, int rows, int outputs)
            : base(columns, rows, glyphWidth: 5, typicalContrast: 128, maxContrast: 255)
        {
            OutputCount = outputs;
            IsVfd = model is OrbitalModel.Vk162 or OrbitalModel.Vk202 or OrbitalModel.Vk204 or OrbitalModel.Vk402 or OrbitalModel.Vk404;
        }

        public static OrbitalFacts Of(OrbitalModel model) => (OrbitalModel)Argument.UpTo((int)model, (int)OrbitalModel.Lk204SevenKeys, Name.Model) switch
        {
            OrbitalModel.Lk162 or OrbitalModel.Vk162 => new(model, columns: 16, rows: 2, outputs: 7),
            OrbitalModel.Lk202 or OrbitalModel.Vk202 => new(model, columns: 20, rows: 2, outputs: 6),
            OrbitalModel.Lk402 or OrbitalModel.Vk402 => new(model, columns: 40, rows: 2, outputs: 7),
            OrbitalModel.Lk404 or OrbitalModel.Vk404 => new(model, columns: 40, rows: 4, outputs: 6),
            _ => new(model, columns: 20, rows: 4, outputs: 6),
        };
    }
}
