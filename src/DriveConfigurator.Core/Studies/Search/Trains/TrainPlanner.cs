using DriveConfigurator.Core.Components.Chains;
using DriveConfigurator.Core.Components.Gears;
using DriveConfigurator.Core.Designs;
using DriveConfigurator.Core.Geometry;
using DriveConfigurator.Core.Studies.Search.Briefs;
using DriveConfigurator.Core.Studies.Search.Stages;

namespace DriveConfigurator.Core.Studies.Search.Trains;

/// <summary>Finds the best trains of a brief. Coaxial stages are searched once for each centre distance that they may share.</summary>
internal sealed class TrainPlanner
{
    /// <summary>A shared centre distance is tried up to this many times the least that works.</summary>
    public const double WidestTie = 2;

    private readonly Brief brief;
    private readonly SearchMonitor monitor;
    private readonly Objective objective;
    private readonly StagePlace[] places;
    private readonly StageTie[] ties;
    private readonly StageTable?[] tables;
    private readonly MotorOffer[] motors;
    private readonly Dictionary<double, (TrainSearch Search, double Floor)?> searches = [];

    public TrainPlanner(Brief brief, Corrections corrections, Objective objective, Depth depth, SearchMonitor monitor)
    {
        (this.brief, this.objective, this.monitor) = (brief, objective, monitor);
        Flows = new TrainFlows(brief, corrections);
        motors = [.. Flows.Motors.Select(offer => offer.Scored(objective))];
        ties = [.. brief.Stages.Select((_, i) => TieOf(i))];
        places = IsInReach ? [.. brief.Stages.Select((_, i) => PlaceOf(i, corrections, depth))] : [];
        tables = new StageTable?[places.Length];
    }

    public TrainFlows Flows { get; }

    public bool IsInReach => Flows.Speeds.Concat(Flows.Ratios).Append(Flows.Output).All(range => range.Min <= range.Max);

    /// <summary>Whether the last search ran to its end.</summary>
    public bool HasFinished { get; private set; }

    /// <summary>A stage for which nothing passes, where the last search found no train for that reason.</summary>
    public StageSpace? EmptySpace { get; private set; }

    /// <exception cref="OperationCanceledException">The search must stop, and has no train yet.</exception>
    public Train? Best(IReadOnlyList<Train>? unlike = null)
    {
        HasFinished = true;
        if (!IsInReach) return null;
        (Train? best, double least) = (null, double.PositiveInfinity);
        double? wanted = objective.Goal == Goal.SpeedError ? brief.Demand.Speed : null;
        double Miss(Train train) => wanted is { } rpm ? Math.Round(Math.Abs(train.OutputSpeed / rpm - 1), 11) : 0;
        foreach (double distance in TiedDistances().TakeWhile(distance => !(distance > WidestTie * least)))
        {
            if (best is not null && places[0].Depth != Depth.Sketch && monitor.MustStop)
            {
                HasFinished = false;
                break;
            }

            if (SearchAt(distance) is not var (search, floor)) continue;
            if (best is not null && floor >= best.Score && Miss(best) == 0) break;
            Train? train = wanted is { } speed
                ? search.Nearest(speed, unlike)
                : search.Best(best?.Score ?? double.PositiveInfinity, unlike);
            HasFinished &= train?.IsProven ?? search.HasFinished;
            if (train is null || (best is not null && (Miss(train), train.Score).CompareTo((Miss(best), best.Score)) >= 0)) continue;
            (best, least, EmptySpace) = (train, Math.Min(least, distance), null);
            if (double.IsNaN(distance)) break;
        }

        return best is null ? null : best with { IsProven = HasFinished };
    }

    private bool IsTied(int stage) => ties[stage].IsCoaxial || (stage + 1 < ties.Length && ties[stage + 1].IsCoaxial);

    private bool IsMade(int stage) => brief.Stage(stage) is { Type: GearStageType type } entry && !entry.Values.Has(type.Part)
        && !places[stage].IsStockOnly && brief.Resolve(entry)?.Lacks is not [];

    // NaN stands for none.
    private double[] TiedDistances()
    {
        int[] tied = [.. Enumerable.Range(0, places.Length).Where(IsTied)];
        if (!tied.Any(IsMade)) return [double.NaN];
        foreach (StagePlace place in tied.Select(stage => places[stage]))
        {
            if ((place.Entry.Values.Find(GearStageKeys.CenterDistance)
                ?? StatedStage.Of(place, Settings.Empty)?.Measures.CenterDistance) is { } given)
            {
                return [given];
            }
        }

        double[] rounds = GearRanges.Rounds(new GearRanges(places[tied.First(IsMade)]).Sizes[0]).Distances;
        return [.. RoundSizes.Between(rounds, 0, brief.Design.Limits.Find(LimitKeys.CenterDistance) ?? double.MaxValue / 2)];
    }

    private (TrainSearch Search, double Floor)? SearchAt(double distance)
    {
        if (searches.TryGetValue(distance, out (TrainSearch, double)? known)) return known;

        // The slow end carries the most, so it is the first to show that nothing passes.
        var own = new StageTable[places.Length];
        double floor = motors.Min(offer => offer.Score);
        foreach (int stage in Enumerable.Range(0, places.Length).Reverse().OrderByDescending(IsTied))
        {
            bool isOwn = IsTied(stage) && IsMade(stage);
            own[stage] = isOwn
                ? TableOf(places[stage] with { TiedDistance = distance }, true)
                : tables[stage] ??= TableOf(places[stage], IsMade(stage));
            if (!own[stage].HasAny)
            {
                EmptySpace = own[stage].Space;
                return searches[distance] = null;
            }

            // The least that a stage can score at a tied distance grows with that distance.
            CandidateRater rater = own[stage].Space.NewRater().At(places[stage].Speeds.Max);
            floor += isOwn
                ? own[stage].Space.Series.Min(series => series.At(0, rater)?.Score ?? double.PositiveInfinity)
                : own[stage].LeastScore;
        }

        EmptySpace = null;
        return searches[distance] = (new TrainSearch(new TrainProblem(motors, own, ties, Flows.Output), monitor), floor);
    }

    private StageTable TableOf(StagePlace place, bool isMade)
    {
        monitor.Report($"rating candidates for {place.Entry.Id}");
        bool isOpenChain = place.Entry.Type is ChainType && brief.Resolve(place.Entry)?.Lacks is not [];
        StageSpace space = isMade ? new GearPairSpace(place) : isOpenChain ? new ChainSpace(place) : new ProposedSpace(place, monitor);
        return StageTable.Of(space, monitor);
    }

    private StageTie TieOf(int stage)
    {
        bool IsGears(int i) => i >= 0 && brief.Stage(i).Type is GearStageType;
        if (!IsGears(stage)) return default;
        int first = Enumerable.Range(0, stage + 1).First(IsGears);
        bool isCoaxial = IsGears(stage - 1) && brief.Stage(stage).Values.Get(GearStageKeys.Coaxial);
        bool sharesShaft = IsGears(stage - 1) && brief.Stages[stage] - brief.Stages[stage - 1] == 2
            && brief.IsShaft(brief.Stages[stage] - 1);
        return new StageTie(
            first < stage && brief.Design.Search.Get(SearchKeys.IdenticalStages) ? first : null,
            isCoaxial,
            sharesShaft && !isCoaxial && brief.IsShaft(brief.Stages[stage] + 1)
                && !brief.Stage(stage - 1).Values.Get(GearStageKeys.Internal));
    }

    private StagePlace PlaceOf(int stage, Corrections corrections, Depth depth)
    {
        (Bounds input, Bounds output, Bounds ratios) = (Flows.Speeds[stage], Flows.Speeds[stage + 1], Flows.Ratios[stage]);
        Allowance allowance = corrections[brief.Stage(stage).Id];
        Duty duty = corrections.PeakFactor is { } peak ? brief.Duty with { PeakFactor = peak } : brief.Duty;
        return new StagePlace(brief.Pipeline, brief.Design, duty, brief.Stage(stage), objective)
        {
            Power = Flows.Powers[stage],
            Ratios = new Bounds(Math.Max(ratios.Min, input.Min / output.Max), Math.Min(ratios.Max, input.Max / output.Min)),
            Speeds = input,
            OutputSpeeds = output,
            OnlySpeeds = stage == 0 ? [.. motors.Select(offer => offer.Speed).Where(input.Contains)] : [],
            Allowance = allowance with { LeastRoot = Math.Max(allowance.LeastRoot, RootOnMotor(stage)) },
            Depth = depth,
            HasShaftBefore = brief.IsShaft(brief.Stages[stage] - 1),
            HasShaftAfter = brief.IsShaft(brief.Stages[stage] + 1),
            DriverMounting = MountingOf(ties[stage].Copies ?? stage),
        };
    }

    // A driver that directly follows the motor goes over the motor's shaft, unless the brief has no shafts and so leaves that open.
    private double RootOnMotor(int stage)
    {
        double? stated = brief.Motor.Values.Find(MotorKeys.ShaftDiameter);
        bool hasShafts = Enumerable.Range(0, brief.Design.Components.Count).Any(brief.IsShaft);
        if (brief.Stages[stage] != 1 || (stated is null && !hasShafts)) return 0;

        return ShaftRoom.OverMotorShaft(stated ?? motors.Max(offer => offer.Part?.Value(MotorKeys.ShaftDiameter.Name)) ?? 0);
    }

    // The driver's place in the reducer's layout, while the faces and the bearings are still guesses.
    private Mounting? MountingOf(int stage)
    {
        if (brief.Stage(stage).Type is not GearStageType || !brief.IsShaft(brief.Stages[stage] - 1)) return null;

        double Face(int i)
        {
            double rpm = Math.Sqrt(Flows.Speeds[i + 1].Min * Flows.Speeds[i + 1].Max);
            return brief.Stage(i).Type is GearStageType ? ShaftRoom.Face(Math.Cbrt(Flow.Of(Flows.Powers[i], rpm).Torque.NewtonMetres)) : 0;
        }

        // A coaxial stage's middle wall ends the bay.
        int planes = stage + 1 < ties.Length && ties[stage + 1].IsCoaxial ? stage + 1 : ties.Length;
        Bay bay = ReducerLayout.BayOf(Enumerable.Range(0, planes).Select(Face), ShaftRoom.Gap, stage);
        double offset = Math.Round(bay.OutputAt!.Value - bay.Length / 2, 9);
        return new Mounting(1, ShaftRoom.Span(bay.Length), Math.Abs(offset)) { IsTowardTorque = offset < 0, IsIntegral = true };
    }
}
