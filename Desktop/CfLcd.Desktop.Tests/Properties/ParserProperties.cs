using System;
using System.Collections.Generic;
using System.Linq;
using CfLcd.Nano;
using CfLcd.Nano.Tests;
using CsCheck;
using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace CfLcd.Desktop.Tests;

[TestClass]
public class ParserProperties
{
    private static readonly Gen<byte[]> Packets = Gen.Select(Gen.Int[0x40, 0xFF], Gen.Byte.Array[0, 22], (type, data) =>
    {
        byte[] body = [(byte)type, (byte)data.Length, .. data];
        int crc = Nano.Simulator.Checksums.OfPacket(body);
        return (byte[])[.. body, (byte)crc, (byte)(crc >> 8)];
    });

    // Half the noise is made to look like a header.
    private static readonly Gen<byte[]> Noise = Gen.OneOf(Gen.Byte, Gen.Byte[0, 22]).Array[0, 30];

    [TestMethod]
    public void RecoversEveryPacketFromAnyChunkingAndAnyNoise() =>
        Gen.Select(Gen.Select(Noise, Packets).Array[0, 8], Noise, Gen.Int[1, 40].Array[1, 5]).Check(1000, input =>
        {
            var (parts, tail, chunks) = input;
            byte[] stream = [.. parts.SelectMany(part => part.Item1.Concat(part.Item2)), .. tail];
            CollectionAssert.AreEqual(parts.Select(part => Hex.Of(part.Item2)).ToList(), Parse(stream, chunks, new LinkCounters()));
        });

    // Each skip costs at most one CRC of 24 bytes, and the ring never grows, so counting skips bounds the time.
    [TestMethod]
    public void LooksAtEachByteAsAPacketsStartOnlyOnce()
    {
        byte[] falseHeaders = [.. Enumerable.Range(0, 100_000).Select(index => (byte)(index % 2 == 0 ? 0x41 : 22))];
        LinkCounters counts = new();
        Assert.IsEmpty(Parse(falseHeaders, [1, 7], counts));
        Assert.AreEqual(falseHeaders.Length, counts.Get(LinkCounter.BytesSkipped));
    }

    private static List<string> Parse(byte[] stream, int[] chunks, LinkCounters counts)
    {
        List<string> found = [];
        ByteRing ring = new(Packet.MaxLength + 2);
        Packet packet = new();
        for (int at = 0, turn = 0; at < stream.Length || ring.Count > 0; turn++)
        {
            for (int count = Math.Min(chunks[turn % chunks.Length], ring.Bytes.Length - ring.Count); count > 0 && at < stream.Length; count--)
            {
                ring.Add(stream[at++]);
            }

            while (PacketParser.TryTake(ring, packet, at == stream.Length, counts))
            {
                found.Add(Hex.Of(packet.Bytes, packet.Length + Packet.Overhead));
            }
        }

        return found;
    }
}
