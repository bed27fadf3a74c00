using DriveConfigurator.Core.Designs;
using DriveConfigurator.Core.Plugins;
using Found = (DriveConfigurator.Core.ComponentResult Entry, DriveConfigurator.Abstractions.Step Step);

namespace DriveConfigurator.Core.Studies.Explaining;

/// <summary>Words the power flow as steps, so that a working leads back to the motor or the load. The values are the result's.</summary>
internal sealed class DutySteps(DriveResult result)
{
    private const string Flow = "The power flow";

    private static readonly Figure Ratio = new("ratio", "i", "Ratio");
    private static readonly Figure OutputSpeed = new("output_speed", "nL", "Speed of the load", Dimension.Speed) { Source = Flow };
    private static readonly Figure Demanded = new("load_power", "PL", "Peak power of the load", Dimension.Power) { Source = Flow };
    private static readonly Figure RmsShare =
        new("rms", "rms", "Root mean square over the peak") { Formula = "√(Σ (Ti / Tpeak)² ti / Σ ti)" };

    private readonly ComponentResult[] links = [.. result.Links];
    private readonly Dictionary<(ComponentResult, Variable), Step?> steps = [];
    private readonly Dictionary<Variable, Found> owners = [];

    private string RmsRemark => result.Duty.HasSpeeds ? "load.spectrum; ti is a step's time times its speed." : "load.spectrum";

    /// <summary>The step behind a term, if the term is part of the duty.</summary>
    public Found? Behind(ComponentResult entry, Term term)
    {
        if (owners.TryGetValue(term.Variable!, out Found owned)) return owned;
        if (term.Variable == DutyFigures.ServiceFactor) return RecordedIn(links[0], term);
        if (term.Variable == DutyFigures.PeakFactor || term.Variable == DutyFigures.SlowLossFactor)
        {
            return RecordedIn(result.Find(entry.ParentId ?? entry.Id)!, term) ?? RecordedIn(links[0], term);
        }

        return term.Variable is Figure figure && entry.Steps.All(step => step.Variable != figure) ? Of(entry, figure) : null;
    }

    /// <summary>One of <see cref="DutyFigures"/> at an entry; null for any other figure.</summary>
    public Found? Of(ComponentResult entry, Figure figure)
    {
        if (entry.Input is null && entry.ParentId is { } parent) entry = result.Find(parent)!;
        if (!steps.TryGetValue((entry, figure), out Step? step)) steps[(entry, figure)] = step = Work(entry, figure);
        return step is null ? null : (entry, step);
    }

    private static Found? RecordedIn(ComponentResult entry, Term term) =>
        entry.Steps.FirstOrDefault(step => step.Variable == term.Variable) is { } step ? (entry, step) : null;

    private static Step Computed(Figure figure, double value, string formula, params Term[] terms) =>
        new(figure, Member.Whole, [value], Origin.Computed, new Working(terms).By(formula));

    private static Step Given(Figure figure, double value, string key, Origin origin = Origin.Given) =>
        new(figure, Member.Whole, [value], origin, new Working([]).Noting(key));

    private Step? Work(ComponentResult entry, Figure figure)
    {
        if (figure == DutyFigures.Life) return result.Duty.Life is { } life ? Given(figure, life, "load.life") : null;
        if (figure == DutyFigures.Reliability) return Reliability(entry.Method?.Family == MethodFamily.Bearings);
        if (entry.Input is not { } input) return null;
        if (figure == DutyFigures.Torque)
        {
            return Computed(figure, input.Torque.NewtonMetres, figure.Formula, (DutyFigures.Power, input.Power.Kilowatts),
                (DutyFigures.Speed, input.Speed.Rpm));
        }

        if (figure != DutyFigures.Power && figure != DutyFigures.Speed) return null;
        double value = figure == DutyFigures.Power ? input.Power.Kilowatts : input.Speed.Rpm;
        if (entry.ParentId is { } parent) return Share(figure, value, result.Find(parent)!);
        int place = Array.IndexOf(links, entry);
        return figure == DutyFigures.Power ? PowerAt(place, value) : SpeedAt(place, figure, value);
    }

    private Step Reliability(bool ofBearing)
    {
        NumberKey key = ofBearing ? RatingKeys.BearingReliability : RatingKeys.Reliability;
        Settings rating = result.Design.Rating;
        return rating.Has(key)
            ? Given(DutyFigures.Reliability, rating.Get(key), $"rating.{key.Name}")
            : Given(DutyFigures.Reliability, rating.Get(key), $"The default of rating.{key.Name}.", Origin.Assumed);
    }

    private Step Share(Figure figure, double value, ComponentResult parent)
    {
        Term[] whole = Of(parent, figure) is { } found ? [TermOf($"{figure.Symbol}({parent.Id})", found)] : [];
        return Computed(figure, value, whole is [var same] && same.Value == value
            ? same.Symbol : $"as it reaches this part of {parent.Id}", whole);
    }

    private Step SpeedAt(int place, Figure figure, double rpm)
    {
        if (place == 0) return Given(figure, rpm, "The motor's speed.");

        Term[] ratios = [.. links[..place].Where(link => link.Ratio != 1).Select(link => TermOf($"i({link.Id})", (link, RatioOf(link))))];
        Term motor = TermOf($"n({links[0].Id})", Of(links[0], DutyFigures.Speed)!.Value);
        return Computed(figure, rpm, ratios.Length == 0 ? motor.Symbol : $"{motor.Symbol} / {Product(ratios)}", [motor, .. ratios]);
    }

    private Step RatioOf(ComponentResult link)
    {
        if (steps.GetValueOrDefault((link, Ratio)) is { } known) return known;

        double ratio = link.Ratio!.Value;
        Step? Teeth(Member member) =>
            link.Steps.FirstOrDefault(step => step.Variable.Name == StageKeys.Teeth.Name && step.Member == member);
        return steps[(link, Ratio)] = (Teeth(Member.Driver), Teeth(Member.Driven)) is ({ } driver, { } driven)
            && Math.Abs(driven.Value / driver.Value - ratio) < 1e-9
            ? Computed(Ratio, ratio, "z2 / z1", ("z2", driven.Variable, driven.Value), ("z1", driver.Variable, driver.Value))
            : link.Entry!.Values.Find(StageKeys.Ratio) == ratio ? Given(Ratio, ratio, $"{link.Id}.ratio")
            : Computed(Ratio, ratio, "speed in over speed out, from its wheels");
    }

    private Step PowerAt(int place, double kilowatts)
    {
        if (result.Duty.Basis == PowerBasis.Motor)
        {
            if (place == 0) return Given(DutyFigures.Power, kilowatts, "The motor's rated power.");
            Term[] factors = [TermOf($"P({links[0].Id})", Of(links[0], DutyFigures.Power)!.Value), .. Efficiencies(links[..place])];
            return Computed(DutyFigures.Power, kilowatts, string.Join(' ', factors.Select(term => term.Symbol)), factors);
        }

        ComponentResult load = result.RequirementsEntry;
        Term[] losses = Efficiencies(links[place..]);
        Term[] demand = [TermOf("PL", (load, steps.GetValueOrDefault((load, Demanded)) ?? (steps[(load, Demanded)] = LoadPower())))];
        if (result.Duty.PeakOverRated != 1)
        {
            demand =
                [.. demand, TermOf("rms", (load,
                new Step(RmsShare, Member.Whole, [result.Duty.RmsShare], Origin.Computed, new Working([]).Noting(RmsRemark))))];
        }

        string formula = string.Join(' ', demand.Select(term => term.Symbol)) + (losses.Length == 0 ? "" : $" / {Product(losses)}");
        return Computed(DutyFigures.Power, kilowatts, formula, [.. demand, .. losses]);
    }

    private Step LoadPower()
    {
        Settings load = result.Design.Load;
        if (load.Find(LoadKeys.Power) is { } stated) return Given(Demanded, stated, "load.power");

        Flow output = links[^1].Output!.Value;
        Term Stated(string symbol, NumberKey key) =>
            TermOf(symbol, (result.RequirementsEntry,
                Given(new Figure(key.Name, symbol, key.Title, key.Dimension), load.Get(key), $"load.{key.Name}")));
        Term speed = TermOf("nL", (result.RequirementsEntry, SpeedAt(links.Length, OutputSpeed, output.Speed.Rpm)));
        double peak = output.Power.Kilowatts * result.Duty.PeakOverRated;
        return load.Has(LoadKeys.Torque)
            ? Computed(Demanded, peak, "2π nL TL", speed, Stated("TL", LoadKeys.Torque))
            : Computed(Demanded, peak, "π nL D FL", speed, Stated("D", LoadKeys.DrumDiameter), Stated("FL", LoadKeys.Force));
    }

    private Term[] Efficiencies(ComponentResult[] passed) =>
    [
        .. from link in passed
           where link.Efficiency != 1
           from step in link.Steps.Where(step => step.Variable.Name == ComponentKeys.Efficiency.Name).TakeLast(1)
           select TermOf($"η({link.Id})", (link, step)),
    ];

    private static string Product(Term[] terms) =>
        terms is [var one] ? one.Symbol : $"({string.Join(' ', terms.Select(term => term.Symbol))})";

    // A step of another entry gets a figure of its own, by which the term finds it again.
    private Term TermOf(string symbol, Found found)
    {
        Variable original = found.Step.Variable;
        var alias = new Figure(original.Name, symbol, original.Title, original.Dimension);
        owners[alias] = found;
        return (alias, found.Step.Value);
    }
}
