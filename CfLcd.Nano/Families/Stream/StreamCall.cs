namespace CfLcd.Nano
{
    /// <summary>
    /// A blocking call to a stream module. Once <see cref="BlockingCall.CatchUp"/> is Ok, add to
    /// the protocol's burst under the state lock, and send it.
    /// </summary>
    internal sealed class StreamCall : BlockingCall
    {
        private const int StoreTries = 2;

        private readonly StreamProtocol _protocol;

        public StreamCall(Scheduler scheduler, StreamProtocol protocol)
            : base(scheduler) => _protocol = protocol;

        /// <summary>Sends one command, after all that was drawn or set before.</summary>
        /// <param name="busyMs">How long the module then needs.</param>
        /// <param name="code">The command.</param>
        /// <param name="first">Its first data byte, if any.</param>
        /// <param name="second">Its second, if any.</param>
        public LcdStatus Run(int busyMs, int code, int first = Message.None, int second = Message.None)
        {
            LcdStatus status = CatchUp();
            if (status != LcdStatus.Ok)
            {
                return status;
            }

            lock (StateLock)
            {
                _protocol.AddCommand(code, first, second);
            }

            return Send(busyMs);
        }

        /// <summary>
        /// As <see cref="Run"/>, for a command that stores a block of data after its first bytes. A
        /// fault is returned even if the second try succeeded.
        /// </summary>
        public LcdStatus Store(int busyMs, int code, byte[] block, int first = Message.None, int second = Message.None)
        {
            // No link tells how much of a failed write arrived. So the next probe fills the block with spaces, and a second try replaces them.
            LcdStatus fault = LcdStatus.Ok;
            for (int tries = 0; tries < StoreTries; tries++)
            {
                LcdStatus status = CatchUp();
                if (status != LcdStatus.Ok)
                {
                    return tries == 0 ? status : fault;
                }

                lock (StateLock)
                {
                    _protocol.AddCommand(code, first, second);
                    _protocol.Burst.Add(block, 0, block.Length);
                }

                status = Send(busyMs);
                if (status == LcdStatus.Ok)
                {
                    break;
                }

                fault = status;
                lock (StateLock)
                {
                    _protocol.NoteSaveCutShort(busyMs);
                }
            }

            return fault;
        }

        /// <summary>Writes what has been added, and waits until it has left and the module has had the given time.</summary>
        public LcdStatus Send(int busyMs)
        {
            lock (StateLock)
            {
                if (!_protocol.WriteBurst(busyMs))
                {
                    return LcdStatus.Ok;
                }

                Scheduler.NoteCommand();
            }

            return AwaitOutcome();
        }

        /// <summary>After a command that draws, leaves the glass as it made it. Passes the command's status on.</summary>
        public LcdStatus HandOver(LcdStatus status)
        {
            if (status == LcdStatus.Ok)
            {
                lock (StateLock)
                {
                    Painter.HandOver();
                }
            }

            return status;
        }

        /// <summary>Puts the screen and settings back after a command that disturbed them. Passes a failure on.</summary>
        public LcdStatus Repaint(LcdStatus status)
        {
            lock (StateLock)
            {
                Painter.Repaint();
            }

            return status == LcdStatus.Ok ? Flush() : status;
        }
    }
}
