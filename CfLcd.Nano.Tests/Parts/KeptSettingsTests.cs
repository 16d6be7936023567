using nanoFramework.TestFramework;

namespace CfLcd.Nano.Tests
{
    [TestClass]
    public class KeptSettingsTests
    {
        [TestMethod]
        public void AnyNumberAreSentOnceEachInTheOrderOfTheirIds()
        {
            KeptSettings settings = new(new object(), new WorkSignal());
            string expected = string.Empty;
            for (int id = 0; id < 50; id++)
            {
                Keep(settings, id * 7 % 50, 1);
                expected += " " + id + "=1";
            }

            Assert.AreEqual(expected.Trim(), TakeAll(settings));
            Assert.AreEqual(string.Empty, TakeAll(settings));
        }

        [TestMethod]
        public void OnlyTheLatestValueIsSentAndOnlyIfItIsNew()
        {
            KeptSettings settings = new(new object(), new WorkSignal());
            Keep(settings, 3, 10);
            Keep(settings, 3, 20);
            Assert.AreEqual("3=20", TakeAll(settings));
            Keep(settings, 3, 20);
            Assert.AreEqual(string.Empty, TakeAll(settings));
        }

        [TestMethod]
        public void ARestartBringsBackAllButThoseSentOnce()
        {
            KeptSettings settings = new(new object(), new WorkSignal());
            Keep(settings, 0, 5, SettingPolicy.SentOnce);
            Keep(settings, 1, 6, SettingPolicy.Restored);
            Keep(settings, 2, 7, SettingPolicy.Refreshed);
            Assert.AreEqual("0=5 1=6 2=7", TakeAll(settings));
            settings.Restore();
            Assert.AreEqual("1=6 2=7", TakeAll(settings));
        }

        private static void Keep(KeptSettings settings, int id, int value, SettingPolicy policy = SettingPolicy.Refreshed) =>
            settings.Keep(settings.FindOrAdd(id), new Message(2).Begin(1, value), policy);

        private static string TakeAll(KeptSettings settings)
        {
            string sent = string.Empty;
            for (KeptSetting setting = KeptSettings.FindPending(settings.First); setting != null; setting = KeptSettings.FindPending(setting.Next))
            {
                sent += " " + setting.Id + "=" + setting[0];
                setting.NoteSent();
            }

            return sent.Trim();
        }
    }
}
