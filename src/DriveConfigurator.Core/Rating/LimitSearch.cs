namespace DriveConfigurator.Core.Rating;

/// <summary>
/// Finds how far one load may rise before checks fail, by rating the whole drive again. Every trial serves all sets of checks.
/// A check's use of its capacity is nearly a straight line in the load, so two or three trials find each limit.
/// </summary>
internal sealed class LimitSearch
{
    // A limit is found within twice this share, and on its safe side.
    private const double Precision = 2.5e-4;

    // Past so many straight lines, a check has a step or a bend, and the range is halved instead.
    private const int StraightRounds = 5, MostRounds = 40;

    // Trials times components. It bounds the wait for a very long drive, whose weakest parts come first.
    private const int MostWork = 8000, LeastTrials = 40;

    private readonly Func<double, DriveResult?> rate;
    private readonly Bounds range;
    private readonly Trial start;
    private readonly List<Trial> trials;

    /// <param name="start">A value within the range.</param>
    /// <param name="result">The drive at that value.</param>
    /// <param name="range">Of the values to try; above 0.</param>
    /// <param name="rate">Rates the drive at a value, on any thread; null where it cannot.</param>
    public LimitSearch(double start, DriveResult result, Bounds range, Func<double, DriveResult?> rate)
    {
        (this.start, this.range, this.rate) = (new Trial(start, result), range, rate);
        trials = [this.start];
    }

    public LoadLimit Find(Func<Finding, bool> counts) => Find([counts])[0];

    /// <param name="sets">For each limit, which checks count.</param>
    /// <param name="cancel">Looked at between rounds.</param>
    public LoadLimit[] Find(IReadOnlyList<Func<Finding, bool>> sets, CancellationToken cancel = default)
    {
        int mostTrials = Math.Max(LeastTrials, MostWork / start.Result!.Design.Components.Count);
        for (int round = 0; round < MostRounds && trials.Count < mostTrials; round++)
        {
            cancel.ThrowIfCancellationRequested();
            var wanted = new List<double>();
            foreach (Func<Finding, bool> counts in sets)
            {
                if (Next(counts, round) is { } value && !wanted.Contains(value)) wanted.Add(value);
            }

            if (wanted.Count == 0) break;

            wanted.Sort();
            Add(wanted, Math.Min(wanted.Count, Math.Max(1, (mostTrials - trials.Count) / 4)));
        }

        return [.. sets.Select(LimitOf)];
    }

    /// <summary>The drive at one more value, which later limits then start from too.</summary>
    public DriveResult? Try(double value)
    {
        Add([value], 1);
        return trials.Find(trial => trial.Value == value)!.Result;
    }

    // A demand over what may be: 1 at the limit, and in proportion to the load.
    private static double UseOf(Finding finding) => 1 / PartRating.LoadMarginOf(finding.Check);

    private static double? Crossing(Trial one, Trial other, Func<Finding, bool> counts)
    {
        double? first = null;
        foreach (Finding finding in one.Findings.Where(counts))
        {
            if (other.Find(finding) is not { } twin) continue;

            double slope = (UseOf(twin) - UseOf(finding)) / (other.Value - one.Value);
            double crossing = one.Value + (1 - UseOf(finding)) / slope;
            if (slope > 0 && double.IsFinite(slope) && !(first <= crossing)) first = crossing;
        }

        return first;
    }

    private void Add(List<double> values, int count)
    {
        var rated = new Trial[count];
        if (count == 1) rated[0] = new Trial(values[0], rate(values[0]));
        else Parallel.For(0, count, i => rated[i] = new Trial(values[i], rate(values[i])));

        trials.AddRange(rated);
        trials.Sort((a, b) => a.Value.CompareTo(b.Value));
    }

    // A part that a load leaves unrated does not carry it.
    private bool Passes(Trial trial, Func<Finding, bool> counts) => trial.Result is { } result
        && trial.Findings.All(finding => finding.Check.Passes || !counts(finding))
        && start.Findings.Where(counts).Select(finding => finding.Component).Distinct()
            .All(entry => entry.UnratedBecause is not null || result.Find(entry.Id)?.UnratedBecause is null);

    // The last trial that passes and the first that fails, from the start upward; or downward, where nothing from there on passes.
    private (int Low, int High) Bracket(Func<Finding, bool> counts)
    {
        int low = trials.FindIndex(trials.IndexOf(start), trial => Passes(trial, counts));
        if (low >= 0)
        {
            while (low + 1 < trials.Count && Passes(trials[low + 1], counts)) low++;
        }
        else
        {
            low = trials.FindLastIndex(trial => Passes(trial, counts));
        }

        return (low, low + 1);
    }

    private double? Next(Func<Finding, bool> counts, int round)
    {
        (int low, int high) = Bracket(counts);
        if (low < 0) return Below(counts, round);
        if (high == trials.Count) return Above(counts, round);

        (Trial passing, Trial failing) = (trials[low], trials[high]);
        if (failing.Value <= passing.Value * (1 + 2 * Precision)) return null;

        double? crossing = Crossing(passing, failing, counts);
        if (IsAtLimit(passing, crossing, counts)) return null;

        double next = crossing * (1 - Precision) ?? 0;
        bool isUseful = round < StraightRounds && next > passing.Value * (1 + Precision / 2) && next < failing.Value;
        return isUseful ? next : Math.Sqrt(passing.Value * failing.Value);
    }

    private static bool IsAtLimit(Trial passing, double? crossing, Func<Finding, bool> counts) =>
        crossing <= passing.Value * (1 + 2 * Precision) && passing.Use(counts) > 1 - 4 * Precision;

    private double? Above(Func<Finding, bool> counts, int round)
    {
        Trial top = trials[^1];
        double? crossing = trials.Count > 1 ? Crossing(top, trials[^2], counts) : top.Value / top.Use(counts);
        if (top.Value >= range.Max || (trials.Count > 1 && IsAtLimit(top, crossing, counts))) return null;

        double least = top.Value * (round < StraightRounds ? 1 + Precision : 2);
        return Math.Min(range.Max, Math.Max(least, crossing * (1 - Precision) ?? range.Max));
    }

    private double? Below(Func<Finding, bool> counts, int round)
    {
        Trial bottom = trials[0];
        if (bottom.Value <= range.Min) return null;

        double? crossing = trials.Count > 1 ? Crossing(bottom, trials[1], counts) : bottom.Value / bottom.Use(counts);
        double most = bottom.Value * (round < StraightRounds ? 1 - Precision : 0.5);
        return Math.Max(range.Min, Math.Min(most, crossing * (1 - Precision) ?? range.Min));
    }

    private LoadLimit LimitOf(Func<Finding, bool> counts)
    {
        (int low, int high) = Bracket(counts);
        if (low < 0)
        {
            Trial least = trials.Find(trial => trial.Result is not null)!;
            return new LoadLimit(LimitKind.None, least.Value, least.Result!, least.MostUsed(counts));
        }

        Trial passing = trials[low];
        if (Next(counts, 0) is not null || passing.Value >= range.Max)
        {
            return new LoadLimit(LimitKind.AtLeast, passing.Value, passing.Result!, null);
        }

        // A check with a step is far from its limit just below it.
        bool isStep = high < trials.Count && trials[high].Value <= passing.Value * (1 + 2 * Precision);
        Finding? governing = (isStep ? trials[high].MostUsed(counts) : null) ?? passing.MostUsed(counts);
        return new LoadLimit(LimitKind.Found, passing.Value, passing.Result!, governing);
    }

    private sealed record Trial(double Value, DriveResult? Result)
    {
        public IReadOnlyList<Finding> Findings => Result?.Findings ?? [];

        public Finding? Find(Finding like) => Findings.FirstOrDefault(finding =>
            finding.Check.Criterion.Name == like.Check.Criterion.Name && finding.Check.Member == like.Check.Member
            && finding.Component.Id == like.Component.Id);

        public double Use(Func<Finding, bool> counts) => MostUsed(counts) is { } finding ? UseOf(finding) : 0;

        // A limit that sits at 1 whatever the load, as a bore on its seat does, sets nothing.
        public Finding? MostUsed(Func<Finding, bool> counts)
        {
            Finding? most = null;
            foreach (Finding finding in Findings.Where(counts))
            {
                if (finding.Check is { Criterion.IsLimit: true, Margin: > 1 - 1e-9 and < 1 + 1e-9 }) continue;
                if (most is null || UseOf(finding) > UseOf(most)) most = finding;
            }

            return most;
        }
    }
}
