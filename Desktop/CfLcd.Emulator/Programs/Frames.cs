// Sends each workload's frames back to back, by the driver and then by a plain one, and prints the microseconds a frame.
using System;
using CfLcd.Nano;

string[][] workloads = Workloads.Rows();
LcdModule lcd = Open.Module();
int rows = lcd.Screen.Rows;
lcd.Flush();
Time("driver", lcd.Screen.WriteRow, () => lcd.Flush());
lcd.Dispose();

PlainDriver plain = new(lcd.Screen.Columns);
Time("plain", (row, text, _) => plain.WriteRow(row, text), () => LcdStatus.Ok);

void Time(string name, RowWriter write, Finisher finish)
{
    foreach (string[] texts in workloads)
    {
        long start = 0;
        for (int first = 0; first < texts.Length; first += rows)
        {
            for (int row = 0; row < rows; row++)
            {
                write(row, texts[first + row], Alignment.Left);
            }

            if (finish() != LcdStatus.Ok)
            {
                throw new InvalidOperationException("A frame did not arrive.");
            }

            // The first frame only sets the scene.
            start = first == 0 ? DateTime.UtcNow.Ticks : start;
        }

        Console.WriteLine(name + " " + ((DateTime.UtcNow.Ticks - start) / 10 / ((texts.Length / rows) - 1)));
    }
}

internal delegate void RowWriter(int row, string text, Alignment alignment);

internal delegate LcdStatus Finisher();
