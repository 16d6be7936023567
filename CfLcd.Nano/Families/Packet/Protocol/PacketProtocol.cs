namespace CfLcd.Nano
{
    /// <summary>Crystalfontz's packet protocol: each piece of work is one acknowledged command.</summary>
    internal sealed class PacketProtocol : Protocol
    {
        // Bytes both ways, beside the cells: a text packet and its acknowledgement; a clear; a row by command 7 or 8.
        private const int TextOverhead = 10;
        private const int ClearBytes = 8;
        private const int LineBytes = 24;

        // On I²C at 100 kHz each packet also costs two address bytes and a 5 ms wait, which equals 56 byte times.
        private const int I2cOverhead = 58;

        public readonly PacketExchange Exchange;
        public readonly PacketKeypad Keys;

        /// <summary>The variant that answered last or, before that, the one that was opened.</summary>
        public PacketModel Variant;

        public PacketReports? Reports;

        /// <summary>Null until a 1-Wire index is used.</summary>
        public SensorCheck? Sensors;

        private readonly SettingSender _settingSender;
        private readonly PacketVariant _opened;
        private readonly Packet _preparedRun = new();
        private bool _usesLineWrites;

        // On I²C, the rows whose acknowledgement may really have been the previous reply, a bit each. The
        // check would repair them in time, but a save must resend them first.
        private int _unconfirmedRows;
        private bool _confirmsText;

        // The cells that the text in flight came from, in case its row must go again as a whole line.
        private byte[]? _frame;

        public PacketProtocol(Link link, PacketVariant opened)
            : base(link)
        {
            _opened = opened;
            Variant = PacketModel.Of(opened);
            Exchange = PacketExchange.Over(link);
            Keys = new PacketKeypad(this);
            _settingSender = new SettingSender(this, Exchange);
            ClearCost = ClearBytes + (link.I2c != null ? I2cOverhead : 0);
            UsesLineWrites = false;
        }

        public bool UsesLineWrites
        {
            get => _usesLineWrites;
            set
            {
                _usesLineWrites = value;
                RunCost = (value ? LineBytes : TextOverhead) + (Link.I2c != null ? I2cOverhead : 0);
            }
        }

        public override DisplayModel Model => Variant;

        public override Keypad Keypad => Keys;

        public override long TimeLeft => Exchange.Timer.Remaining;

        public override bool Retries => true;

        public override bool IsAnswering => !Exchange.IsFencing;

        public override bool CanReadBack => Variant.Has(PacketFeatures.ReadBack);

        public override bool CanPrepareRun => !_usesLineWrites;

        public override bool CommandsMoveCursor => false;

        public override bool CanSendTextFirst => true;

        public override bool RepliesWaitInPort => Link.Serial != null;

        public override bool IsReplyOnItsWay => Exchange.IsReplyOnItsWay;

        public override bool HasInput => Exchange.HasInput;

        public override bool MayHaveUnreadKeys => Exchange is SerialExchange { HasInput: true, HoldsOnlyReply: false };

        public override long NextLookIn => Exchange.NextLookIn;

        public override long TimeLeftOnLine => Exchange.IsIdle ? 0 : Link.LineTimeOf(Packet.MaxLength);

        /// <summary>Has the rows that may be wrong sent again, and all text confirmed, until <see cref="EndConfirmingText"/>.</summary>
        public void BeginConfirmingText(Glass glass)
        {
            _confirmsText = Link.I2c != null;
            for (int row = 0; _unconfirmedRows != 0; row++, _unconfirmedRows >>= 1)
            {
                if ((_unconfirmedRows & 1) != 0)
                {
                    glass.ForgetCells(row, ColumnSet.All);
                }
            }
        }

        public void EndConfirmingText() => _confirmsText = false;

        /// <summary>Makes <see cref="Sensors"/>, at its first use.</summary>
        public SensorCheck CreateSensors(KeptSettings settings) => Sensors = (SensorCheck)settings.Add(new SensorCheck(this, settings));

        public override void Probe()
        {
            Exchange.Request.Begin(Command.Version);
            Exchange.Start(PacketExchange.AnyLength, Sending.Probe);
        }

        public override LcdStatus FinishProbe()
        {
            if (Outcome is not (LcdStatus.Ok or LcdStatus.Refused))
            {
                return Outcome;
            }

            PacketVariant found = Outcome == LcdStatus.Ok ? VersionReply.Recognise(Exchange.Reply, _opened) : PacketVariant.Unknown;
            if (found == PacketVariant.Unknown)
            {
                return LcdStatus.WrongModule;
            }

            // This allocates only when another variant answers than did before.
            Variant = found == Variant.Variant ? Variant : PacketModel.Of(found);
            return LcdStatus.Ok;
        }

        public override void AddRun(int column, int row, byte[] codes, int offset, int count)
        {
            _frame = codes;
            if (_usesLineWrites)
            {
                SendLine(row);
                return;
            }

            Exchange.Request.Begin(Command.Text, column, row).Add(codes, offset, count);
            SendText(row);
        }

        public override void PrepareRun(int column, int row, byte[] codes, int offset, int count)
        {
            _frame = codes;
            _preparedRun.Begin(Command.Text, column, row).Add(codes, offset, count);
            _preparedRun.Seal();
        }

        public override void AddPreparedRun()
        {
            Exchange.Request.CopySealed(_preparedRun);
            IsFull = true;
            Exchange.StartSealed(0, ChooseSendingOfText(row: _preparedRun[1]));
        }

        public override void AddClear()
        {
            Exchange.Request.Begin(Command.Clear);
            Send(0, Sending.Confirmed);
        }

        public override void AddGlyph(int slot, long bitmap)
        {
            GlyphBitmap.AddRows(Exchange.Request.Begin(Command.Glyph, slot), bitmap, Variant.GlyphRowBits);
            Send(0, Sending.Confirmed);
        }

        public override void AddCursorStyle(CursorStyle style)
        {
            Exchange.Request.Begin(Command.CursorStyle, Variant.CursorCode(style));
            Send(0, Sending.Confirmed);
        }

        public override void AddCursorPosition(int column, int row)
        {
            Exchange.Request.Begin(Command.CursorPosition, column, row);
            Send(0, Sending.Confirmed);
        }

        public override void AddSetting(KeptSetting setting, SettingState reason)
        {
            if (Variant.Supports(setting))
            {
                IsFull = true;
                _settingSender.Start((PacketSetting)setting, reason);
            }
        }

        public override void AddReadBack(int column, int row)
        {
            // The reply repeats the address, so it cannot be mistaken for the last one.
            Exchange.Request.Begin(Command.ReadMemory).Add(Variant.AddressOf(column, row));
            Send(1 + CheckedCells, Sending.Routine);
        }

        public override int CodeReadBack(int index) => Exchange.Reply[1 + index];

        public override bool EndTransfer()
        {
            bool wasSent = IsFull;
            IsFull = false;
            return wasSent;
        }

        public override bool Pump(bool canPause)
        {
            PacketExchange exchange = Exchange;
            if (!exchange.TryFinishAtOnce() && !StepExchange(canPause))
            {
                return false;
            }

            Outcome = exchange.Result;
            return true;
        }

        private void Send(int replyLength, Sending sending)
        {
            IsFull = true;
            Exchange.Start(replyLength, sending);
        }

        private PacketReports CreateReports() => Reports = new PacketReports();

        private void SendLine(int row)
        {
            Exchange.Request.Begin(Command.Line1 + row).Add(_frame!, row * Variant.Columns, Variant.Columns);
            SendText(row);
        }

        private void SendText(int row) => Send(0, ChooseSendingOfText(row));

        private Sending ChooseSendingOfText(int row)
        {
            if (Link.I2c != null && !_confirmsText && Exchange.RepeatsLastCommand)
            {
                _unconfirmedRows |= 1 << row;
            }

            return _confirmsText ? Sending.Confirmed : Sending.Routine;
        }

        private bool StepExchange(bool canPause)
        {
            PacketExchange exchange = Exchange;
            _settingSender.FollowChanges();
            Progress progress;
            while ((progress = exchange.Step()) == Progress.Report)
            {
                if (!Keys.TryTakeReport(exchange.Reply))
                {
                    (Reports ?? CreateReports()).Take(exchange.Reply, Events, Link.Counters, Sensors);
                }

                if (canPause && Events.IsBusy)
                {
                    return false;
                }
            }

            if (exchange.TakeNoise())
            {
                // The noise may have been a key report.
                Keys.PollSoon();
            }

            if (exchange.TakeLostReports())
            {
                Keys.PollForMissedReports();
            }

            if (progress == Progress.Ended)
            {
                _settingSender.Finish();
                FallBackToLineWrites();
            }

            return exchange.IsIdle;
        }

        // A CFA633 with firmware older than command 31 refuses our text.
        private void FallBackToLineWrites()
        {
            Packet request = Exchange.Request;
            if (Exchange.Result == LcdStatus.Refused && request.Code == Command.Text && Exchange.IsRoutine && Variant.Has(PacketFeatures.LineWrites))
            {
                UsesLineWrites = true;
                SendLine(row: request[1]);
                EndTransfer();
            }
        }
    }
}
