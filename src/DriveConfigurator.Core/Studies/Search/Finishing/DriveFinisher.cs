using DriveConfigurator.Core.Components.Gears;
using DriveConfigurator.Core.Components.Housings;
using DriveConfigurator.Core.Components.Motors;
using DriveConfigurator.Core.Designs;
using DriveConfigurator.Core.Pipeline;
using DriveConfigurator.Core.Rating;
using DriveConfigurator.Core.Studies.Search.Briefs;
using DriveConfigurator.Core.Studies.Search.Stages;
using DriveConfigurator.Core.Studies.Search.Trains;
using DriveConfigurator.Core.Studies.ShaftDesign;

namespace DriveConfigurator.Core.Studies.Search.Finishing;

/// <summary>A train with its shafts and couplings. It may still fail.</summary>
/// <param name="Train">As it was finished, after any stage was made larger.</param>
/// <param name="Result">Its design is the finished one.</param>
/// <param name="First">The result of the train as the search found it.</param>
internal sealed record FinishedDrive(Train Train, DriveResult Result, DriveResult First)
{
    public bool IsSound => Result.Verdict == Verdict.Pass;
}

/// <summary>Completes a train as a designer would: draws its shafts, and mends what the real losses and mountings make fail.</summary>
internal sealed class DriveFinisher(Brief brief, SearchMonitor monitor)
{
    private const int MostRounds = 6, MostCandidates = 400;

    // For what a wider face adds to the span.
    private const double Reserve = 1.01;

    public FinishedDrive Finish(Train train)
    {
        Design design = Handed(brief.Design);
        DriveResult result = Draw(design, train, stiffer: 0), first = result;
        (int stiffer, bool hasTurned) = (0, false);
        for (int round = 0; round < MostRounds && Fails(result, _ => true); round++)
        {
            if (!hasTurned && Turned(design, train, result) is { } turned) (design, hasTurned) = (turned, true);
            else if (Mended(train, result) is { } mended) train = mended;
            else if (stiffer == 0 && train.Stages.Any(stage => IsWeak(result, stage) && stage.Space.Place.HasShaftBefore)) stiffer = 2;
            else break;
            result = Draw(design, train, stiffer);
        }

        result = CouplingChoice.Fill(brief, WithShaftSteels(result));
        var drive = new FinishedDrive(train, result, first);
        monitor.AddDrive(drive.IsSound);
        return drive;
    }

    private static bool Fails(DriveResult result, Func<Finding, bool> which) =>
        result.Findings.Any(finding => !finding.Check.Passes && finding.Component.Kind != EntryKind.Coupling && which(finding));

    private static bool IsWeak(DriveResult result, ChosenStage stage) => Fails(result, finding =>
        (finding.Component.ParentId ?? finding.Component.Id) == stage.Space.Place.Entry.Id
            && !Clashes.Made(finding.Check));

    private DriveResult Draw(Design design, Train train, int stiffer)
    {
        design = design.With(brief.Motor.Id, brief.Motor.Values.With(train.Motor.Values));
        foreach (ChosenStage stage in train.Stages)
        {
            ComponentEntry entry = design.Component(stage.Space.Place.Entry.Id);
            design = design.With(entry.Id, stage.Candidate.Values.With(entry.Values));
        }

        return new ShaftDesigner(brief.Pipeline).Complete(design, stiffer).Result;
    }

    // Teeth on a shaft that the brief states are rated in its steel, so the design says so where the brief leaves theirs open.
    private DriveResult WithShaftSteels(DriveResult result)
    {
        Design design = result.Design;
        foreach ((int i, ComponentEntry entry) in result.Design.Components.Index())
        {
            bool isOpen = !brief.Design.Component(entry.Id).Values.Keys.OfType<MaterialKey>().Any();
            if (isOpen && ShaftSteel.Restated(entry, result.Geometry, i) is { } values) design = design.With(entry.Id, values);
        }

        return ReferenceEquals(design, result.Design) ? result : brief.Pipeline.Check(design);
    }

    // A wheel and the next pinion of the same hand push against each other, which spares their shaft's bearings.
    private Design Handed(Design design)
    {
        Hand? before = null;
        foreach (ComponentEntry entry in brief.Stages.Select((_, i) => brief.Stage(i)))
        {
            bool isHelical = entry.Type is GearStageType { IsHelical: true } type && !entry.Values.Has(type.Part)
                && !design.Search.Get(SearchKeys.StockOnly);
            Hand hand = entry.Values.Find(StageKeys.Hand) ?? (before == Hand.Right ? Hand.Left : Hand.Right);
            if (isHelical && brief.Resolve(entry)?.Lacks is not []) design = design.With(entry.Id, entry.Values.With(StageKeys.Hand, hand));
            before = isHelical ? design.Component(entry.Id).Values.Get(StageKeys.Hand) : null;
        }

        return design;
    }

    // After a right-angle stage, the next shaft may lie across the input shaft until that stage points another way.
    private Design? Turned(Design design, Train train, DriveResult result)
    {
        if (!Fails(result, finding => Clashes.IsClash(finding.Check))) return null;
        ComponentEntry[] after = [.. train.Stages.Select(stage => design.Component(stage.Space.Place.Entry.Id))
            .SkipWhile(entry => result.Find(entry.Id)!.Layout is not { Driven.Axis.Radial: > 1e-9 }).Skip(1)
            .Where(entry => entry.Type is GearStageType && !entry.Values.Has(StageKeys.Direction)
            && !entry.Values.Get(GearStageKeys.Coaxial))];
        return after.Length == 0 ? null : ((double[])[180, 90, 270])
            .Select(degrees => after.Aggregate(design,
            (turned, entry) => turned.With(entry.Id, entry.Values.With(StageKeys.Direction, degrees))))
            .FirstOrDefault(turned => !Fails(Draw(turned, train, 0), finding => Clashes.IsClash(finding.Check)));
    }

    private Train? Mended(Train train, DriveResult result)
    {
        Train mended = train;
        foreach (ChosenStage stage in train.Stages.Where(stage => IsWeak(result, stage)))
        {
            if (Stronger(stage, result) is not { } stronger) return null;

            // Identical stages share their candidate, and change together.
            mended = mended with { Stages = [.. mended.Stages.Select(other => other.Candidate == stage.Candidate ? other with { Candidate = stronger } : other)] };
        }

        if (Fails(result, finding => finding.Component.Kind == EntryKind.Motor))
        {
            double peak = result.Links.First().Output!.Value.Power.Kilowatts * brief.Duty.PeakOverRated;
            // A worm takes more to start, and at low speed, than the motor was chosen for.
            double lacking = result.Links.First().Checks.Where(check => !check.Criterion.IsLimit && check.Criterion != BrakeEntry.Holds)
                .Select(check => check.Margin).Append(1).Min();
            double needed = lacking < 1 ? train.Motor.Power / lacking : 0;
            MotorOffer larger = MotorChoice.For(brief, peak, needed)
                .MinBy(offer => Math.Abs(offer.Speed - train.Motor.Speed))!;
            if (larger.Power > train.Motor.Power) mended = mended with { Motor = larger with { Score = train.Motor.Score } };
        }

        return ReferenceEquals(mended, train)
            ? null
            : mended with { Score = mended.Motor.Score + mended.Stages.Sum(stage => stage.Candidate.Score) };
    }

    // The next candidate of the same ratio that passes under the real flow, on the real shafts.
    private StageCandidate? Stronger(ChosenStage stage, DriveResult result)
    {
        ComponentResult[] links = [.. result.Links];
        int at = Array.FindIndex(links, link => link.Id == stage.Space.Place.Entry.Id);
        if (links[at].Input is not { } input) return null;
        (var before, var after) = (links[at - 1].Shape, links.ElementAtOrDefault(at + 1)?.Shape);
        CandidateRater rater = stage.Space.NewRater((before?.MountingOf(before.Output), after?.MountingOf(after.Input)))
            .At(input.Times(before is null ? 1 : Reserve));
        (StageCandidate? stronger, StageCandidate weak, int tried) = (null, stage.Candidate, 0);
        for (int position = 0; stronger is null && tried < MostCandidates && stage.Series.At(position, rater) is { } candidate; position++)
        {
            if (candidate.Score < weak.Score || candidate == weak
                || (before is not null && candidate.Measures.CenterDistance < weak.Measures.CenterDistance))
            {
                continue;
            }
            tried++;
            if (StageCandidate.Passes(candidate.Margin(rater))) stronger = candidate;
        }

        monitor.Add(rater.Rated, 0);
        return stronger;
    }
}
