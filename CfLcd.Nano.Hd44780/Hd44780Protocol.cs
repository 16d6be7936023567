using System;

namespace CfLcd.Nano
{
    /// <summary>The controller's instructions, in 4-bit mode. It is never cleared or turned off, so that a repair does not flicker.</summary>
    internal sealed class Hd44780Protocol : DisplayProtocol
    {
        private const int Home = 0x02;
        private const int MoveRight = 0x06;
        private const int DisplayOn = 0x0C;
        private const int Blink = 0x01;
        private const int Underline = 0x02;
        private const int FourBitsTwoLines = 0x28;
        private const int SetGlyphAddress = 0x40;
        private const int SetAddress = 0x80;

        private const int FourBitsNibble = 0x2;
        private const int EightBitsNibble = 0x3;
        private const int TwoLinesNibble = 0x8;

        private const int SecondLine = 0x40;
        private const int GlyphRows = 8;

        // Its nibbles differ, and swapped they are no address, so neither 8-bit mode nor a slipped nibble reads it back.
        private const int ProbeAddress = 0x43;

        private const int PowerUpMs = 50;

        // Home on the slowest clones, and the first instruction after power-up. Every other is over within two bus bytes.
        private const int SlowInstructionUs = 4100;
        private const int SlowInstructionMs = 5;

        // Starting a run costs 7 bus bytes and a cell 4, so only a gap of one cell is worth sending.
        private const int RunCostInCells = 1;

        private readonly Backpack _backpack;
        private readonly int _columns;
        private int _cursorBits;
        private int _cursorAddress;
        private bool _isWriteOnly;

        public Hd44780Protocol(II2cLink link, int columns, int rows, CharacterRom rom)
            : base(RequireSize(columns, rows), rows, rom, glyphWidth: 5, RunCostInCells)
        {
            _backpack = new Backpack(link, longestRun: columns);
            _columns = columns;
        }

        // The nibbles 3, 3, 3, 2 reach 4-bit mode from 8-bit mode and from either half of a byte.
        public override LcdStatus Connect(int stage)
        {
            switch (stage)
            {
                case 0:
                    _isWriteOnly = false;
                    _cursorBits = 0;
                    LcdStatus status = _backpack.EndPulse(isLit: WantedBacklight > 0);
                    if (status == LcdStatus.Ok)
                    {
                        Wait(PowerUpMs);
                    }

                    return status;

                case 1:
                    _backpack.AddNibble(EightBitsNibble);
                    Wait(SlowInstructionMs);
                    return _backpack.Send();

                case 2:
                    AddSwitchToFourBits();
                    return SendModes();

                default:
                    return LcdStatus.Ok;
            }
        }

        public override LcdStatus WriteRun(int column, int row, byte[] codes, int count) => SendData(SetAddress | AddressOf(column, row), codes, count);

        public override LcdStatus DefineGlyph(int slot, byte[] rows) => SendData(SetGlyphAddress | (slot * GlyphRows), rows, GlyphRows);

        public override LcdStatus SetCursor(int column, int row, CursorStyle style)
        {
            _cursorAddress = AddressOf(column, row);
            _cursorBits = style switch
            {
                CursorStyle.None => 0,
                CursorStyle.Block or CursorStyle.Inverting => Blink,
                CursorStyle.BlockAndUnderline => Blink | Underline,
                _ => Underline,
            };
            _backpack.AddInstruction(SetAddress | _cursorAddress);
            _backpack.AddInstruction(DisplayOn | _cursorBits);
            return _backpack.Send();
        }

        public override LcdStatus SetBacklight(int percent) => _backpack.SetLight(percent > 0);

        public override LcdStatus Check()
        {
            LcdStatus status = _backpack.CheckPower();
            if (status == LcdStatus.Ok)
            {
                status = _isWriteOnly ? RealignBlindly() : CheckAlignment();
            }

            return status == LcdStatus.Ok ? SendModes() : status;
        }

        public override void Close() => _backpack.Close();

        private static int RequireSize(int columns, int rows) => (columns is 16 or 20 && rows is 2 or 4) || (columns == 40 && rows == 2)
            ? columns
            : throw new ArgumentOutOfRangeException(
                columns is 16 or 20 or 40 ? nameof(rows) : nameof(columns),
                "columns and rows must be 16x2, 16x4, 20x2, 20x4 or 40x2, not " + columns + "x" + rows + ".");

        // The third and fourth rows continue the first and second.
        private int AddressOf(int column, int row) => ((row & 1) * SecondLine) + ((row >> 1) * _columns) + column;

        private LcdStatus SendData(int setAddress, byte[] codes, int count)
        {
            _backpack.AddInstruction(setAddress);
            _backpack.AddData(codes, count);
            return _backpack.Send();
        }

        private LcdStatus CheckAlignment()
        {
            _backpack.AddInstruction(SetAddress | ProbeAddress);
            LcdStatus status = _backpack.ReadAddress(out int address);
            if (status != LcdStatus.Ok || (address != ProbeAddress && address != Backpack.Undriven))
            {
                return status == LcdStatus.Ok ? LcdStatus.Garbled : status;
            }

            _backpack.AddEndOfRead();
            _isWriteOnly = address == Backpack.Undriven;
            return _isWriteOnly ? RealignBlindly() : LcdStatus.Ok;
        }

        // A healthy controller would take Connect's first two nibbles as 0x33, which is one line. So 0x38 goes before them.
        private LcdStatus RealignBlindly()
        {
            // After a slip this nibble ends some other instruction, which may be Home.
            _backpack.AddNibble(EightBitsNibble);
            _backpack.AddPause(SlowInstructionUs);
            _backpack.AddNibble(TwoLinesNibble);
            _backpack.AddNibble(EightBitsNibble);
            AddSwitchToFourBits();
            return _backpack.Send();
        }

        private void AddSwitchToFourBits()
        {
            _backpack.AddNibble(EightBitsNibble);
            _backpack.AddNibble(EightBitsNibble);
            _backpack.AddNibble(FourBitsNibble);
        }

        // Noise can change any mode, and none can be read. Home undoes a shift of the whole display.
        private LcdStatus SendModes()
        {
            _backpack.AddInstruction(FourBitsTwoLines);
            _backpack.AddInstruction(DisplayOn | _cursorBits);
            _backpack.AddInstruction(MoveRight);
            _backpack.AddInstruction(Home);
            if (_cursorBits == 0)
            {
                Wait(SlowInstructionMs);
            }
            else
            {
                // A cursor that shows must not sit in the corner until the next Poll.
                _backpack.AddPause(SlowInstructionUs);
                _backpack.AddInstruction(SetAddress | _cursorAddress);
            }

            return _backpack.Send();
        }
    }
}
