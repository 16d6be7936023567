namespace CfLcd.Nano
{
    /// <summary>Decodes what a serial module sends unasked, other than keys. It is made when the first such report comes.</summary>
    internal sealed class PacketReports
    {
        public const int FanCount = 4;
        public const int SensorCount = 32;

        /// <summary>A reading has four bytes, of which the first is the sensor or fan.</summary>
        public const int ReadingLength = 4;

        // 27,692,308 timer ticks a minute, and two tachometer pulses a turn (CFA633 datasheet, report 0x81).
        private const double FanTicksPerMinute = 27_692_308 / 2;
        private const int NoFanReading = 0xFF;
        private const int SlowestFanCycles = 3;

        /// <summary>Lent to the handler of a report that is not decoded.</summary>
        public readonly byte[] Data = new byte[Packet.MaxData];

        /// <summary>Whether the queue holds an event that stands for all unread readings, so that none is crowded out.</summary>
        public bool IsAnnounced;

        // The latest reading of each fan, then of each sensor, and a bit for each that has yet to be raised.
        private readonly double[] _readings = new double[FanCount + SensorCount];
        private long _unread;

        /// <summary>Sixteenths of a degree, low byte first, then 0 if the sensor's CRC was bad.</summary>
        public static bool TryReadTemperature(Message reading, out double celsius)
        {
            bool isValid = reading[3] != 0;
            celsius = isValid ? (short)reading.NumberAt(1, 2) / 16.0 : 0;
            return isValid;
        }

        public void Take(Packet report, EventQueue events, LinkCounters counters)
        {
            bool isFan = report.Code == Command.FanReport && report[0] < FanCount;
            bool isSensor = report.Code == Command.TemperatureReport && report[0] < SensorCount;
            if (report.Length != ReadingLength || !(isFan || isSensor))
            {
                events.AddReport(report);
            }
            else if (isFan ? TryReadFan(report, out double reading) : TryReadTemperature(report, out reading))
            {
                int place = isFan ? report[0] : FanCount + report[0];
                if ((_unread & (1L << place)) != 0)
                {
                    counters.Add(LinkCounter.ReportsDropped);
                }

                _readings[place] = reading;
                _unread |= 1L << place;
                IsAnnounced = IsAnnounced || events.TryAddReadings();
            }
        }

        /// <summary>Takes the reading at a place, if it has yet to be raised.</summary>
        public bool TryTakeReading(int place, out double reading)
        {
            bool isUnread = (_unread & (1L << place)) != 0;
            _unread &= ~(1L << place);
            reading = _readings[place];
            return isUnread;
        }

        // Tachometer cycles, then the timer ticks that they took, low byte first.
        private static bool TryReadFan(Message reading, out double turnsPerMinute)
        {
            int cycles = reading[1];
            int ticks = reading.NumberAt(2, 2);
            turnsPerMinute = cycles <= SlowestFanCycles || ticks == 0 ? 0 : FanTicksPerMinute * (cycles - SlowestFanCycles) / ticks;
            return cycles != NoFanReading;
        }
    }
}
