using DriveConfigurator.Core.Designs;
using DriveConfigurator.Core.Rating;

namespace DriveConfigurator.Core.Pipeline.Reviewing;

/// <summary>The greatest momentary torque that a drive's parts may bear.</summary>
internal static class PeakLimit
{
    private const double GreatestRatio = 1000;

    public static bool Counts(Finding finding) => finding.Check.Criterion.IsMomentary;

    /// <summary>The drive with another peak stated; null where that cannot be rated.</summary>
    public static DriveResult? With(DriveResult result, StatedPeak peak, Func<Design, DriveResult?> rate) =>
        rate(result.Design.With(DesignKeys.Load, LoadKeys.PeakTorque, peak)) is { Drive.Transients: not null } variant ? variant : null;

    /// <summary>Its value is the torque at the output in N·m.</summary>
    /// <param name="stated">A drive that was rated <see cref="With"/> some peak.</param>
    /// <param name="rate">Rates a variant.</param>
    public static LoadLimit Of(DriveResult stated, Func<Design, DriveResult?> rate)
    {
        (double peak, double least) = (stated.Drive.Transients!.Peak, stated.Drive.Transients.LeastPeak);
        var range = new Bounds(least, Math.Max(peak, GreatestRatio * least));
        return new LimitSearch(peak, stated, range, torque => With(stated, new StatedPeak(null, torque), rate)).Find(Counts);
    }
}
