namespace CfLcd.Nano
{
    /// <summary>A family's way of reading keys, as the scheduler sees it. This base is a module that has none.</summary>
    internal class Keypad
    {
        /// <summary>When <see cref="Attend"/> is next wanted.</summary>
        public long DueAt = ForwardClock.Never;

        /// <summary>Does what has come due. Returns true if it started a transfer, which ends in <see cref="FinishPoll"/>.</summary>
        public virtual bool Attend(long now) => false;

        /// <summary>Takes the answer to a poll.</summary>
        public virtual void FinishPoll()
        {
        }

        /// <summary>Looks for key changes that may have gone unheard: after connecting, and once in each check.</summary>
        public virtual void PollSoon()
        {
        }

        /// <summary>Called as the link is lost, before held keys are released.</summary>
        public virtual void NoteLoss()
        {
        }
    }
}
