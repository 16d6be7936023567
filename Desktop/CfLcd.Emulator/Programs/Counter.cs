// Redraws every row ten times a second, and prints each key.
using System;
using CfLcd.Nano;

LcdModule lcd = Open.Module();
lcd.KeyPressed += (_, key) => Console.WriteLine("key " + (int)key);
for (int turn = 0; ; turn++)
{
    for (int row = 0; row < lcd.Screen.Rows; row++)
    {
        lcd.Screen.WriteRow(row, turn.ToString());
    }

    lcd.PollFor(100);
}
