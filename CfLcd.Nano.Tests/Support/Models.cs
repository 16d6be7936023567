using CfLcd.Nano.Simulator;

namespace CfLcd.Nano.Tests
{
    /// <summary>The simulator and the driver for each name that a <see cref="Rig"/> takes.</summary>
    internal static class Models
    {
        public static SimulatedModule Simulate(string name, IClock clock, string version)
        {
            Wiring wiring = name.IndexOf("i2c") > 0 ? Wiring.I2c : Wiring.Serial;
            return name switch
            {
                "cfa533" or "cfa533-i2c" => new SimulatedCfa533(clock, wiring, version),
                "cfa631" => new SimulatedCfa631(clock, version),
                "cfa633" => new SimulatedCfa533(clock, wiring, version ?? SimulatedCfa533.Cfa633Version),
                "cfa635" => new SimulatedCfa635(clock, version),
                "xes635" => new SimulatedCfa635(clock, version ?? SimulatedCfa635.LaterXes635Version),
                "cfa735" => new SimulatedCfa635(clock, version ?? SimulatedCfa635.Cfa735Version),
                "cfa632" or "cfa634" => new SimulatedCfa632(clock, name == "cfa634"),
                _ when name.IndexOf("hd44780") == 0 => Hd44780Models.Simulate(name, clock),
                _ => new SimulatedLk202(clock, OrbitalModelOf(name), wiring),
            };
        }

        public static LcdModule Open(string name, SimulatedModule module, IClock clock) => name switch
        {
            "cfa533-i2c" => new Cfa533(module.I2cLink, clock),
            "cfa533" => new Cfa533(module.SerialLink, clock),
            "cfa631" => new Cfa631(module.SerialLink, clock),
            "cfa633" => new Cfa633(module.SerialLink, clock),
            "cfa635" => new Cfa635(module.SerialLink, clock),
            "xes635" => new Xes635(module.SerialLink, clock),
            "cfa735" => new Cfa735(module.SerialLink, clock),
            "cfa632" => new Cfa632(module.SerialLink, clock),
            "cfa634" => new Cfa634(module.SerialLink, clock),
            "lk202" => new Lk202(module.SerialLink, clock),
            "lk202-i2c" => new Lk202(module.I2cLink, clock),
            "vk202" => new Vk202(module.SerialLink, clock),
            _ when module is SimulatedHd44780 => new Hd44780(module.I2cLink, module.Columns, module.Rows, clock),
            _ => new MatrixOrbital(OrbitalModelOf(name), module.SerialLink, clock),
        };

        private static OrbitalModel OrbitalModelOf(string name) => name switch
        {
            "lk202" or "lk202-i2c" => OrbitalModel.Lk202,
            "vk202" => OrbitalModel.Vk202,
            "lk162" => OrbitalModel.Lk162,
            "vk162" => OrbitalModel.Vk162,
            "lk204" => OrbitalModel.Lk204,
            "vk204" => OrbitalModel.Vk204,
            "lk204-7t" => OrbitalModel.Lk204SevenKeys,
            "lk402" => OrbitalModel.Lk402,
            "vk402" => OrbitalModel.Vk402,
            "lk404" => OrbitalModel.Lk404,
            "vk404" => OrbitalModel.Vk404,
            _ => throw new System.ArgumentException("There is no model " + name),
        };
    }
}
