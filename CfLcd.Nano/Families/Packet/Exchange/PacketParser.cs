namespace CfLcd.Nano
{
    /// <summary>Finds a module's packets in a byte stream that has no start marker.</summary>
    internal static class PacketParser
    {
        /// <summary>Moves the next valid packet out of the ring, sliding past anything else one byte at a time.</summary>
        /// <param name="ring">Received bytes.</param>
        /// <param name="packet">Receives the packet.</param>
        /// <param name="lineIsQuiet">No more is coming, so an unfinished packet is a false header.</param>
        /// <param name="counters">The link's counters.</param>
        public static bool TryTake(ByteRing ring, Packet packet, bool lineIsQuiet, LinkCounters counters)
        {
            while (ring.Count > 0)
            {
                int length = Packet.Overhead + (ring.Count > 1 ? ring.Peek(1) : 0);
                if (length <= Packet.MaxLength && ring.Peek(0) >= Packet.ReplyClass)
                {
                    if (length <= ring.Count)
                    {
                        ring.CopyTo(packet.Bytes, length);
                        if (packet.HasValidCrc())
                        {
                            ring.Drop(length);
                            return true;
                        }
                    }
                    else if (!lineIsQuiet)
                    {
                        // Looking further ahead now could mistake this packet's data for a packet.
                        return false;
                    }
                }

                ring.Drop(1);
                counters.Add(LinkCounter.BytesSkipped);
            }

            return false;
        }
    }
}
