namespace CfLcd.Nano
{
    /// <summary>The baud rates or addresses where a module may be, once it has been told to move.</summary>
    internal sealed class Endpoints
    {
        private const int NeverMoved = 0;

        private readonly Link _link;

        // Where it was last told to go.
        private int _latest = NeverMoved;

        // Where it still is if it missed that.
        private int _previous;

        // Where a restart takes it.
        private int _stored;

        public Endpoints(Link link) => _link = link;

        /// <summary>Follows a module that has been told to move.</summary>
        public void MoveTo(int endpoint)
        {
            _previous = _link.Endpoint;
            _stored = _latest == NeverMoved ? _previous : _stored;
            _latest = endpoint;
            Use(endpoint);
        }

        /// <summary>The module has stored where it is now.</summary>
        public void NoteSaved() => _latest = NeverMoved;

        /// <summary>The module has answered, which settles whether it moved.</summary>
        public void NoteFound()
        {
            if (_latest != NeverMoved && _link.Endpoint != _stored)
            {
                _latest = _previous = _link.Endpoint;
            }
        }

        /// <summary>Points the link at the next place to look: the latest, the previous, the stored, and round again.</summary>
        public void TryNext()
        {
            if (_latest != NeverMoved)
            {
                int tried = _link.Endpoint;
                Use(tried == _latest && tried != _previous ? _previous : tried != _stored ? _stored : _latest);
            }
        }

        // A board makes a new I²C device at each setting of the address.
        private void Use(int endpoint)
        {
            if (_link.Endpoint != endpoint)
            {
                _link.Endpoint = endpoint;
            }
        }
    }
}
