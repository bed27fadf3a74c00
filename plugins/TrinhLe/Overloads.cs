namespace DriveConfigurator.Plugins.TrinhLe;

/// <summary>Fits the drive's service factor and its peak into the book's formulas, which know neither.</summary>
internal static class Overloads
{
    /// <summary>The breakdown torque ratio of most 4A motors.</summary>
    public const double UsualPeak = 2.2;

    public static readonly Factor Service = new("Ks", "Service factor")
    {
        Formula = "SF",
        Source = "This project's rule: the book has no such factor, so it applies only where the drive has a service factor",
        LoadKind = LoadFactorKind.Application,
    };

    public static double InRunning(Duty duty, Worksheet sheet) =>
        duty.ServiceFactor is null && !sheet.Options.Has(Service.Key) ? 1 : sheet.Application(Service, duty, 1);

    /// <summary>Kqt, which multiplies the load of the flows.</summary>
    public static double AtPeak(Factor kqt, Duty duty, string assumption, Worksheet sheet)
    {
        if (!sheet.TryPeak(kqt, duty, 1, out double peak)) return sheet.Assumed(kqt, Math.Max(UsualPeak, duty.PeakOverRated), assumption);

        return duty.PeakOverRated == 1 ? peak : sheet.Computed(kqt, peak * duty.PeakOverRated, sheet.Trace
            ?.From((DutyFigures.PeakFactor, peak), ("Tmax / Trms", duty.PeakOverRated)).By("Kp Tmax / Trms"));
    }
}
