namespace CfLcd.Nano
{
    /// <summary>Counts one kind of sign that a receive ring has slipped. Each reopening that does not help doubles the number needed.</summary>
    internal sealed class SlipEvidence
    {
        // Caps the doubling, so that a ring which has really slipped is still reopened in the end.
        private const int MostNeeded = 4096;

        private readonly int _neededAtFirst;
        private int _needed;
        private int _signsInARow;

        public SlipEvidence(int needed) => _needed = _neededAtFirst = needed;

        public bool IsEnough => _signsInARow >= _needed;

        /// <summary>Counts a sign, or starts again if there was none.</summary>
        public void Note(bool isSign) => _signsInARow = isSign ? _signsInARow + 1 : 0;

        public void NoteReopened()
        {
            _needed = IsEnough && _needed < MostNeeded ? 2 * _needed : _needed;
            _signsInARow = 0;
        }

        public void NoteSoundRing()
        {
            _needed = _neededAtFirst;
            _signsInARow = 0;
        }
    }
}
