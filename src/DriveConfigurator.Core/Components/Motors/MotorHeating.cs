using DriveConfigurator.Core.Mechanics;

namespace DriveConfigurator.Core.Components.Motors;

/// <summary>Which share of the peak load heats a motor. Its windings average the load only over a short cycle.</summary>
/// <param name="Duty">The service.</param>
/// <param name="Train">For the losses of slow steps; null where they are not yet known.</param>
internal readonly record struct MotorHeating(Duty Duty, RigidTrain? Train = null)
{
    /// <summary>Hours: the ten minutes that IEC 60034-1 takes for a cycle of periodic duty.</summary>
    public const double LongestCycle = 10.0 / 60;

    // Rule of thumb: the share of its cooling that a motor keeps when its own fan stands still.
    private const double CoolingAtRest = 1.0 / 3;

    public bool IsCycleLong => Duty.CycleTime > LongestCycle * (1 + 1e-9);

    /// <summary>For a motor that is stated. A cycle of unknown length is taken as short, and the motor warns where that matters.</summary>
    public double RatedShare => LoadCycle.HeaviestRms(Duty, LongestCycle, CurrentIn);

    /// <summary>For a motor that is to be chosen: the heaviest step, unless the cycle is known to be short.</summary>
    public double SizingShare => Duty.CycleTime is null || IsCycleLong ? HeaviestShare : RmsShare;

    /// <summary>Over the whole cycle.</summary>
    public double RmsShare => LoadCycle.HeaviestRms(Duty, double.PositiveInfinity, CurrentIn);

    /// <summary>The <see cref="RatedShare"/> of a motor that only its own fan cools.</summary>
    public double SelfCooledShare
    {
        get
        {
            MotorHeating heating = this;
            return IsCycleLong
                ? LoadCycle.HeaviestRms(Duty, LongestCycle, step => heating.CurrentIn(step) / Math.Sqrt(CoolingIn(step)))
                : RmsShare / Math.Sqrt(LoadCycle.HeaviestMean(Duty, double.PositiveInfinity, CoolingIn));
        }
    }

    public double HeaviestShare => Greatest(weakenings: 0);

    /// <summary>What the breakdown torque must cover. Above the nominal speed that falls with the square of the speed.</summary>
    public double BreakdownShare => Greatest(weakenings: 1);

    private static double CoolingIn(LoadStep step) => CoolingAtRest + (1 - CoolingAtRest) * Math.Min(1, step.Speed);

    // Above its nominal speed a motor's field is weakened, so the same torque takes more current. At rest, friction helps to hold.
    private double CurrentIn(LoadStep step) =>
        step.Torque * Math.Max(1, step.Speed) / (step.Speed > 0 ? Train?.Losses.ShareAt(step.Speed) ?? 1 : 1);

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
