namespace CfLcd.Cli.Targets;

/// <summary>What a Matrix Orbital module's type byte stands for, by other drivers' lists. Codes that those disagree on are left out.</summary>
internal static class OrbitalTypes
{
    public static OrbitalModel? Find(int type) => type switch
    {
        0x34 or 0x5B => OrbitalModel.Lk162,
        0x3B => OrbitalModel.Vk162,
        0x08 or 0x36 or 0x55 => OrbitalModel.Lk202,
        0x0E or 0x37 or 0x56 => OrbitalModel.Vk202,
        0x09 or 0x35 or 0x38 or 0x57 or 0x59 => OrbitalModel.Lk204,
        0x0F or 0x39 or 0x58 or 0x5A => OrbitalModel.Vk204,
        0x2B or 0x2C => OrbitalModel.Lk204SevenKeys,
        0x33 or 0x4B or 0x76 => OrbitalModel.Lk402,
        0x49 or 0x4C => OrbitalModel.Vk402,
        0x0A or 0x31 or 0x71 or 0x73 => OrbitalModel.Lk404,
        0x4A => OrbitalModel.Vk404,
        _ => null,
    };
}
