namespace System;

/// <summary>As much of the boards' type as the I²C adapter and the virtual board use.</summary>
public readonly ref struct SpanByte(byte[] array, int start, int length)
{
    private readonly Span<byte> _bytes = array.AsSpan(start, length);

    public int Length => _bytes.Length;

    public ref byte this[int index] => ref _bytes[index];

    public static implicit operator SpanByte(byte[] array) => new(array, 0, array.Length);

    public byte[] ToArray() => _bytes.ToArray();
}
