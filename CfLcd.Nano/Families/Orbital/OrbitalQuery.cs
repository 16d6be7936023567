using System;

namespace CfLcd.Nano
{
    /// <summary>One command that a Matrix Orbital module answers, sent under the call lock. Keys are held in the module meanwhile.</summary>
    internal sealed class OrbitalQuery
    {
        public const int OneWireIdLength = 8;
        public const int MaxOneWireDevices = 32;

        // Time for keys that were already on their way to arrive, with a margin for a slow module.
        private const int SettleMs = 40;
        private const int ReplyMs = 250;
        private const int LateReplyMs = 1000;
        private const int MostLateAnswers = 20;

        // Manual, table 15: a preamble of two bytes, a length whose top bit says that more follows, a type, an error code.
        private const int OneWireHeader = 5;
        private const int MoreFollows = 0x80;

        /// <summary>How many bytes the last query put in its caller's array.</summary>
        public int Count;

        private readonly StreamCall _call;
        private readonly Scheduler _scheduler;
        private readonly object _stateLock;
        private readonly OrbitalProtocol _protocol;
        private readonly Link _link;

        public OrbitalQuery(StreamCall call, Scheduler scheduler)
        {
            _call = call;
            _scheduler = scheduler;
            _stateLock = scheduler.StateLock;
            _protocol = (OrbitalProtocol)scheduler.Protocol;
            _link = _protocol.Link;
        }

        /// <summary>Asks for a number of one or two bytes, lowest first.</summary>
        public LcdStatus ReadNumber(int code, int length, out int value)
        {
            byte[] reply = new byte[length];
            LcdStatus status = Read(new Message(2).Begin(code), reply);
            value = status != LcdStatus.Ok ? 0 : length == 1 ? reply[0] : reply[0] | (reply[1] << 8);

            // An I²C read gives zeros when there is no answer, and no version or type is zero.
            return status == LcdStatus.Ok && length == 1 && value == 0 ? LcdStatus.NoReply : status;
        }

        /// <summary>Reads the 16 bytes of customer data. An old board answers with its serial number instead.</summary>
        public LcdStatus ReadCustomerData(byte[] data)
        {
            LcdStatus status = Read(new Message(2).Begin(Orbital.ReadCustomerData), data);
            return Count == 2 ? LcdStatus.NotSupported : status;
        }

        /// <summary>Sends a command whose reply fills an array.</summary>
        public LcdStatus Read(Message command, byte[] reply)
        {
            LcdStatus status = Ask(command);
            if (status != LcdStatus.Ok)
            {
                return status;
            }

            status = Receive(reply, reply.Length, out Count);
            return End(status);
        }

        /// <summary>Sends a 1-Wire command, whose reply is a packet for each device found, or one for a transfer.</summary>
        public LcdStatus ReadOneWire(Message command, byte[] reply, bool isSearch)
        {
            LcdStatus status = Ask(command);
            return status == LcdStatus.Ok ? End(ReceiveOneWire(reply, isSearch)) : status;
        }

        private LcdStatus Ask(Message command)
        {
            Count = 0;
            LcdStatus status = _call.CatchUp();
            if (status == LcdStatus.Ok)
            {
                int settleMs;
                lock (_stateLock)
                {
                    // A module that has restarted since the last refresh would answer on the wrong link.
                    _protocol.AddReplyRoute();
                    _protocol.AddCommand(Orbital.HoldKeys);
                    if (_protocol.Keys.DoubtsRing)
                    {
                        _protocol.Keys.AddPollBeforeProof();
                    }

                    settleMs = _protocol.Keys.ExpectsLateReply ? LateReplyMs : SettleMs + (_link.BoardDelayOf(1) / 1000);
                }

                status = _call.Send(settleMs);
            }

            if (status != LcdStatus.Ok)
            {
                return status;
            }

            lock (_stateLock)
            {
                _protocol.Keys.BeginReply();
                if (_protocol.Keys is { DoubtsRing: true, IgnoredPollBeforeProof: true })
                {
                    // The module is absent, so testing the ring would only make the query fail later.
                    _protocol.Keys.TakeProof(isRingInStep: true);
                }
            }

            status = _protocol.Keys.DoubtsRing ? ProveRing() : LcdStatus.Ok;
            status = status == LcdStatus.Ok ? Send(command) : status;
            return status == LcdStatus.Ok ? status : End(status);
        }

        // Tests a board's receive ring by asking for the version, which is never zero. Any zero is the answer to an earlier
        // key poll. If no version follows the zeros, the ring has slipped and is hiding it.
        private LcdStatus ProveRing()
        {
            byte[] version = new byte[1];
            LcdStatus status = Send(new Message(2).Begin(Orbital.ReadVersion));
            status = status == LcdStatus.Ok ? Receive(version, 1, out _, LateReplyMs) : status;
            if (status == LcdStatus.NoReply)
            {
                // Some units never give their version. The ring then cannot be tested, but the query may still be answered.
                TakeProof(isRingInStep: true);
                return LcdStatus.Ok;
            }

            if (status != LcdStatus.Ok)
            {
                return status;
            }

            LcdStatus latest = LcdStatus.Ok;
            for (int zeros = 0; version[0] == 0 && latest == LcdStatus.Ok && zeros < MostLateAnswers; zeros++)
            {
                latest = Receive(version, 1, out _);
            }

            TakeProof(isRingInStep: latest != LcdStatus.NoReply);
            return version[0] == 0 && latest != LcdStatus.NoReply ? LcdStatus.Garbled : LcdStatus.Ok;
        }

        private void TakeProof(bool isRingInStep)
        {
            lock (_stateLock)
            {
                _protocol.Keys.TakeProof(isRingInStep);
            }
        }

        private LcdStatus Send(Message command)
        {
            lock (_stateLock)
            {
                _protocol.AddMessage(command);
            }

            return _call.Send(_link.I2c != null ? ReplyMs : 0);
        }

        private LcdStatus End(LcdStatus status)
        {
            lock (_stateLock)
            {
                bool isUnanswered = status is LcdStatus.NoReply or LcdStatus.Garbled;
                if (isUnanswered)
                {
                    _link.Counters.AddFault(status);
                }

                _protocol.Keys.EndReply(isUnanswered ? LateReplyMs : OrbitalKeypad.PollMs);
                if (_scheduler.Connection.State == ConnectionState.Online)
                {
                    // This makes the scheduler treat a failed read, of the reply or of leftover bytes, as a failure of this command.
                    _scheduler.NoteCommand();
                }
            }

            _call.AwaitOutcome();
            return status;
        }

        private LcdStatus Receive(byte[] buffer, int length, out int count, int timeoutMs = ReplyMs)
        {
            if (_link.I2c != null)
            {
                lock (_stateLock)
                {
                    LcdStatus status = _protocol.ReadI2c(buffer, length);
                    count = status == LcdStatus.Ok ? length : 0;
                    return status;
                }
            }

            Countdown timeout = new(_link.Clock);
            timeout.StartAtFirstLook((timeoutMs * 1000) + _link.BoardDelayOf(length));
            count = 0;
            for (bool isLate = false; !isLate && count < length; _call.Pause(0))
            {
                lock (_stateLock)
                {
                    isLate = timeout.IsOver();
                    if (_link.Ring is { MayBeStale: true })
                    {
                        return LcdStatus.Garbled;
                    }

                    count += _link.Receive(buffer, count, length - count, RingReader.UnknownLength);
                }
            }

            return count == length ? LcdStatus.Ok : count == 0 ? LcdStatus.NoReply : LcdStatus.Garbled;
        }

        private LcdStatus ReceiveOneWire(byte[] reply, bool isSearch)
        {
            byte[] header = new byte[OneWireHeader];
            byte[] data = new byte[MoreFollows];
            int wanted = isSearch ? OneWireIdLength : reply.Length;
            for (int packets = 0; packets < MaxOneWireDevices; packets++)
            {
                LcdStatus status = Receive(header, header.Length, out _);
                if (status != LcdStatus.Ok)
                {
                    return status;
                }

                if (header[0] != '#' || header[1] != '*')
                {
                    return header[0] == 0 && Count == 0 ? LcdStatus.NoReply : LcdStatus.Garbled;
                }

                // The length counts the error code.
                int length = (header[2] & ~MoreFollows) - 1;
                bool isError = header[4] != 0;
                status = length > 0 ? Receive(data, length, out _) : status;
                if (status != LcdStatus.Ok)
                {
                    return status;
                }

                if (isError || length < wanted)
                {
                    return Count > 0 && !isError ? LcdStatus.Garbled : LcdStatus.NoReading;
                }

                // After an ID comes its CRC check, which is 0 if it is valid.
                if (Count + wanted <= reply.Length && (!isSearch || data[OneWireIdLength] == 0))
                {
                    Array.Copy(data, 0, reply, Count, wanted);
                    Count += wanted;
                }

                if (header[2] < MoreFollows)
                {
                    return LcdStatus.Ok;
                }
            }

            return LcdStatus.Garbled;
        }
    }
}
