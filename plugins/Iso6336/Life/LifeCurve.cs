namespace DriveConfigurator.Plugins.Iso6336;

/// <summary>A life factor against load cycles: straight lines on log-log axes, which end at 1e10 cycles.</summary>
internal sealed class LifeCurve
{
    private const double EndCycles = 1e10;

    private static readonly LifeCurve Pitting = new((1e5, 1.6), (5e7, 1));
    private static readonly LifeCurve LimitedPitting = new((6e5, 1.6), (1e7, 1.3), (1e9, 1));
    private static readonly LifeCurve BrittlePitting = new((1e5, 1.3), (2e6, 1));
    private static readonly LifeCurve DuctileRoot = new((1e4, 2.5), (3e6, 1));
    private static readonly LifeCurve HardenedRoot = new((1e3, 2.5), (3e6, 1));
    private static readonly LifeCurve BrittleRoot = new((1e3, 1.6), (3e6, 1));
    private static readonly double LogDefaultFloor = Math.Log(IsoOptions.LifeFactorFloor.Default);

    private readonly LoadCycles[] knees;
    private readonly double[] logFactors;

    private LifeCurve(params (double Cycles, double Factor)[] points)
    {
        knees = [.. points.Select(point => point.Cycles).Append(EndCycles).Select(count => new LoadCycles(count, Math.Log(count)))];
        logFactors = [.. points.Select(point => Math.Log(point.Factor))];
        Description = string.Join(", ", points.Select(point => $"{point.Factor} at {point.Cycles:0e0}")) + ", life_factor_floor at 1e10";
    }

    /// <summary>Where the curve bends, from its static end to 1e10.</summary>
    public ReadOnlySpan<LoadCycles> Knees => knees;

    public string Description { get; }

    /// <summary>The life factor at its static end.</summary>
    public double Top => Math.Exp(logFactors[0]);

    /// <summary>ZNT (ISO 6336-2).</summary>
    public static LifeCurve OfFlank(MaterialGroup group, Settings options) =>
        group is MaterialGroup.NT or MaterialGroup.GG ? BrittlePitting : options.Get(IsoOptions.LimitedPitting) ? LimitedPitting : Pitting;

    /// <summary>YNT (ISO 6336-3).</summary>
    public static LifeCurve OfRoot(MaterialGroup group) => group switch
    {
        MaterialGroup.Eh or MaterialGroup.IF => HardenedRoot,
        MaterialGroup.NT or MaterialGroup.GG => BrittleRoot,
        _ => DuctileRoot,
    };

    public static double LogFloor(Settings options) =>
        options.TryGet(IsoOptions.LifeFactorFloor, out double floor) ? Math.Log(floor) : LogDefaultFloor;

    public double At(LoadCycles cycles, double logFloor)
    {
        double log = Math.Clamp(cycles.Log, knees[0].Log, knees[^1].Log);
        int i = 1;
        while (log > knees[i].Log) i++;
        double from = logFactors[i - 1], to = i < logFactors.Length ? logFactors[i] : logFloor;
        return Math.Exp(from + (to - from) * (log - knees[i - 1].Log) / (knees[i].Log - knees[i - 1].Log));
    }

    /// <summary>How far a life factor lies from endurance toward the static end.</summary>
    public ShortLife Toward(double lifeFactor) => new(lifeFactor <= 1 ? 0 : Math.Min(1, Math.Log(lifeFactor) / logFactors[0]));
}
