namespace DriveConfigurator.Core.Designs;

/// <summary>What the drive turns, by rising shock.</summary>
internal enum DrivenMachine
{
    BeltConveyor,
    Fan,
    CentrifugalPump,
    Agitator,
    Generator,
    HeavyConveyor,
    Mixer,
    MachineTool,
    GearPump,
    Extruder,
    Kiln,
    Hoist,
    Saw,
    PistonPump,
    BallMill,
    Crusher,
    HammerMill,
    Shredder,
    Press,
}

/// <summary>What follows from the kind of machine. The classes are this project's; makers' lists differ by one either way.</summary>
internal static class DrivenMachines
{
    public static Shock Shock(this DrivenMachine machine) => machine switch
    {
        <= DrivenMachine.Generator => Abstractions.Shock.Uniform,
        <= DrivenMachine.Kiln => Abstractions.Shock.Light,
        <= DrivenMachine.BallMill => Abstractions.Shock.Moderate,
        _ => Abstractions.Shock.Heavy,
    };

    /// <summary>Whether its torque rises from nothing with the square of the speed.</summary>
    public static bool IsCentrifugal(this DrivenMachine machine) => machine is DrivenMachine.Fan or DrivenMachine.CentrifugalPump;
}
