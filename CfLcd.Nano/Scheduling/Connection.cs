namespace CfLcd.Nano
{
    /// <summary>Whether the module is there, and when and where to look for it next.</summary>
    internal sealed class Connection
    {
        public const int UsualTries = 3;
        public const int RetryMs = 20;

        private const int OfflineProbeMs = 500;

        // On a clock that can be set, one slow probe may only have been a jump.
        private const int ProofOfStuckBus = 2;

        // Limits the probing of a stuck bus to a twentieth of the time.
        private const int RestPerStuckTime = 19;
        private const int LongestRestMs = 60_000;

        public ConnectionState State;

        /// <summary>What the application was last told, or the latest cause while offline.</summary>
        public LcdStatus Status = LcdStatus.NoReply;

        public long ProbeDueAt;

        /// <summary>Null unless the module has been given a baud rate or address that it has not stored.</summary>
        public Endpoints? Endpoints;

        private readonly Link _link;
        private readonly EventQueue _events;
        private int _triesLeft = UsualTries;
        private bool _hasAnnounced;

        // How long the link's own calls have taken in the latest probe.
        private long _probeHeldUs;
        private int _slowProbesInARow;

        public Connection(Link link, EventQueue events)
        {
            _link = link;
            _events = events;
        }

        // Whether probing holds up the whole board.
        private bool IsLinkStuck => _probeHeldUs >= Link.HungUs && _link.Serial == null && (_link.Clock.Source.IsSteady || _slowProbesInARow >= ProofOfStuckBus);

        /// <summary>Whether a blocking call must wait for <see cref="ProbeDueAt"/>, since an early probe might hang too.</summary>
        public bool ForbidsEarlyProbe => _link.HasHung || IsLinkStuck;

        public void BeginProbe()
        {
            _probeHeldUs = 0;
            _link.ForgetHang();
        }

        public void AddProbeTime(long microseconds)
        {
            if (_probeHeldUs < Link.HungUs && _probeHeldUs + microseconds >= Link.HungUs)
            {
                _slowProbesInARow++;
            }

            _probeHeldUs += microseconds;
        }

        /// <summary>Waits before probing, then gives the module the given number of tries to answer.</summary>
        public void Expect(int afterMs, int tries)
        {
            State = ConnectionState.Connecting;
            ProbeDueAt = _link.Clock.After(afterMs);
            _triesLeft = tries;
        }

        /// <summary>Expects the module at another baud rate or address, though it may have missed the command.</summary>
        public void FollowTo(int endpoint)
        {
            Endpoints ??= new Endpoints(_link);
            Endpoints.MoveTo(endpoint);
            Expect(RetryMs, 2 * UsualTries);
        }

        /// <summary>The module has stored its rate or address, so a restart no longer moves it.</summary>
        public void NoteEndpointStored() => Endpoints = null;

        public void NoteAnswer()
        {
            State = ConnectionState.Online;
            _probeHeldUs = _slowProbesInARow = 0;
            Endpoints?.NoteFound();
            Announce(LcdStatus.Ok);
        }

        public void NoteFailedProbe(LcdStatus cause)
        {
            if (_probeHeldUs < Link.HungUs)
            {
                _slowProbesInARow = 0;
            }

            Endpoints?.TryNext();
            TryAgainOrGoOffline(cause);
        }

        /// <summary>Notes a whole round without a fault, which resets the retries.</summary>
        public void NoteHealthy() => _triesLeft = 1 + UsualTries;

        /// <summary>Uses up a try. A module that answers each probe and then drops out again runs out of them too.</summary>
        public void TryAgainOrGoOffline(LcdStatus cause)
        {
            if (_triesLeft > 1 && cause != LcdStatus.WrongModule && !ForbidsEarlyProbe)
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
            long restMs = IsLinkStuck ? _probeHeldUs / 1000 * RestPerStuckTime : OfflineProbeMs;
            State = ConnectionState.Offline;
            ProbeDueAt = _link.Clock.After(restMs < LongestRestMs ? (int)restMs : LongestRestMs);
            _triesLeft = 0;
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
