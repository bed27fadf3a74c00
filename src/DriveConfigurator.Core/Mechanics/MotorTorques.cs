using DriveConfigurator.Core.Designs;

namespace DriveConfigurator.Core.Mechanics;

/// <summary>What a motor gives from rest to its rated speed, in N·m. What is null is neither stated nor in its catalog.</summary>
/// <param name="Rated">TN.</param>
/// <param name="Speed">At rated load.</param>
internal sealed record MotorTorques(double Rated, Speed Speed)
{
    /// <summary>This project's defaults for ks and kb. NEMA design B spans 0.7 to 2.75, and 1.75 to 3.</summary>
    public const double UsualStarting = 2.5, UsualBreakdown = 3;

    /// <summary>Rule of thumb: what a converter's current limit gives, over the rated torque.</summary>
    public const double ConverterLimit = 1.5;

    /// <summary>Torque goes with the square of the voltage, and a soft starter is taken to give 70 % of that.</summary>
    private const double SoftShare = 0.5;

    public StartKind Start { get; init; }

    /// <summary>Seconds.</summary>
    public double Ramp { get; init; }

    public double? StartingRatio { get; init; }

    public double? BreakdownRatio { get; init; }

    /// <summary>Jm in kg·m².</summary>
    public double? Inertia { get; init; }

    /// <summary>B; null with no brake.</summary>
    public double? Brake { get; init; }

    /// <summary>ks. A default never exceeds a breakdown torque that is known.</summary>
    public double Starting => StartingRatio ?? Math.Min(UsualStarting, BreakdownRatio ?? UsualStarting);

    /// <summary>kb.</summary>
    public double Breakdown => BreakdownRatio ?? UsualBreakdown;

    /// <summary>All that it can give. A starter is bridged in running, and a converter's limit is a setting.</summary>
    public double Greatest => Math.Max(Starting, Breakdown) * Rated;

    /// <summary>The share of its torques that the starter lets it give.</summary>
    public double VoltageShare => Start == StartKind.Soft ? SoftShare : 1;

    public double AtRest => (Start == StartKind.Vfd ? Math.Min(ConverterLimit, Breakdown) : VoltageShare * Starting) * Rated;

    /// <summary>The most that it gives on average in a run-up.</summary>
    public double Mean => Start == StartKind.Vfd ? AtRest : VoltageShare * (Starting + Breakdown) * Rated / 2;
}
