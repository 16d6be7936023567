// The README's loop, with a handler that changes every cell.
using CfLcd.Nano;

LcdModule lcd = Open.Module();
string[] pages = { new('A', lcd.Screen.Columns), new('B', lcd.Screen.Columns) };
int presses = 0;
lcd.Screen.Write(0, 0, "Boiler 21.5°C");
lcd.KeyPressed += (_, _) =>
{
    string text = pages[presses++ % pages.Length];
    for (int row = 0; row < lcd.Screen.Rows; row++)
    {
        lcd.Screen.WriteRow(row, text);
    }
};
while (true)
{
    lcd.PollFor(100);
}
