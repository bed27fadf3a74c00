namespace DriveConfigurator.Core.Mechanics;

/// <summary>
/// The whole drive as one rigid train between the motor and the load. The wheels' own inertia is left out, which keeps the peaks on
/// the safe side. Torques are in N·m, and the load's figures are those at the output.
/// </summary>
/// <param name="Ratio">i.</param>
/// <param name="Losses">From the motor to the load.</param>
/// <param name="LoadTorque">TL, at the spectrum's heaviest step.</param>
/// <param name="RatedTorque">T: the same of the flows that the parts are rated for.</param>
internal sealed record RigidTrain(double Ratio, TrainLosses Losses, double LoadTorque, double RatedTorque)
{
    /// <summary>This project's default for a brake or a backstop that holds the load, with no credit for friction.</summary>
    public const double HoldingSafety = 2;

    /// <summary>η.</summary>
    public double Efficiency => Losses.Running;

    /// <summary>JL in kg·m²; null where it is not stated.</summary>
    public double? LoadInertia { get; init; }

    /// <summary>The load's least torque as a share of TL: negative where it drives in a step of the spectrum.</summary>
    public double LeastShare { get; init; } = 1;

    public bool IsOverhauling { get; init; }

    /// <summary>Whether the load's torque rises from nothing with the square of the speed.</summary>
    public bool IsCentrifugal { get; init; }

    /// <summary>The load's torques at which a start or a stop may be worst: negative where the load drives.</summary>
    public double[] LoadTorques => [LoadTorque, IsOverhauling ? -LoadTorque : LeastShare * LoadTorque];

    /// <summary>L: the load's mean torque at the motor in a run-up. The mean of a parabola is a third of its end.</summary>
    public double RunUpLoad => AtMotor(LoadTorque) / (IsCentrifugal ? 3 : 1);

    /// <summary>A torque of the load as the motor feels it.</summary>
    public double AtMotor(double torque) => torque >= 0 ? torque / (Ratio * Efficiency) : torque * Losses.Back / Ratio;
}
