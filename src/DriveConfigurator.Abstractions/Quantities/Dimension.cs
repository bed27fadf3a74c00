namespace DriveConfigurator.Abstractions;

/// <summary>What a number measures. Every number in the contract is in the unit named here.</summary>
public enum Dimension
{
    /// <summary>A pure number.</summary>
    None,
    /// <summary>mm.</summary>
    Length,
    /// <summary>µm: roughness and tooth deviations.</summary>
    Roughness,
    /// <summary>mm².</summary>
    Area,
    /// <summary>Litres.</summary>
    Volume,
    /// <summary>N.</summary>
    Force,
    /// <summary>N·m: torques and bending moments.</summary>
    Torque,
    /// <summary>kW.</summary>
    Power,
    /// <summary>rpm.</summary>
    Speed,
    /// <summary>m/s.</summary>
    Velocity,
    /// <summary>MPa.</summary>
    Stress,
    /// <summary>√MPa: the elastic coefficient.</summary>
    RootStress,
    /// <summary>Hours.</summary>
    Time,
    /// <summary>kg.</summary>
    Mass,
    /// <summary>Degrees.</summary>
    Angle,
    /// <summary>°C.</summary>
    Temperature,
    /// <summary>K: a difference of temperatures.</summary>
    TemperatureRise,
    /// <summary>cSt.</summary>
    Viscosity,
    /// <summary>N/mm.</summary>
    LineLoad,
    /// <summary>N/(mm·µm): tooth stiffness.</summary>
    MeshStiffness,
    /// <summary>kg/m.</summary>
    MassPerLength,
    /// <summary>kg/m³.</summary>
    Density,
    /// <summary>kg·m².</summary>
    Inertia,
    /// <summary>Events a second.</summary>
    Frequency,
    /// <summary>A fraction, which files may write in per cent.</summary>
    Share,

    /// <summary>Seconds: a start or a stop.</summary>
    Duration,
}

/// <summary>The units in which results are shown.</summary>
public enum UnitSystem
{
    /// <summary>mm, N, kW.</summary>
    Si,
    /// <summary>in, lbf, hp.</summary>
    Us,
}
