namespace CfLcd.Nano
{
    /// <summary>
    /// Finds out why a packet module's screen is blank. Run it before opening the module, which would share the link.
    /// It allocates, waits for up to a few seconds, changes nothing on a packet module, and does not dispose the link.
    /// </summary>
    public sealed class LinkDiagnosis
    {
        /// <summary>How many pings measure a link that answers.</summary>
        public const int PingCount = 50;

        // This ping is 00 01 4E 6E 74. A CFA632 or LK202 at the same rate only prints a few letters, whereas
        // the empty ping ends in 0F, the CFA632's contrast command.
        private const int HarmlessByte = 'N';

        // Enough five-byte pings to push the longest false packet out of the module's parser.
        private const int FirstPings = 6;

        private LinkDiagnosis()
        {
        }

        /// <summary>Ok, NoReply, Garbled, Nack, PortFault, or WrongModule for a model that is unexpected or unsupported.</summary>
        public LcdStatus Status { get; private set; }

        /// <summary>The rate at which the module answered, at which the link is left; 0 on I²C or with no answer.</summary>
        public int BaudRate { get; private set; }

        /// <summary>What the module says it is, or null.</summary>
        public ModuleVersion? Version { get; private set; }

        /// <summary>The class to open the module with, such as <c>Cfa633</c>; null if none answered or it is not supported.</summary>
        public string? ClassName { get; private set; }

        /// <summary>The mean time from sending a 16-byte ping to having its echo, in microseconds; 0 with no answer.</summary>
        public int RoundTrip { get; private set; }

        /// <summary>How many of the <see cref="PingCount"/> pings met any fault.</summary>
        public int FailedPings { get; private set; }

        /// <summary>What to check, in a sentence.</summary>
        public string Advice => Status switch
        {
            LcdStatus.NoReply => "Silence: check power, ground, and that TX goes to RX each way. A CFA632 or LK202 never answers.",
            LcdStatus.Garbled => "Only noise came back: check ground, RS-232 against logic levels, and for a loopback.",
            LcdStatus.Nack => "No device acknowledged: check power, SDA, SCL, pull-ups and the 7-bit address (hold Up and Down to see it).",
            LcdStatus.PortFault => "The port failed: check its cable, and for a line held low.",
            LcdStatus.WrongModule when ClassName == null => "This module is not supported: no class drives " + (Version?.Model ?? "one that refuses to give its version") + ".",
            LcdStatus.WrongModule => "Another model answers: open this " + Version!.Model + " with the " + ClassName + " class.",
            _ => FailedPings > 0 || Version == null
                ? "The link loses packets: check connectors and ground, and shorten the cable or slow it down."
                : "The link is good. Open this " + Version!.Model + " with the " + ClassName + " class. If the screen is blank, check contrast and backlight.",
        };

        /// <summary>Tries 19200 baud, then 115200.</summary>
        /// <param name="link">The link; wrap a port in a <see cref="SerialPortLink"/>.</param>
        /// <param name="model">The model that should answer or part of its name, such as <c>635</c>, or null for any. A sibling that the same class drives passes too.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <returns>What was found.</returns>
        public static LinkDiagnosis Run(ISerialLink link, string? model = null, IClock? clock = null)
        {
            LinkDiagnosis found = new();
            LcdStatus worst = LcdStatus.NoReply;
            foreach (int baudRate in new[] { PacketCall.SlowBaudRate, PacketCall.FastBaudRate })
            {
                if (found.Examine(new Link(link, baudRate, clock), model))
                {
                    found.BaudRate = baudRate;
                    return found;
                }

                worst = found.Status > worst ? found.Status : worst;
            }

            found.Status = worst;
            return found;
        }

        /// <summary>Tries the link's address.</summary>
        /// <param name="link">The link; wrap a device in an <see cref="I2cDeviceLink"/>.</param>
        /// <param name="model">As for a serial link, such as <c>533</c>.</param>
        /// <param name="clock">The clock, or null for the system's.</param>
        /// <returns>What was found.</returns>
        public static LinkDiagnosis Run(II2cLink link, string? model = null, IClock? clock = null)
        {
            LinkDiagnosis found = new();
            found.Examine(new Link(link, clock), model);
            return found;
        }

        private static LcdStatus Send(PacketExchange exchange, Link link, int replyLength, Sending sending)
        {
            exchange.Start(replyLength, sending);
            while (exchange.Step() != Progress.Ended)
            {
                link.Clock.Source.Sleep(0);
            }

            return exchange.Result;
        }

        private static int CountDamagedTransfers(Link link) => link.Counters.Get(LinkCounter.Garbled) + link.Counters.Get(LinkCounter.Nack);

        /// <summary>Returns whether anything answered.</summary>
        private bool Examine(Link link, string? model)
        {
            PacketExchange exchange = PacketExchange.Over(link);
            Status = LcdStatus.NoReply;
            for (int tries = 0; tries < FirstPings && Status != LcdStatus.Ok; tries++)
            {
                exchange.Request.Begin(Command.Ping, HarmlessByte);
                Status = Send(exchange, link, 1, Sending.Bare);
            }

            if (Status != LcdStatus.Ok)
            {
                return false;
            }

            exchange.Request.Begin(Command.Version);
            Status = Send(exchange, link, PacketExchange.AnyLength, Sending.Confirmed);
            if (Status == LcdStatus.Ok)
            {
                Version = new ModuleVersion(exchange.Reply);
                ClassName = VersionReply.ClassFor(exchange.Reply);
                bool isExpected = model == null || Version.Model.IndexOf(model) >= 0 || VersionReply.IsOfFamily(exchange.Reply, model);
                Status = isExpected && ClassName != null ? LcdStatus.Ok : LcdStatus.WrongModule;
            }
            else if (Status == LcdStatus.Refused)
            {
                Status = LcdStatus.WrongModule;
            }

            Measure(exchange, link);
            return true;
        }

        private void Measure(PacketExchange exchange, Link link)
        {
            long total = 0;
            byte[] zeros = new byte[PacketExchange.MaxPingLength - 1];
            for (int ping = 0; ping < PingCount; ping++)
            {
                // A reply that had to be read again on I²C is a fault too.
                int damaged = CountDamagedTransfers(link);
                long start = link.Clock.Read();
                exchange.Request.Begin(Command.Ping, 0x80 + ping).Add(zeros);
                bool isGood = Send(exchange, link, PacketExchange.MaxPingLength, Sending.Bare) == LcdStatus.Ok && damaged == CountDamagedTransfers(link);
                total += isGood ? link.Clock.Read() - start : 0;
                FailedPings += isGood ? 0 : 1;
            }

            RoundTrip = FailedPings < PingCount ? (int)(total / (PingCount - FailedPings)) : 0;
        }
    }
}
