namespace CfLcd.Nano
{
    /// <summary>Whether the module is there, and when to look for it next.</summary>
    internal sealed class Connection
    {
        public const int UsualTries = 3;
        public const int RetryMs = 20;

        private const int OfflineProbeMs = 500;

        public readonly Endpoints Endpoints;
        public ConnectionState State;

        /// <summary>What the application was last told, or the latest cause while offline.</summary>
        public LcdStatus Status = LcdStatus.NoReply;

        public long ProbeDueAt;
        public long ProbedAt;

        private readonly ForwardClock _clock;
        private readonly EventQueue _events;
        private int _triesLeft = UsualTries;
        private bool _hasAnnounced;

        public Connection(Link link, EventQueue events)
        {
            _clock = link.Clock;
            _events = events;
            Endpoints = new Endpoints(link);
        }

        /// <summary>Stays off the line for a while, then gives the module so many tries to answer.</summary>
        public void Expect(int afterMs, int tries)
        {
            State = ConnectionState.Connecting;
            ProbeDueAt = _clock.After(afterMs);
            _triesLeft = tries;
        }

        public void NoteAnswer()
        {
            State = ConnectionState.Online;
            Endpoints.NoteFound();
            Announce(LcdStatus.Ok);
        }

        public void NoteFailedProbe(LcdStatus cause)
        {
            Endpoints.TryNext();
            TryAgainOrGoOffline(cause);
        }

        /// <summary>Notes a whole round without a fault, which earns the next fault its tries.</summary>
        public void NoteHealthy() => _triesLeft = 1 + UsualTries;

        /// <summary>Uses up a try. A module that answers each probe and then drops out again runs out of them too.</summary>
        public void TryAgainOrGoOffline(LcdStatus cause)
        {
            if (_triesLeft > 1 && cause != LcdStatus.WrongModule)
            {
                Expect(RetryMs, _triesLeft - 1);
            }
            else
            {
                GoOffline(cause);
            }
        }

        public void GoOffline(LcdStatus cause)
        {
            State = ConnectionState.Offline;
            _triesLeft = 0;
            ProbeDueAt = _clock.After(OfflineProbeMs);
            _events.Release(Key.All);
            Announce(cause);
        }

        private void Announce(LcdStatus status)
        {
            if (!_hasAnnounced || (Status == LcdStatus.Ok) != (status == LcdStatus.Ok))
            {
                _events.AddConnection(status);
            }

            _hasAnnounced = true;
            Status = status;
        }
    }
}
