namespace CfLcd.Nano.Tests
{
    internal static class QueuedEvents
    {
        /// <summary>Empties a queue into words such as <c>+Up -Up online</c>.</summary>
        public static string Take(EventQueue events)
        {
            string text = string.Empty;
            while (events.TryTake(out EventKind kind, out int value))
            {
                text += kind == EventKind.Connection
                    ? value == (int)LcdStatus.Ok ? " online" : " offline"
                    : (kind == EventKind.KeyPressed ? " +" : " -") + Rig.NameOf((Key)value);
            }

            return text.Trim();
        }
    }
}
