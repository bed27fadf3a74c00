namespace DriveConfigurator.Core.Mechanics;

/// <summary>
/// The whole drive as one rigid train between the motor and the load. The wheels' own inertia is left out, which keeps the peaks on
/// the safe side. Torques are in N·m, and the load's figures are those at the output.
/// </summary>
/// <param name="Ratio">i.</param>
/// <param name="Efficiency">η.</param>
/// <param name="LoadTorque">TL, at the spectrum's heaviest step.</param>
/// <param name="RatedTorque">T: the same of the flows that the parts are rated for.</param>
internal sealed record RigidTrain(double Ratio, double Efficiency, double LoadTorque, double RatedTorque)
{
    /// <summary>This project's default for a brake or a backstop that holds the load, with no credit for friction.</summary>
    public const double HoldingSafety = 2;

    /// <summary>The shares of the nominal speed at which <see cref="SlowEfficiencies"/> are taken.</summary>
    public static readonly double[] SlowSpeeds = [0.001, 0.01, 0.03, 0.1, 0.2, 0.35, 0.5, 0.75, 1];

    /// <summary>e, while the load drives; 0 where a stage locks.</summary>
    public required double BackEfficiency { get; init; }

    /// <summary>ηs, as the drive breaks away from rest.</summary>
    public required double StartingEfficiency { get; init; }

    /// <summary>As shares of η; null where the drive keeps one speed.</summary>
    public double[]? SlowEfficiencies { get; init; }

    /// <summary>JL in kg·m²; null where it is not stated.</summary>
    public double? LoadInertia { get; init; }

    /// <summary>The least torque that resists, as a share of TL.</summary>
    public double LightestShare { get; init; } = 1;

    public bool IsOverhauling { get; init; }

    /// <summary>Whether the load's torque rises from nothing with the square of the speed.</summary>
    public bool IsCentrifugal { get; init; }

    /// <summary>The load's torques at which a start or a stop may be worst: negative where a hanging load is lowered.</summary>
    public double[] LoadTorques => [LoadTorque, IsOverhauling ? -LoadTorque : LightestShare * LoadTorque];

    /// <summary>L: the load's mean torque at the motor in a run-up. The mean of a parabola is a third of its end.</summary>
    public double RunUpLoad => AtMotor(LoadTorque) / (IsCentrifugal ? 3 : 1);

    /// <summary>A torque of the load as the motor feels it.</summary>
    public double AtMotor(double torque) => torque >= 0 ? torque / (Ratio * Efficiency) : torque * BackEfficiency / Ratio;

    /// <summary>The efficiency at a share of the nominal speed, over η. A worm loses much when it is slow.</summary>
    public double EfficiencyShareAt(double speed) => SlowEfficiencies is null ? 1 : Curve.At(speed, SlowSpeeds, SlowEfficiencies);
}
