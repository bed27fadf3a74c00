namespace DriveConfigurator.Core.Mechanics;

/// <summary>A stop by the brake on the motor's shaft, under one torque of the load.</summary>
/// <param name="Load">R in N·m at the output: positive where the load resists, and negative where it hangs and is lowered.</param>
/// <param name="Passed">The share of the load's torque that reaches the brake: e, or 1 / η while power still flows to the load.</param>
/// <param name="Deceleration">α in rad/s² at the motor. At 0 or less the load runs away.</param>
/// <param name="Peak">N·m at the output.</param>
internal sealed record BrakedStop(double Load, double Passed, double Deceleration, double Peak)
{
    /// <summary>As for a direct start: the brake's torque comes at once.</summary>
    public const double Surge = 1.5;

    /// <summary>Whether the load pushes against a stage that locks, so that its energy arrives as a blow which no formula gives.</summary>
    public bool Jams => Passed == 0;

    public static BrakedStop Of(RigidTrain train, double brake, double motorInertia, double loadInertia, double load)
    {
        double i = train.Ratio;
        double DecelerationWith(double passed) => (brake + load * passed / i) / (motorInertia + loadInertia * passed / (i * i));

        double passed = train.Losses.Back;
        if (load > loadInertia * DecelerationWith(passed) / i) passed = 1 / train.Efficiency;

        double deceleration = DecelerationWith(passed);
        double peak = Math.Abs(load - Surge * loadInertia * Math.Max(0, deceleration) / i);
        return new BrakedStop(load, passed, deceleration, Math.Max(train.LoadTorque, peak));
    }
}
