using DriveConfigurator.Core.Components.Motors;
using DriveConfigurator.Core.Designs;
using DriveConfigurator.Core.Studies.Search.Briefs;
using DriveConfigurator.Core.Studies.Search.Stages;

namespace DriveConfigurator.Core.Studies.Search.Trains;

/// <summary>The motors worth starting from: of one catalog, the smallest that will do at each speed.</summary>
internal static class MotorChoice
{
    // Slower motors are large and dear, so they are taken only where asked for.
    private const int MostPoles = 6;

    private const double UsablePeak = 0.81;

    // Of an induction motor at its rated load, for one that no catalog has.
    private const double Slip = 0.02;

    /// <param name="brief">Its motor may state anything.</param>
    /// <param name="peak">kW at the peak load.</param>
    /// <param name="atLeast">kW that a finished drive has shown to be needed.</param>
    public static IReadOnlyList<MotorOffer> For(Brief brief, double peak, double atLeast = 0)
    {
        var shares = new MotorHeating(brief.Duty);
        double heating = Math.Max(atLeast, brief.Duty.Basis == PowerBasis.Motor ? peak : peak * shares.SizingShare);
        double hardest = brief.Duty.Basis == PowerBasis.Motor ? peak : peak * shares.BreakdownShare;
        (Settings stated, IPartCatalog catalog) = (brief.Motor.Values, brief.Pipeline.Catalog);
        if (brief.Resolve(brief.Motor) is Motor { RatedPower: { } given, Speed: { } rpm })
        {
            return [new MotorOffer(Settings.Empty, given, rpm,
                stated.Find(MotorKeys.Part) is { } name ? catalog.Named(MotorKeys.Part.Kind, name) : null)];
        }

        (double? power, double? speed) = (stated.Find(MotorKeys.Power), stated.Find(MotorKeys.Speed));
        double hertz = brief.Design.Units == UnitSystem.Us ? 60 : 50;
        double Overload(Part? part) => UsablePeak * MotorPart.BreakdownRatio(stated, part) ?? Motor.MostAssumedOverload;
        double least = Math.Max(Math.Max(heating, hardest / Overload(null)), ToStart(brief, peak, null));
        double standard = power ?? MotorKeys.Power.StandardValues.FirstOrDefault(size => size >= least, RoundSizes.Above(least));
        bool Carries(Part part, double rated) => rated >= heating && rated <= Math.Max(1.6 * standard, 0.25)
            && hardest <= rated * Overload(part) && rated >= ToStart(brief, peak, part);
        bool Suits(Part part) => part.Value("power") is { } rated && part.Value("speed") is not null && MotorPart.Agrees(stated, part)
            && (power is not null || Carries(part, rated))
            && (speed is not null || !(part.Value("poles") > MostPoles));

        IGrouping<string, Part>? maker = catalog.Offered(MotorKeys.Part.Kind, brief.Design.Search.All(SearchKeys.Catalogs)).Where(Suits)
            .OrderBy(part => (part.Value("frequency") ?? hertz) != hertz).ThenBy(part => part.Evidence == Evidence.Unverified)
            .ThenBy(part => part.Value("mass") is null).GroupBy(part => part.Catalog).FirstOrDefault();
        if (maker is null)
        {
            double turns = speed ?? Math.Round(30 * hertz * (1 - Slip));
            Settings values = power is null ? Settings.Empty.With(MotorKeys.Power, standard) : Settings.Empty;
            return [new MotorOffer(speed is null ? values.With(MotorKeys.Speed, turns) : values, standard, turns, null)];
        }

        return
        [
            .. maker.GroupBy(part => part.Value("poles") ?? Math.Round(120 * hertz / part.Value("speed")!.Value / 2) * 2)
            .OrderBy(alike => Math.Abs(alike.Key - 4))
                .Select(alike => alike.MinBy(part => part.Value("power"))!)
                .Select(part => new MotorOffer(Settings.Empty.With(MotorKeys.Part, catalog.NameOf(part)),
                power ?? part.Value("power")!.Value, speed ?? part.Value("speed")!.Value, part)),
        ];
    }

    // kW of a motor that starts the load, where the design asks for that check.
    private static double ToStart(Brief brief, double peak, Part? part)
    {
        if (!DutyReader.SpeaksOfStarting(brief.Design) || brief.Design.Load.Find(LoadKeys.Machine)?.IsCentrifugal() == true) return 0;

        return StartEntry.StartSafety * peak / Motor.TorquesOf(brief.Motor.Values, part, rated: 1, default).AtRest;
    }

    /// <summary>A motor counts by its mass. With no price it is costed as so much steel, or the slowest would always win.</summary>
    public static MotorOffer Scored(this MotorOffer offer, Objective objective)
    {
        double mass = offer.Part?.Value("mass") ?? 0;
        double cost = objective.Costs.Of(
            new BillItem("") { Part = offer.Part, Material = new Material(MaterialClass.NormalizedSteel), Mass = mass }) ?? 0;
        return offer with { Score = objective.Of(new StageMeasures(mass, cost, default, 0), isHoused: false) };
    }
}
