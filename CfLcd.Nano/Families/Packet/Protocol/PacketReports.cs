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

        // The latest reading of each fan, then of each sensor, and a bit for each that has yet to be raised.
        private readonly double[] _readings = new double[FanCount + SensorCount];
        private long _unread;

        // A bit for each reading that waits for its sensor's ID.
        private long _held;

        // The next reading to raise. Raising resumes here after a handler throws, so that one reading cannot starve the others.
        private int _nextPlace;

        // Whether the queue holds an event that stands for all unread readings, so that none is crowded out.
        private bool _isAnnounced;

        /// <summary>Sixteenths of a degree, low byte first, then 0 if the sensor's CRC was bad.</summary>
        public static bool TryReadTemperature(Message reading, out double celsius)
        {
            bool isValid = reading[3] != 0;
            celsius = isValid ? (short)reading.NumberAt(1, 2) / 16.0 : 0;
            return isValid;
        }

        public void Take(Packet report, EventQueue events, LinkCounters counters, SensorCheck? sensors)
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
                Drop(place, counters);
                _readings[place] = reading;
                SensorCheck? check = isSensor ? sensors : null;
                if (check != null && check.MustHold(report[0]))
                {
                    _held |= 1L << place;
                }
                else if (check != null && check.IsBarred(report[0]))
                {
                    counters.Add(LinkCounter.ReportsDropped);
                }
                else
                {
                    Announce(place, events);
                }
            }
        }

        /// <summary>Has a sensor's reading raised, if one is held.</summary>
        public void ReleaseTemperature(int index, EventQueue events)
        {
            int place = FanCount + index;
            if ((_held & (1L << place)) != 0)
            {
                _held &= ~(1L << place);
                Announce(place, events);
            }
        }

        /// <summary>Forgets a sensor's reading that has yet to be raised.</summary>
        public void DropTemperature(int index, LinkCounters counters) => Drop(FanCount + index, counters);

        /// <summary>Takes the next reading that has yet to be raised. Returns false after the last place.</summary>
        public bool TryTakeReading(out int place, out double reading)
        {
            for (place = _nextPlace; place < _readings.Length; place++)
            {
                if ((_unread & (1L << place)) != 0)
                {
                    _unread &= ~(1L << place);
                    _nextPlace = place + 1;
                    reading = _readings[place];
                    return true;
                }
            }

            _nextPlace = 0;
            reading = 0;
            return false;
        }

        /// <summary>Call when the event for the readings has been dealt with, wholly or not. If readings are left, another event is queued.</summary>
        public void EndRaising(EventQueue events)
        {
            _isAnnounced = _unread != 0 && events.TryAddReadings();
            if (_unread == 0)
            {
                _nextPlace = 0;
            }
        }

        // Tachometer cycles, then the timer ticks that they took, low byte first.
        private static bool TryReadFan(Message reading, out double rpm)
        {
            int cycles = reading[1];
            int ticks = reading.NumberAt(2, 2);
            rpm = cycles <= SlowestFanCycles || ticks == 0 ? 0 : FanTicksPerMinute * (cycles - SlowestFanCycles) / ticks;
            return cycles != NoFanReading;
        }

        private void Announce(int place, EventQueue events)
        {
            _unread |= 1L << place;
            _isAnnounced = _isAnnounced || events.TryAddReadings();
        }

        private void Drop(int place, LinkCounters counters)
        {
            long bit = 1L << place;
            if (((_unread | _held) & bit) != 0)
            {
                counters.Add(LinkCounter.ReportsDropped);
                _unread &= ~bit;
                _held &= ~bit;
            }
        }
    }
}
