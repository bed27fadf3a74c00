namespace DriveConfigurator.Plugins.Shared;

/// <summary>
/// Teeth at the drive's peak, for a method that has no rule for it. The stresses are the method's, and so are its limits, raised
/// as far as its own life factors go.
/// </summary>
/// <param name="Peak">Kpeak.</param>
/// <param name="Shock">K: the factor for shock that the stresses of running hold.</param>
/// <param name="PeakOverRated">See <see cref="Duty.PeakOverRated"/>.</param>
internal readonly record struct StaticTeeth(double Peak, double Shock, double PeakOverRated)
{
    /// <summary>Where a method has no life factor for a material: the least that ISO 6336 gives any for a few loads.</summary>
    public const double LeastRootGain = 1.6, LeastFlankGain = 1.3;

    private const string Source = "This project's rule: the method's stress at the peak, against its limit for a few loads";

    private static readonly Criterion Bending = PeakLoad.Bending("σ Kpeak / K", "S Y", Source);
    private static readonly Criterion Contact = PeakLoad.Contact("σ √(Kpeak / K)", "S Z", Source);

    /// <summary>Null where the drive has no peak.</summary>
    public static StaticTeeth? Of(Duty duty, double shock, Worksheet sheet) =>
        sheet.TryPeak(PeakLoad.Kpeak, duty, shock, out double peak) ? new StaticTeeth(peak, shock, duty.PeakOverRated) : null;

    /// <param name="running">The method's check of this gear in running, for its stress and its required safety.</param>
    /// <param name="limit">The material's, with no life factor.</param>
    /// <param name="gain">The life factor for a few loads.</param>
    /// <param name="sheet">The method's.</param>
    public void CheckRoot(Check running, double limit, double gain, Worksheet sheet)
    {
        double stress = running.Demand * PeakOverRated;
        sheet.Check(Bending, running.Member, stress * Peak / Shock, limit * gain, running.Required,
            Terms(stress, limit, ("Y", gain), sheet.Trace));
    }

    /// <inheritdoc cref="CheckRoot"/>
    public void CheckFlank(Check running, double limit, double gain, Worksheet sheet)
    {
        double stress = running.Demand * Math.Sqrt(PeakOverRated);
        sheet.Check(Contact, running.Member, stress * Math.Sqrt(Peak / Shock), limit * gain, running.Required,
            Terms(stress, limit, ("Z", gain), sheet.Trace));
    }

    private Working? Terms(double stress, double limit, Term gain, Trace? trace) => trace
        ?.From(("σ", stress, Dimension.Stress), (PeakLoad.Kpeak, Peak), ("K", Shock), ("S", limit, Dimension.Stress), gain)
        .Noting($"σ is the stress in running, which holds the factor for shock K. {gain.Symbol} is the life factor for a few loads.");
}
