using DriveConfigurator.Core.Quantities;

namespace DriveConfigurator.Core.Studies.Sizing;

/// <summary>
/// Finds the first value that passes on the way from one end of a range to the other. Safety has steps and can fall again, so
/// halving the whole range could miss it: this marches no further at a time than the margin could have grown, and then halves.
/// </summary>
/// <param name="rate">Rates a value.</param>
/// <param name="steepness">The margin on the load grows no faster than the value to this power, steps aside.</param>
internal sealed class Threshold(Func<double, SizeTrial> rate, double steepness)
{
    // As logarithms. A passing window narrower than the finest stride can be missed.
    private const double FinestStride = 0.005, LimitStride = 0.03, BlindStride = 0.1, LongestStride = 1.4, Precision = 2e-6;

    /// <summary>Of the trials that failed, the one that came nearest; one that could not be judged only if none could.</summary>
    public (double Value, SizeTrial Trial)? Nearest { get; private set; }

    /// <summary>The check that fails just short of the answer; null where the start passes.</summary>
    public Finding? Binding { get; private set; }

    /// <returns>Null where nothing passes. The value is rounded away from the start.</returns>
    public (double Value, SizeTrial Trial)? Find(double start, double end)
    {
        int way = Math.Sign(end - start);
        double failing = start, value = start;
        SizeTrial trial;
        while (!(trial = Rate(value)).Passes)
        {
            if (value == end) return null;
            failing = value;
            value *= Math.Exp(way * Stride(trial));
            if (way * (value - end) >= 0) value = end;
        }

        while (Math.Abs(Math.Log(value / failing)) > Precision)
        {
            double middle = Math.Sqrt(value * failing);
            if (Rate(middle) is { Passes: true } better) (value, trial) = (middle, better);
            else failing = middle;
        }

        // Rounding from the failing side keeps a threshold that is itself a round figure.
        foreach (double rounded in ((double[])[failing, value]).Select(near => way < 0 ? Rounding.Down(near) : Rounding.Up(near))
            .Distinct())
        {
            if ((rounded == value ? trial : rate(rounded)) is { Passes: true } proof) return (rounded, proof);
        }

        return (value, trial);
    }

    private SizeTrial Rate(double value)
    {
        SizeTrial trial = rate(value);
        if (trial.Passes) return trial;

        Binding = trial.Obstacle is null ? trial.Governing : null;
        if (Nearest is not { } nearest || trial.Closeness > nearest.Trial.Closeness) Nearest = (value, trial);
        return trial;
    }

    private double Stride(SizeTrial trial) => trial switch
    {
        { Obstacle: not null } or { LoadMargin: 0 } => BlindStride,
        { LoadMargin: < 1 and var margin } => Math.Clamp(-Math.Log(margin) / steepness, FinestStride, LongestStride),
        _ => LimitStride,
    };
}
