using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>An IPv4 address. Left and Right move from digit to digit; Up and Down step by that digit, within 0 to 255.</summary>
    public sealed class AddressItem : EditorItem
    {
        private const int LastDigit = 11;

        private int _value;
        private int _old;
        private int _digit;

        /// <summary>Makes the item.</summary>
        /// <param name="label">Its text.</param>
        /// <param name="value">The address to start with, such as <c>192.168.1.50</c>.</param>
        public AddressItem(string label, string value)
            : base(label)
        {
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

        /// <summary>The address, with its first part in the highest byte.</summary>
        public int Value
        {
            get => _value;
            set
            {
                _value = value;
                Revision++;
            }
        }

        private protected override bool IsModified => Value != _old;

        /// <summary>Returns the address with dots, such as <c>192.168.1.50</c>.</summary>
        public override string ToString() => Part(0) + "." + Part(1) + "." + Part(2) + "." + Part(3);

        internal override int DrawValue(Screen screen, int column, int row, int width)
        {
            int cells = 3;
            for (int part = 0; part < 4; part++)
            {
                cells += Numbers.CountDigits(Part(part), 1);
            }

            if (cells > width)
            {
                return 0;
            }

            Draw(screen, column + width - cells, row, 1);
            return cells;
        }

        internal override bool Open()
        {
            _old = Value;
            _digit = 0;
            return true;
        }

        private protected override bool Adjust(int direction, int repeats)
        {
            int part = _digit / 3;
            int change = Numbers.Clamp(Part(part) + (direction * (_digit % 3 == 0 ? 100 : _digit % 3 == 1 ? 10 : 1)), 0, 255) - Part(part);
            Value += change << (24 - (8 * part));
            return change != 0;
        }

        private protected override void Restore() => Value = _old;

        private protected override void Move(int direction) => _digit = Numbers.Clamp(_digit + direction, 0, LastDigit);

        private protected override int DrawEditor(Screen screen)
        {
            Draw(screen, 0, 1, 3);
            return _digit + (_digit / 3);
        }

        private int Part(int index) => (Value >> (24 - (8 * index))) & 0xFF;

        private void Draw(Screen screen, int column, int row, int minDigits)
        {
            for (int part = 0; part < 4; part++)
            {
                column = screen.WriteNumber(column, row, Part(part), minDigits: minDigits);
                if (part < 3)
                {
                    screen.Write(column++, row, '.');
                }
            }
        }
    }
}
