namespace CfLcd.Nano
{
    /// <summary>Which 1-Wire device each index belongs to. A module numbers the devices afresh whenever it starts (command 18).</summary>
    internal sealed class SensorIds
    {
        /// <summary>The reply to command 18: the index, then the ID.</summary>
        public const int ReplyLength = 9;

        /// <summary>The indexes that belong to a device, a bit each.</summary>
        public int Bound;

        /// <summary>The indexes that must give no reading: at the last look they held no device, or the wrong one.</summary>
        public int Barred;

        private readonly long[] _ids = new long[PacketReports.SensorCount];

        /// <summary>Whether a reply to command 18 names a device. No family has the code 0.</summary>
        public static bool NamesDevice(Message reply) => reply[1] != 0;

        /// <summary>Gives an index to the device in a reply, or frees it if there is none. Returns whether that is a change.</summary>
        public bool Bind(Message reply)
        {
            int bit = 1 << reply[0];
            long id = IdIn(reply);
            bool isChange = _ids[reply[0]] != id;
            _ids[reply[0]] = id;
            Bound = id != 0 ? Bound | bit : Bound & ~bit;
            Barred = id != 0 ? Barred & ~bit : Barred | bit;
            return isChange;
        }

        /// <summary>Checks a reply against the index's device. A free index goes to the device in it, unless that has moved there from another.</summary>
        /// <param name="reply">The reply to command 18.</param>
        /// <param name="unmoved">The indexes that are known to hold their devices still. Simulated devices can share an ID.</param>
        public void Compare(Message reply, int unmoved)
        {
            int bit = 1 << reply[0];
            long id = IdIn(reply);
            if ((Bound & bit) != 0 ? _ids[reply[0]] == id : !IsAmong(Bound & ~unmoved, id))
            {
                Bind(reply);
            }
            else
            {
                Barred |= bit;
            }
        }

        private static long IdIn(Message reply) => NamesDevice(reply) ? ((long)reply.NumberAt(5, 4) << 32) | (reply.NumberAt(1, 4) & 0xFFFFFFFFL) : 0;

        private bool IsAmong(int indexes, long id)
        {
            for (int index = 0; index < _ids.Length; index++)
            {
                if ((indexes & (1 << index)) != 0 && _ids[index] == id)
                {
                    return true;
                }
            }

            return false;
        }
    }
}
