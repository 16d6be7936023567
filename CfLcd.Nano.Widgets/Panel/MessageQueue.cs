using System;

namespace CfLcd.Nano.Widgets
{
    /// <summary>
    /// The messages that wait for a panel, by priority and then oldest first. It is a linked list of
    /// the messages, so it is never full. Any thread may call.
    /// </summary>
    internal sealed class MessageQueue
    {
        public PanelMessage? First;

        /// <summary>Returns false if it was there already.</summary>
        public bool Add(PanelMessage message)
        {
            lock (this)
            {
                if (message.Queue == this)
                {
                    return false;
                }

                message.JoinQueue(message.Queue == null ? this : throw new InvalidOperationException("The message is waiting on another panel."));
                PanelMessage? outranked = First;
                while (outranked != null && outranked.Priority >= message.Priority)
                {
                    outranked = outranked.Next;
                }

                message.LinkTo(outranked);
                PanelMessage? before = FindBefore(outranked);
                if (before == null)
                {
                    First = message;
                }
                else
                {
                    before.LinkTo(message);
                }

                return true;
            }
        }

        public bool Remove(PanelMessage message)
        {
            lock (this)
            {
                if (message.Queue != this)
                {
                    return false;
                }

                PanelMessage? before = FindBefore(message);
                if (before == null)
                {
                    First = message.Next;
                }
                else
                {
                    before.LinkTo(message.Next);
                }

                message.LinkTo(null);
                message.JoinQueue(null);
                return true;
            }
        }

        private PanelMessage? FindBefore(PanelMessage? message)
        {
            PanelMessage? before = null;
            for (PanelMessage? each = First; each != message; each = each!.Next)
            {
                before = each;
            }

            return before;
        }
    }
}
