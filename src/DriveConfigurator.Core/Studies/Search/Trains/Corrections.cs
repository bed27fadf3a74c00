using System.Collections.Immutable;
using DriveConfigurator.Core.Components.Housings;
using DriveConfigurator.Core.Pipeline;
using DriveConfigurator.Core.Rating;
using DriveConfigurator.Core.Studies.Search.Stages;

namespace DriveConfigurator.Core.Studies.Search.Trains;

/// <summary>What the next search for a train takes over from finished drives: real efficiencies, reserves, room, and weights.</summary>
internal sealed record Corrections(ImmutableDictionary<string, Allowance> Allowances, StageMeasures LimitWeights)
{
    private const double MoreRoot = 1.15, MoreDistance = 1.1, MoreReserve = 1.03, WeightGrowth = 4;

    public static Corrections None { get; } = new(ImmutableDictionary<string, Allowance>.Empty, default);

    /// <summary>That of a finished drive, whose motor and losses set it; null until there is one.</summary>
    public double? PeakFactor { get; init; }

    public Allowance this[string id] => Allowances.GetValueOrDefault(id) ?? new();

    public Corrections WithEfficiencies(DriveResult result) =>
        result.Links.Aggregate(this with { PeakFactor = result.Duty.PeakFactor }, (corrections, link) =>
            corrections.With(link.Id, known => known with { Efficiency = link.Efficiency }));

    public Corrections WithoutReserves() =>
        Allowances.Keys.Aggregate(this, (corrections, id) => corrections.With(id, known => known with { Reserve = 1 }));

    public Corrections From(DriveResult result, Train train)
    {
        ComponentResult[] links = [.. result.Links];
        Corrections next = WithEfficiencies(result);
        // Teeth that were chosen for too low a peak need no reserve: the next search has the real one.
        bool wasPeakLow = result.Duty.PeakFactor > 1.02 * train.Stages.Select(stage => stage.Space.Place.Duty.PeakFactor).FirstOrDefault();
        bool IsMended(Finding finding) => wasPeakLow && finding is { Check.Criterion.IsMomentary: true, Component.Kind: EntryKind.Stage };
        foreach (IGrouping<string, Finding> faults in result.Findings.Where(finding => !finding.Check.Passes && !IsMended(finding))
            .GroupBy(finding => finding.Component.ParentId ?? finding.Component.Id))
        {
            int at = Array.FindIndex(links, link => link.Id == faults.Key);
            ComponentResult? StageAt(int offset) => links.ElementAtOrDefault(at + offset) is { Layout: not null } stage ? stage : null;
            next = result.Find(faults.Key)!.Kind switch
            {
                EntryKind.Requirements => faults.Aggregate(next, (known, fault) => known.WithLimitWeight(fault.Check.Criterion, train)),

                // A housing that runs hot needs more wall.
                EntryKind.Housing => next.Wider(links.LastOrDefault(link => link.Layout is { IsGearing: true })),
                EntryKind.Shaft => next.ForShaft(faults, StageAt),
                EntryKind.Stage when StageAt(0) is not null => next.ForStage(faults, StageAt),
                _ => next,
            };
        }

        return next;
    }

    // Larger wheels leave more room for a shaft and its bearings, and load them less. One that takes a key bars no bearing's way.
    private Corrections ForShaft(IGrouping<string, Finding> faults, Func<int, ComponentResult?> stageAt)
    {
        bool clashes = faults.Any(fault => Clashes.IsClash(fault.Check));
        bool hasWeakBearing = faults.Any(fault => fault.Component.Kind == EntryKind.Bearing);
        Corrections next = clashes || hasWeakBearing || stageAt(1) is null ? Wider(stageAt(-1)) : this;
        bool isForStageBefore = stageAt(-1) is not null && faults.All(fault => Clashes.IsClash(fault.Check));
        return isForStageBefore ? next : next.Thicker(stageAt(1));
    }

    private Corrections ForStage(IGrouping<string, Finding> faults, Func<int, ComponentResult?> stageAt)
    {
        Corrections next = this;
        if (faults.Any(fault => Clashes.IsClash(fault.Check)))
        {
            next = Wider(stageAt(2) is { Layout.IsGearing: true } following ? following : stageAt(-2) ?? stageAt(0));
        }

        double margin = faults.Where(fault => !Clashes.IsClash(fault.Check))
            .Select(fault => PartRating.LoadMarginOf(fault.Check)).DefaultIfEmpty(1).Min();
        if (margin >= 1) return next;

        return next.With(faults.Key, known => known with { Reserve = known.Reserve * MoreReserve / Math.Max(0.6, margin) });
    }

    private Corrections With(string id, Func<Allowance, Allowance> change) =>
        this with { Allowances = Allowances.SetItem(id, change(this[id])) };

    private Corrections Wider(ComponentResult? stage) => stage?.Layout is not { } layout ? this
        : layout is { IsGearing: true, Driven: { Axis.Radial: < 1e-9, Center.Radial: > 0 } }
            ? With(stage.Id, known => known with { LeastDistance = MoreDistance * layout.Driven.Center.Radial })
            : Thicker(stage);

    private Corrections Thicker(ComponentResult? stage) => stage?.Layout?.Driver is not { } driver ? this
        : With(stage.Id, known => known with { LeastRoot = MoreRoot * Math.Max(known.LeastRoot, ShaftRoom.Under(driver)) });

    // A missed limit adds its measure to the score. The first time, it is weighted so that this adds half of the train's score.
    private Corrections WithLimitWeight(Criterion limit, Train train)
    {
        double Weight(double now, Func<StageMeasures, double> measure) =>
            now > 0 ? WeightGrowth * now : train.Score / 2 / Math.Max(1e-9, train.Stages.Sum(stage => measure(stage.Candidate.Measures)));
        (double mass, double cost, Vector size, _) = LimitWeights;
        if (limit == DriveTotals.MassLimit) mass = Weight(mass, stage => stage.Mass);
        if (limit == DriveTotals.CostLimit) cost = Weight(cost, stage => stage.Cost);
        if (limit == DriveTotals.EnvelopeLimits[0]) size = size with { X = Weight(size.X, stage => stage.Size.X) };
        if (limit == DriveTotals.EnvelopeLimits[1]) size = size with { Y = Weight(size.Y, stage => stage.Size.Y) };
        if (limit == DriveTotals.EnvelopeLimits[2]) size = size with { Z = Weight(size.Z, stage => stage.Size.Z) };
        return this with { LimitWeights = new StageMeasures(mass, cost, size, 0) };
    }
}
