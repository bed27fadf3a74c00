namespace DriveConfigurator.Abstractions;

/// <summary>The flow into a component and its service, as terms. <c>explain</c> follows them back to the motor or the load.</summary>
public static class DutyFigures
{
    /// <summary>P.</summary>
    public static Figure Power { get; } = new("power", "P", "Power in", Dimension.Power);

    /// <summary>n.</summary>
    public static Figure Speed { get; } = new("speed", "n", "Speed in", Dimension.Speed);

    /// <summary>T.</summary>
    public static Figure Torque { get; } = new("torque", "T", "Torque in", Dimension.Torque) { Formula = "P / (2π n)" };

    /// <summary>Lh.</summary>
    public static Figure Life { get; } = new("life", "Lh", "Life", Dimension.Time);

    /// <summary>R.</summary>
    public static Figure Reliability { get; } = new("reliability", "R", "Reliability");

    /// <summary>SF: see <see cref="Duty.ServiceFactor"/>.</summary>
    public static Figure ServiceFactor { get; } = new("service_factor", "SF", "Service factor of the drive")
    {
        Formula = "max(1, KA + Δ) fs",
        Source = "This project's rule, from ISO 6336-1's guide values, AGMA's classes of service, and Rossi's factor for starts",
    };

    /// <summary>Kp: see <see cref="Duty.PeakFactor"/>.</summary>
    public static Figure PeakFactor { get; } = new("peak_factor", "Kp", "Peak factor of the drive")
    {
        Source = "This project's rule: one peak for every part, and never less than the shocks give",
    };

    /// <summary>See <see cref="Duty.SlowLossFactor"/>.</summary>
    internal static Figure SlowLossFactor { get; } = new("slow_loss_factor", "kw", "Factor for the losses of slow steps")
    {
        Formula = "the greatest (Ti / Tpeak) η / ηi of the steps",
        Source = "This project's rule: η and ηi are the efficiencies from here to the output, at the nominal speed and at the step's",
    };
}
