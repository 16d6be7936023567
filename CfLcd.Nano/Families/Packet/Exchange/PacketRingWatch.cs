namespace CfLcd.Nano
{
    /// <summary>Tells a board's slipped receive ring from noise, by what the failed tries of an exchange received.</summary>
    /// <remarks>
    /// A slipped ring gives as many bytes as were sent, but shifted, and does so at every try. Noise loses, adds or changes a byte
    /// now and then, and an unplugged module sends nothing.
    /// </remarks>
    internal sealed class PacketRingWatch
    {
        private readonly RingReader _ring;

        // Tries that got just the reply's number of bytes, but not its type and length first.
        private readonly SlipEvidence _shiftedReplies = new(needed: 2);

        // Tries that got at least the reply's number of bytes. This catches a slip when broken reports spoil the exact count.
        private readonly SlipEvidence _unreadableReplies = new(needed: 3);

        // How many bytes this try has received, apart from valid reports, and the first two.
        private readonly byte[] _header = new byte[Message.HeaderLength];
        private int _bytes;
        private bool _hasHadReport;

        private bool _hasHeardNoise;

        // Whether the line has gone silent in the middle of a report.
        private bool _isReportUnfinished;

        public PacketRingWatch(RingReader ring) => _ring = ring;

        /// <summary>
        /// Whether there have been signs of trouble since a fence last came back. A fence must then go
        /// first, since a key poll's reply cannot be asked for again.
        /// </summary>
        public bool WantsFence => _hasHeardNoise || _ring.MayBeStale;

        /// <summary>Whether a report was completed after the line went silent in the middle of it. Only a slipped ring does that.</summary>
        public bool HasProofOfSlip { get; private set; }

        public void BeginTry()
        {
            _bytes = 0;
            _hasHadReport = false;
        }

        /// <summary>Call after adding bytes to those waiting to be parsed.</summary>
        public void NoteBytes(ByteRing received, int count)
        {
            for (int index = 0; index < count && _bytes + index < _header.Length; index++)
            {
                _header[_bytes + index] = (byte)received.Peek(received.Count - count + index);
            }

            _bytes += count;
        }

        public void NoteReport(int length)
        {
            _bytes = _bytes > length ? _bytes - length : 0;
            _hasHadReport = true;
            HasProofOfSlip |= _isReportUnfinished;
        }

        public void NoteUnfinishedReport() => _isReportUnfinished = _hasHeardNoise = true;

        public void NoteNoise()
        {
            _hasHeardNoise = true;
            _isReportUnfinished = false;
        }

        /// <summary>Stale bytes cannot imitate a numbered ping, so the ring had not rewound when its reply was read.</summary>
        public void NoteFenceAnswered(bool isRingEmpty)
        {
            _hasHeardNoise = false;
            if (isRingEmpty)
            {
                _ring.NoteNotStale();
            }

            // A report could have pushed the reply's last byte out of a slipped ring, so only a try with no report proves the ring sound.
            if (isRingEmpty && !_hasHadReport)
            {
                _shiftedReplies.NoteSoundRing();
                _unreadableReplies.NoteSoundRing();
            }
        }

        /// <summary>Records a failed try. Returns whether there is now enough evidence that the ring has slipped.</summary>
        public bool NoteFailedTry(int replyType, int replyLength)
        {
            // Part of a report may have arrived before this try, so with a report a short count is no evidence either way.
            if (!_hasHadReport || _bytes >= replyLength)
            {
                _shiftedReplies.Note(_bytes == replyLength && (_header[0] != replyType || _header[1] != replyLength - Packet.Overhead));
                _unreadableReplies.Note(_bytes >= replyLength);
            }

            return _shiftedReplies.IsEnough || _unreadableReplies.IsEnough;
        }

        public void Reopen()
        {
            _ring.Reopen();
            _shiftedReplies.NoteReopened();
            _unreadableReplies.NoteReopened();
            HasProofOfSlip = _isReportUnfinished = false;
        }
    }
}
