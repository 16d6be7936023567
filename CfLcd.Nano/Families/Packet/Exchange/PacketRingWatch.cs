namespace CfLcd.Nano
{
    /// <summary>Tells a board's slipped receive ring from noise, by what the failed tries of an exchange received.</summary>
    /// <remarks>
    /// A slipped ring gives as many bytes as were sent, but shifted, and does so at every try. Noise loses, adds or changes a byte
    /// now and then, and an unplugged module sends nothing.
    /// </remarks>
    internal sealed class PacketRingWatch
    {
        private readonly RingGuard _guard;

        // Tries that got just the reply's number of bytes, but not its type and length first.
        private readonly SlipEvidence _shiftedReplies = new(needed: 2);

        // Tries that got at least that many. Broken reports can hide the first kind of sign.
        private readonly SlipEvidence _unreadableReplies = new(needed: 3);

        // How many bytes this try has received, apart from valid reports, and the first two.
        private readonly byte[] _header = new byte[Message.HeaderLength];
        private int _bytes;

        private bool _hasHeardNoise;

        public PacketRingWatch(RingGuard guard) => _guard = guard;

        /// <summary>Whether there have been signs of trouble since a fence last came back. A key poll's reply must not be risked then.</summary>
        public bool WantsFence => _hasHeardNoise || _guard.MayBeStale;

        public void BeginTry() => _bytes = 0;

        /// <summary>Call when so many bytes have been added to those waiting to be parsed.</summary>
        public void NoteBytes(ByteRing received, int count)
        {
            for (int index = 0; index < count && _bytes + index < _header.Length; index++)
            {
                _header[_bytes + index] = (byte)received.Peek(received.Count - count + index);
            }

            _bytes += count;
        }

        public void NoteReport(int length) => _bytes = _bytes > length ? _bytes - length : 0;

        public void NoteNoise() => _hasHeardNoise = true;

        /// <summary>Stale bytes cannot imitate a numbered ping, so the ring was sound when its reply was read.</summary>
        public void NoteFenceAnswered(bool isRingEmpty)
        {
            _hasHeardNoise = false;
            _shiftedReplies.NoteSoundRing();
            _unreadableReplies.NoteSoundRing();
            if (isRingEmpty)
            {
                _guard.NoteNotStale();
            }
        }

        /// <summary>Weighs a try that has failed, and reopens the port if the ring has slipped. Returns whether it did.</summary>
        public bool ReopenIfSlipped(int replyType, int replyLength)
        {
            bool isShifted = _bytes == replyLength && (_header[0] != replyType || _header[1] != replyLength - Packet.Overhead);
            _shiftedReplies.Note(isShifted);
            _unreadableReplies.Note(_bytes >= replyLength);
            if (!_shiftedReplies.IsEnough && !_unreadableReplies.IsEnough)
            {
                return false;
            }

            _guard.Reopen();
            _shiftedReplies.NoteReopened();
            _unreadableReplies.NoteReopened();
            return true;
        }
    }
}
