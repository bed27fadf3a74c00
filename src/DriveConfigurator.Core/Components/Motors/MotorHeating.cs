using DriveConfigurator.Core.Mechanics;

namespace DriveConfigurator.Core.Components.Motors;

/// <summary>Which share of the peak load heats a motor. Its windings average the load only over a short cycle.</summary>
/// <param name="Duty">The service.</param>
/// <param name="Train">For the losses of slow steps; null where they are not yet known.</param>
internal readonly record struct MotorHeating(Duty Duty, RigidTrain? Train = null)
{
    /// <summary>Hours: the ten minutes that IEC 60034-1 takes for a cycle of periodic duty.</summary>
    public const double LongestCycle = 10.0 / 60;

    public bool IsCycleLong => Duty.CycleTime > LongestCycle * (1 + 1e-9);

    /// <summary>For a motor that is stated. A cycle of unknown length is taken as short, and the motor warns where that matters.</summary>
    public double RatedShare => LoadCycle.HeaviestRms(Duty, LongestCycle, CurrentIn);

    /// <summary>For a motor that is to be chosen: the heaviest step, unless the cycle is known to be short.</summary>
    public double SizingShare => Duty.CycleTime is null || IsCycleLong ? HeaviestShare : RmsShare;

    /// <summary>Over the whole cycle.</summary>
    public double RmsShare => LoadCycle.HeaviestRms(Duty, double.PositiveInfinity, CurrentIn);

    public double HeaviestShare => Greatest(weakenings: 0);

    /// <summary>What the breakdown torque must cover. Above the nominal speed that falls with the square of the speed.</summary>
    public double BreakdownShare => Greatest(weakenings: 1);

    // Above its nominal speed a motor's field is weakened, so the same torque takes more current. At rest, friction helps to hold.
    private double CurrentIn(LoadStep step) =>
        step.Torque * Math.Max(1, step.Speed) / (step.Speed > 0 ? Train?.EfficiencyShareAt(step.Speed) ?? 1 : 1);

    private double Greatest(int weakenings)
    {
        double greatest = 1;
        foreach (LoadStep step in Duty.Spectrum)
        {
            greatest = Math.Max(greatest, CurrentIn(step) * Math.Pow(Math.Max(1, step.Speed), weakenings));
        }

        return greatest;
    }
}
