namespace CfLcd.Nano
{
    /// <summary>The baud rates or addresses where a module may be, from when it is told to move until it has stored that.</summary>
    internal sealed class Endpoints
    {
        /// <summary>The most endpoints that there can be to try.</summary>
        public const int Count = 3;

        private readonly Link _link;

        // The endpoint that the module returns to when it restarts.
        private readonly int _stored;

        // The endpoint last commanded, and the one that the module still has if it missed the command.
        private int _latest;
        private int _previous;

        public Endpoints(Link link)
        {
            _link = link;
            _stored = link.Endpoint;
        }

        /// <summary>Follows a module that has been told to move.</summary>
        public void MoveTo(int endpoint)
        {
            _previous = _link.Endpoint;
            _latest = endpoint;
            Use(endpoint);
        }

        /// <summary>The module has answered, which settles whether it moved.</summary>
        public void NoteFound()
        {
            if (_link.Endpoint != _stored)
            {
                _latest = _previous = _link.Endpoint;
            }
        }

        /// <summary>Points the link at the next place to look: the latest, the previous, the stored, and round again.</summary>
        public void TryNext()
        {
            int tried = _link.Endpoint;
            Use(tried == _latest && tried != _previous ? _previous : tried != _stored ? _stored : _latest);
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
