using System;

namespace CfLcd.Nano.Simulator
{
    // Glyph banks, bars and digits. The manual does not show the factory banks, so these are stand-ins:
    // a medium digit is its ROM digit in both rows.
    public sealed partial class SimulatedLk202
    {
        private readonly byte[] _banks = new byte[5 * 64];
        private int _loadedBank;

        private void FillFactoryBanks()
        {
            for (int slot = 0; slot < 8; slot++)
            {
                for (int row = 0; row < 8; row++)
                {
                    // Slots 0 to 3 grow from the left and 4 to 7 from the right.
                    int dots = (1 << ((slot % 4) + 1)) - 1;
                    _banks[64 + (slot * 8) + row] = (byte)(slot < 4 ? dots << (4 - slot) : dots);
                    _banks[128 + (slot * 8) + row] = (byte)(row >= 7 - slot ? 0x1F : 0);
                }
            }

            // The last slot stands in for a full cell, which the European ROM lacks.
            Array.Copy(_banks, 128 + 56, _banks, 64 + 56, 8);
        }

        private bool SaveGlyph(int bank, byte[] command, int at)
        {
            if (bank > 4)
            {
                return false;
            }

            byte[] glyphs = Bytes.Slice(_banks, bank * 64, 64);
            bool isValid = GlyphDefinition.TryApply(Bytes.From(command, at), GlyphWidth, glyphs);
            Array.Copy(glyphs, 0, _banks, bank * 64, 64);
            return isValid;
        }

        private bool Load(int bank, int columns)
        {
            _loadedBank = bank;
            for (int i = 0; i < 64; i++)
            {
                Glass.GlyphMemory[i] = (byte)(_banks[(bank * 64) + i] & columns);
            }

            return true;
        }

        // A drawing whose bank is not loaded counts as invalid.
        private bool Draw(int code, byte[] command)
        {
            switch (code)
            {
                case 78:
                    _loadedBank = 0;
                    return GlyphDefinition.TryApply(Bytes.From(command, 2), GlyphWidth, Glass.GlyphMemory);
                case 192 when command[2] <= 4:
                    return Load(command[2], 0x1F);
                case 104:
                    return Load(1, 0x1F);
                case 115 or 118:
                    return Load(2, code == 118 ? 0x1F : 0x0C);
                case 109:
                    return Load(3, 0x1F);
                case 111 when _loadedBank == 3 && command[2] == 1 && command[3] >= 1 && command[3] <= 20 && command[4] <= 9:
                    Glass.Put(command[3] - 1, 0, '0' + command[4]);
                    Glass.Put(command[3] - 1, 1, '0' + command[4]);
                    return true;
                case 124 when _loadedBank == 1 && command[2] >= 1 && command[2] <= 20 && command[3] is 1 or 2 && command[4] <= 1 && command[5] <= 100:
                    for (int left = command[5], column = command[2] - 1; left > 0; left -= 5, column += command[4] == 0 ? 1 : -1)
                    {
                        Glass.Put(column, command[3] - 1, left >= 5 ? 7 : left - 1 + (4 * command[4]));
                    }

                    return true;
                case 61 when _loadedBank == 2 && command[2] >= 1 && command[2] <= 20 && command[3] <= 32:
                    for (int row = 1, left = command[3]; row >= 0; row--, left -= 8)
                    {
                        Glass.Put(command[2] - 1, row, left <= 0 ? ' ' : left >= 8 ? 7 : left - 1);
                    }

                    return true;
                default:
                    return false;
            }
        }
    }
}
