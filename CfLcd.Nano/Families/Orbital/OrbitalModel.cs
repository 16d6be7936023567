namespace CfLcd.Nano
{
    /// <summary>The Matrix Orbital models that share the LK202-25's commands. An LK has an LCD, and a VK a vacuum fluorescent display.</summary>
    public enum OrbitalModel
    {
        /// <summary>20x2, with 6 outputs.</summary>
        Lk202 = 0,

        /// <summary>20x2, with 6 outputs.</summary>
        Vk202 = 1,

        /// <summary>16x2, with 7 outputs.</summary>
        Lk162 = 2,

        /// <summary>16x2, with 7 outputs.</summary>
        Vk162 = 3,

        /// <summary>20x4, with 6 outputs.</summary>
        Lk204 = 4,

        /// <summary>20x4, with 6 outputs.</summary>
        Vk204 = 5,

        /// <summary>40x2, with 7 outputs.</summary>
        Lk402 = 6,

        /// <summary>40x2, taken to have 7 outputs.</summary>
        Vk402 = 7,

        /// <summary>40x4, with 6 outputs.</summary>
        Lk404 = 8,

        /// <summary>40x4, taken to have 6 outputs.</summary>
        Vk404 = 9,

        /// <summary>The LK204-7T-1U: 20x4, with seven keys of its own, and three LEDs on its 6 outputs. The top left key is Cancel.</summary>
        Lk204SevenKeys = 10,
    }
}
