namespace CfLcd.Nano
{
    /// <summary>A family's way of reading keys, as the scheduler sees it. This base is a module that has none.</summary>
    internal class Keypad
    {
        /// <summary>A tap made during an outage this long is still delivered. After a longer one it could confirm what the user no longer sees.</summary>
        public const int GlitchUs = 3_000_000;

        /// <summary>When <see cref="PollKeys"/> is next wanted.</summary>
        public long DueAt = ForwardClock.Never;

        /// <summary>When the latest question about keys that has been answered was asked. A held key is known only to have been down then.</summary>
        public long AnsweredAt = ForwardClock.LongAgo;

        /// <summary>Whether the module will be asked for its keys again. If not, they come only unasked.</summary>
        public virtual bool IsPollPlanned => DueAt != ForwardClock.Never;

        /// <summary>Whether an answer lists the keys that are down. If not, it shows only that the module is there.</summary>
        public virtual bool ConfirmsHeldKeys => true;

        /// <summary>Whether the last transfer was a poll that found nothing, on a link where nothing comes unasked.</summary>
        public virtual bool CanRepeat => false;

        /// <summary>Does what has come due. Returns true if it started a transfer, which ends in <see cref="FinishPoll"/>.</summary>
        public virtual bool PollKeys(long now) => false;

        /// <summary>Starts that poll again, if nothing else has been sent since.</summary>
        public virtual void RepeatPoll(long now)
        {
        }

        public virtual RepeatedPollResult FinishRepeat() => RepeatedPollResult.Differs;

        /// <summary>Takes the answer to a poll.</summary>
        public virtual void FinishPoll()
        {
        }

        /// <summary>
        /// Called as the module answers a probe, to drop the taps that it has kept for too long. Returns true if it
        /// started a transfer, which ends in <see cref="FinishPoll"/>.
        /// </summary>
        public virtual bool Resume(long now) => false;

        /// <summary>Looks for key changes that may have gone unheard, as the check does once in each pass.</summary>
        public virtual void PollSoon()
        {
        }

        /// <summary>Called as the link is lost, before held keys are released.</summary>
        public virtual void NoteLoss()
        {
        }
    }
}
