using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class KeyTrackerTests
    {
        [TestMethod]
        public void APollDoesNotRepeatAPressThatWasReported()
        {
            KeyTracker tracker = Make(out EventQueue events);
            tracker.TakeReport(Key.Up, isPress: true);
            tracker.TakeReport(Key.Up, isPress: false);
            Poll(tracker, Key.None, pressed: Key.Up | Key.Left, released: Key.Up | Key.Left);
            Assert.AreEqual("+Up -Up +Left -Left", QueuedEvents.Take(events));
            Poll(tracker, Key.None, pressed: Key.Up, released: Key.Up);
            Assert.AreEqual("+Up -Up", QueuedEvents.Take(events));
        }

        [TestMethod]
        public void AReportThatCrossesAPollIsNotRepeatedByTheNext()
        {
            KeyTracker tracker = Make(out EventQueue events);
            tracker.BeginPoll();
            tracker.TakeReport(Key.Enter, isPress: true);
            tracker.TakeReport(Key.Enter, isPress: false);
            tracker.TakePoll(Key.None, Key.None, Key.None);
            Poll(tracker, Key.None, pressed: Key.Enter, released: Key.Enter);
            Assert.AreEqual("+Enter -Enter", QueuedEvents.Take(events));
        }

        [TestMethod]
        public void ALateReportOfWhatAPollFoundIsDropped()
        {
            KeyTracker tracker = Make(out EventQueue events);
            Poll(tracker, Key.Down, pressed: Key.Down, released: Key.None);
            tracker.TakeReport(Key.Down, isPress: true);
            Assert.AreEqual("+Down", QueuedEvents.Take(events));
        }

        [TestMethod]
        public void AReleaseAloneStandsForALostPress()
        {
            KeyTracker tracker = Make(out EventQueue events);
            tracker.TakeReport(Key.Cancel, isPress: false);
            Assert.AreEqual("+Cancel -Cancel", QueuedEvents.Take(events));
        }

        [TestMethod]
        public void TheReleaseOfAKeyHeldThroughALossIsNoNewPress()
        {
            KeyTracker tracker = Make(out EventQueue events);
            tracker.TakeReport(Key.Right, isPress: true);
            tracker.NoteLoss();
            events.Release(Key.All);
            tracker.TakeReport(Key.Right, isPress: false);
            Assert.AreEqual("+Right -Right", QueuedEvents.Take(events));
        }

        [TestMethod]
        public void AKeyThatWasReleasedAndIsDownWasPressedTwice()
        {
            KeyTracker tracker = Make(out EventQueue events);
            Poll(tracker, Key.Up, pressed: Key.Up, released: Key.Up);
            Assert.AreEqual("+Up -Up +Up", QueuedEvents.Take(events));
        }

        private static KeyTracker Make(out EventQueue events)
        {
            events = new EventQueue(new LinkCounters());
            return new KeyTracker(events);
        }

        private static void Poll(KeyTracker tracker, Key down, Key pressed, Key released)
        {
            tracker.BeginPoll();
            tracker.TakePoll(down, pressed, released);
        }
    }
}
