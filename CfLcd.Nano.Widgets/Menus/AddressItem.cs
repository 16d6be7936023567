using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>An IPv4 address. Left and Right move from digit to digit; Up and Down step by that digit, within 0 to 255.</summary>
    public sealed class AddressItem : SettingItem
    {
        private const int DigitCount = 12;

        /// <summary>Makes the item.</summary>
        /// <param name="label">Its text.</param>
        /// <param name="value">The address to start with, such as <c>192.168.1.50</c>.</param>
        public AddressItem(string label, string value)
            : base(label, int.MinValue, int.MaxValue)
        {
            Value = 0;
            int parts = 0;
            int part = -1;
            foreach (char c in ((value ?? throw new ArgumentNullException(nameof(value))) + ".").ToCharArray())
            {
                if (c == '.' && part >= 0)
                {
                    Value = (Value << 8) | part;
                    parts++;
                    part = -1;
                    continue;
                }

                part = c >= '0' && c <= '9' ? ((part < 0 ? 0 : part) * 10) + c - '0' : 256;
                if (part > 255)
                {
                    break;
                }
            }

            if (parts != 4 || part != -1)
            {
                throw new ArgumentException("'" + value + "' is not four numbers from 0 to 255 with dots between.");
            }
        }

        /// <summary>The address that shows, with any edit in progress. Its first part is the highest byte, as in <see cref="SettingItem.Committed"/>.</summary>
        public int Value
        {
            get => Current;
            set => Current = value;
        }

        /// <inheritdoc/>
        protected override int PartCount => DigitCount;

        /// <summary>Returns the address with dots, such as <c>192.168.1.50</c>.</summary>
        public override string ToString() => Octet(0) + "." + Octet(1) + "." + Octet(2) + "." + Octet(3);

        /// <inheritdoc/>
        public override void WriteValue(TextLine value) => Write(value, minDigits: 1);

        /// <inheritdoc/>
        protected override void WriteEditor(TextLine value)
        {
            Write(value, minDigits: 3);
            value.Cursor = Part + (Part / 3);
        }

        /// <inheritdoc/>
        protected override bool Adjust(int direction, int repeats)
        {
            int octet = Part / 3;
            int change = Numbers.Clamp(Octet(octet) + (direction * (Part % 3 == 0 ? 100 : Part % 3 == 1 ? 10 : 1)), 0, 255) - Octet(octet);
            Value += change << (24 - (8 * octet));
            return change != 0;
        }

        private int Octet(int index) => (Value >> (24 - (8 * index))) & 0xFF;

        private void Write(TextLine line, int minDigits)
        {
            for (int octet = 0; octet < 4; octet++)
            {
                line.AddNumber(Octet(octet), minDigits: minDigits);
                if (octet < 3)
                {
                    line.Add('.');
                }
            }
        }
    }
}
