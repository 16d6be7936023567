namespace CfLcd.Nano
{
    /// <summary>Names one of <see cref="LetterTables"/>. Its value is the private-use character that comes before that table.</summary>
    internal enum LetterTable
    {
        Composed = '\uE000',
        Twins,
        Pointers,
        Near,
        Transliterations,
        Rough,
        Voiced,
        SemiVoiced,
    }
}
