using System;

namespace CfLcd.Nano
{
    /// <summary>A parameter's name as a number: loading a string literal would allocate on nanoCLR.</summary>
    internal enum Name
    {
        Value, Column, Row, Width, Text, Decimals, MinDigits, Slot, Rows, Percent, Data,
        Address, BaudRate, Pin, Mode, Index, Length, Seconds, Command, Key, Code, Step, Period, Link, Pulse, Columns, GlyphWidth,
        RunCost, Milliseconds, Steps, Model, Fans, Delay, PulsesPerTurn, Legend,
    }

    /// <summary>Argument checks that allocate only when they throw.</summary>
    internal static class Argument
    {
        public static int InRange(int value, int min, int max, Name name)
        {
            if (value < min || value > max)
            {
                throw new ArgumentOutOfRangeException(Spell(name), Spell(name) + " must be " + min + " to " + max + ", not " + value + ".");
            }

            return value;
        }

        public static int UpTo(int value, int max, Name name) => InRange(value, 0, max, name);

        public static void NotNull(object? value, Name name)
        {
            if (value == null)
            {
                throw new ArgumentNullException(Spell(name));
            }
        }

        public static void Length(byte[] array, int min, int max, Name name)
        {
            NotNull(array, name);
            if (array.Length < min || array.Length > max)
            {
                throw new ArgumentException(Spell(name) + " must hold " + min + " to " + max + " bytes, not " + array.Length + ".");
            }
        }

        private static string Spell(Name name) => name switch
        {
            Name.Column => "column",
            Name.Row => "row",
            Name.Width => "width",
            Name.Text => "text",
            Name.Decimals => "decimals",
            Name.MinDigits => "minDigits",
            Name.Slot => "slot",
            Name.Rows => "rows",
            Name.Percent => "percent",
            Name.Data => "data",
            Name.Address => "address",
            Name.BaudRate => "baudRate",
            Name.Pin => "pin",
            Name.Mode => "mode",
            Name.Index => "index",
            Name.Length => "length",
            Name.Seconds => "seconds",
            Name.Command => "command",
            Name.Key => "key",
            Name.Code => "code",
            Name.Step => "step",
            Name.Period => "period",
            Name.Link => "link",
            Name.Pulse => "pulse",
            Name.Columns => "columns",
            Name.GlyphWidth => "glyphWidth",
            Name.RunCost => "runCost",
            Name.Milliseconds => "milliseconds",
            Name.Steps => "steps",
            Name.Model => "model",
            Name.Fans => "fans",
            Name.Delay => "delay",
            Name.PulsesPerTurn => "pulsesPerTurn",
            Name.Legend => "legend",
            _ => "value",
        };
    }
}
