namespace CfLcd.Nano
{
    /// <summary>Polls a user's display for the keys that are down.</summary>
    internal sealed class CustomKeypad : Keypad
    {
        private const int PollMs = 20;

        private readonly CustomProtocol _protocol;
        private readonly KeyTracker _tracker;

        public CustomKeypad(CustomProtocol protocol)
        {
            _protocol = protocol;
            _tracker = new KeyTracker(protocol.Events);
            DueAt = 0;
        }

        public override bool PollKeys(long now)
        {
            LcdStatus status = _protocol.ReadKeys(out Key down);
            DueAt = status == LcdStatus.NotSupported ? ForwardClock.Never : now + (PollMs * 1000);
            if (status == LcdStatus.Ok)
            {
                _tracker.TakePoll(down & Key.All, pressed: Key.None, released: Key.None);
                AnsweredAt = now;
            }

            return true;
        }
    }
}
