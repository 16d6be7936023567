namespace CfLcd.Nano.Simulator
{
    /// <summary>Lehmer's generator. System.Random gives different numbers on each runtime.</summary>
    internal sealed class Dice
    {
        private const int Multiplier = 48_271;
        private const int Modulus = int.MaxValue;
        private const int DiscardedLowBits = 5;

        private long _state = 1;

        // The state must lie between 0 and the modulus, and be neither.
        public void Seed(int seed) => _state = (seed & (Modulus >> 1)) + 1;

        /// <summary>Returns a number from 0 to one less than the limit.</summary>
        public int Roll(int limit)
        {
            _state = _state * Multiplier % Modulus;
            return (int)((_state >> DiscardedLowBits) % limit);
        }
    }
}
