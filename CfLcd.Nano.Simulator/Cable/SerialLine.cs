using System.Collections;

namespace CfLcd.Nano.Simulator
{
    /// <summary>A UART: bytes take their time, and turn to noise if the two ends' rates differ.</summary>
    internal sealed class SerialLine : ISerialLink
    {
        private const int RateTolerancePercent = 4;
        private const long LateReplyDelay = 400 * Time.Millisecond;
        private const long DuplicateReplyDelay = 5 * Time.Millisecond;

        private readonly ArrayList _toModule = new();
        private readonly ArrayList _toHost = new();
        private readonly SimulatedModule _module;
        private long _hostFreeAt;
        private bool _wasCut;

        public SerialLine(SimulatedModule module)
        {
            _module = module;
            BaudRate = module.LineRate;
        }

        public int BaudRate { get; set; }

        /// <summary>When the last byte from the module will have arrived.</summary>
        public long ModuleFreeAt { get; private set; }

        /// <summary>When the next byte that the host has not read arrives; 0 if none is on its way.</summary>
        public long NextArrival => _toHost.Count > 0 && _toHost[0] is Transfer next ? next.ArrivalOf(next.Taken) : 0;

        public int BytesToRead
        {
            get
            {
                lock (_module.Lock)
                {
                    _module.Update();
                    int count = 0;
                    for (int i = 0; i < _toHost.Count; i++)
                    {
                        Transfer transfer = (Transfer)_toHost[i]!;
                        count += transfer.ArrivedBy(_module.Now) - transfer.Taken;
                    }

                    return count;
                }
            }
        }

        private FaultSource Faults => _module.Cable.FaultSource;

        public int Read(byte[] buffer, int offset, int count)
        {
            lock (_module.Lock)
            {
                _module.Update();
                int read = 0;
                while (_toHost.Count > 0)
                {
                    Transfer transfer = (Transfer)_toHost[0]!;
                    for (int arrived = transfer.ArrivedBy(_module.Now); transfer.Taken < arrived && read < count;)
                    {
                        buffer[offset + read++] = Hear(transfer, BaudRate);
                    }

                    if (transfer.Taken < transfer.Bytes.Length)
                    {
                        break;
                    }

                    _toHost.RemoveAt(0);
                }

                return read;
            }
        }

        public LcdStatus Write(byte[] buffer, int count)
        {
            lock (_module.Lock)
            {
                _module.Update();
                SimulatedCable cable = _module.Cable;
                byte[] bytes = Bytes.Slice(buffer, 0, count);
                Fault fault = cable.NoteWrite(bytes);
                bytes = Faults.Damage(bytes, fault);
                if (cable.IsPlugged && !cable.IsCutToModule && bytes.Length > 0)
                {
                    Transfer transfer = new(bytes, BaudRate, Later(_hostFreeAt, _module.Now), isDamaged: fault != FaultSource.None);
                    _hostFreeAt = transfer.End;
                    _toModule.Add(transfer);
                }

                return FaultSource.FailsWrite(fault) ? LcdStatus.PortFault : LcdStatus.Ok;
            }
        }

        public void Dispose()
        {
        }

        /// <summary>Hands the module each byte that has arrived, at its own time.</summary>
        public void Feed(long now)
        {
            while (_toModule.Count > 0)
            {
                Transfer transfer = (Transfer)_toModule[0]!;
                for (int arrived = transfer.ArrivedBy(now); transfer.Taken < arrived;)
                {
                    bool isFirst = transfer.Taken == 0;
                    bool isSound = !transfer.IsDamaged && Agree(transfer.BaudRate, _module.LineRate);
                    long at = transfer.ArrivalOf(transfer.Taken);
                    byte value = Hear(transfer, _module.LineRate);
                    if (_module.Cable.IsPlugged)
                    {
                        _module.Accept(value, at, isFirst, isSound && !_wasCut);
                    }

                    _wasCut = !_module.Cable.IsPlugged;
                }

                if (transfer.Taken < transfer.Bytes.Length)
                {
                    return;
                }

                _toModule.RemoveAt(0);
            }
        }

        /// <summary>Sends from the module, through whatever fault is due.</summary>
        public void Send(byte[] bytes, long at, bool isAcknowledgement)
        {
            _module.Cable.BytesFromModule += bytes.Length;
            Fault fault = Faults.DrawForSerialReply(_module.Now);
            Deliver(Faults.Damage(bytes, fault), fault == Fault.LateReply ? at + LateReplyDelay : at);
            if (fault == Fault.DuplicateReply && isAcknowledgement)
            {
                Deliver(bytes, at + DuplicateReplyDelay);
            }
        }

        public void Deliver(byte[] bytes, long at)
        {
            if (_module.Cable.IsPlugged && !_module.Cable.IsCutToHost && bytes.Length > 0)
            {
                Transfer transfer = new(bytes, _module.LineRate, Later(ModuleFreeAt, at), isDamaged: false);
                ModuleFreeAt = transfer.End;
                _toHost.Add(transfer);
            }
        }

        /// <summary>Drops what the module had not yet begun to send.</summary>
        public void Silence(long now)
        {
            while (_toHost.Count > 0 && ((Transfer)_toHost[_toHost.Count - 1]!).Start > now)
            {
                _toHost.RemoveAt(_toHost.Count - 1);
                ModuleFreeAt = now;
            }
        }

        private static long Later(long first, long second) => first > second ? first : second;

        private bool Agree(int senderRate, int receiverRate)
        {
            int difference = senderRate > receiverRate ? senderRate - receiverRate : receiverRate - senderRate;
            return _module.Cable.IgnoresBaudRate || difference * 100 <= RateTolerancePercent * receiverRate;
        }

        private byte Hear(Transfer transfer, int baudRate)
        {
            byte value = transfer.Bytes[transfer.Taken++];
            return Agree(transfer.BaudRate, baudRate) ? value : Faults.Garble();
        }
    }
}
