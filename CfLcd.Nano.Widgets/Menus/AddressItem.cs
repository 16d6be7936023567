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
            : base(label, int.MinValue, int.MaxValue) => Set(value);

        /// <summary>The address that shows, with any edit in progress. Its first part is the highest byte, as in <see cref="SettingItem.Committed"/>.</summary>
        public int Value
        {
            get => Current;
            set => Current = value;
        }

        /// <summary>The <see cref="SettingItem.Committed"/> address with dots, such as <c>192.168.1.50</c>. This allocates.</summary>
        public string CommittedText => Format(Committed);

        /// <inheritdoc/>
        protected override int PartCount => DigitCount;

        /// <summary>Changes the address, as setting <see cref="Value"/> does. This allocates.</summary>
        /// <param name="value">Four numbers with dots between.</param>
        public void Set(string value) => Value = Parse(value);

        /// <summary>Returns the address with dots, such as <c>192.168.1.50</c>.</summary>
        public override string ToString() => Format(Value);

        /// <inheritdoc/>
        public override void WriteValue(TextLine value) => Write(value, minDigits: 1);

        internal static string Format(int address) => OctetOf(address, 0) + "." + OctetOf(address, 1) + "." + OctetOf(address, 2) + "." + OctetOf(address, 3);

        internal static bool TryParse(string text, out int address)
        {
            address = 0;
            int parts = 0;
            int part = -1;
            foreach (char c in (text + ".").ToCharArray())
            {
                if (c == '.' && part >= 0)
                {
                    address = (address << 8) | part;
                    parts++;
                    part = -1;
                    continue;
                }

                part = c >= '0' && c <= '9' ? ((part < 0 ? 0 : part) * 10) + c - '0' : 256;
                if (part > 255)
                {
                    return false;
                }
            }

            return parts == 4;
        }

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

        private static int Parse(string value) => TryParse(value ?? throw new ArgumentNullException(nameof(value)), out int address)
            ? address
            : throw new ArgumentException("'" + value + "' is not four numbers from 0 to 255 with dots between.");

        private static int OctetOf(int address, int index) => (address >> (24 - (8 * index))) & 0xFF;

        private int Octet(int index) => OctetOf(Value, index);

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
