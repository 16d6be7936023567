namespace CfLcd.Nano
{
    /// <summary>A family's way of reading keys, as the scheduler sees it. The base class stands for a module with no keys.</summary>
    internal class Keypad
    {
        /// <summary>Taps made during an outage up to this long are delivered. After a longer one, a tap could confirm something that is no longer showing.</summary>
        public const int GlitchUs = 3_000_000;

        /// <summary>When <see cref="PollKeys"/> is next wanted.</summary>
        public long DueAt = ForwardClock.Never;

        /// <summary>When the last answered key poll was sent. A held key is only known to have been down at that time.</summary>
        public long AnsweredAt = ForwardClock.LongAgo;

        /// <summary>Whether the module will be asked for its keys again. If not, they come only unasked.</summary>
        public virtual bool IsPollPlanned => DueAt != ForwardClock.Never;

        /// <summary>Whether an answer lists the keys that are down. If not, it shows only that the module is there.</summary>
        public virtual bool ConfirmsHeldKeys => true;

        /// <summary>Whether the last transfer was a poll that found nothing, on a link where nothing comes unasked.</summary>
        public virtual bool CanRepeat => false;

        /// <summary>Does what has come due. Returns true if it started a transfer, which ends in <see cref="FinishPoll"/>.</summary>
        public virtual bool PollKeys(long now) => false;

        /// <summary>Sends the last key poll again. Call only while <see cref="CanRepeat"/> is true.</summary>
        public virtual void RepeatPoll(long now)
        {
        }

        public virtual RepeatedPollResult FinishRepeat() => RepeatedPollResult.Differs;

        /// <summary>Takes the answer to a poll.</summary>
        public virtual void FinishPoll()
        {
        }

        /// <summary>
        /// Called as the module answers a probe, to drop the taps that it has buffered for too long. Returns true
        /// if it started a transfer, which ends in <see cref="FinishPoll"/>.
        /// </summary>
        public virtual bool Resume(long now) => false;

        /// <summary>Schedules a poll for key changes whose reports may have been lost. The check calls this once in each pass.</summary>
        public virtual void PollSoon()
        {
        }

        /// <summary>Called as the link is lost, before held keys are released.</summary>
        public virtual void NoteLoss()
        {
        }
    }
}
