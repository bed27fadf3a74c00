using DriveConfigurator.Core.Rating;

namespace DriveConfigurator.Core.Components.Couplings;

/// <summary><c>type = "coupling"</c>: it passes torque only.</summary>
internal sealed class CouplingType : ComponentType
{
    public static readonly PartKey Part = new("part", "Part", "couplings")
    {
        IsCommon = true,
        Help = "A catalog number, which fills in the rest.",
    };

    public static readonly NumberKey RatedTorque = new("rated_torque", "Rated torque", Dimension.Torque)
    {
        IsCommon = true,
        Help = "Nominal, before any service factor.",
    };

    public static readonly NumberKey MaxBore = new("max_bore", "Greatest bore", Dimension.Length)
    {
        IsCommon = true,
        Help = "Of either hub.",
    };

    public static readonly NumberKey MaxSpeed = new("max_speed", "Greatest speed", Dimension.Speed)
    {
        Plausible = new(20, 1e6),
        IsCommon = true,
        Help = "As its maker states it.",
    };

    public static readonly NumberKey PeakTorque = new("peak_torque", "Peak torque", Dimension.Torque)
    {
        Help = "The greatest momentary torque that its maker allows. Without it, twice the rated torque.",
    };

    public static readonly NumberKey ServiceFactor = new("service_factor", "Service factor")
    {
        Bounds = new(1, 10),
        IsOverride = true,
        Help = "Without it, a typical one for the shocks, or the drive's.",
    };

    /// <summary>The keys that a catalog's row gives too. A higher figure flatters the coupling.</summary>
    public static readonly NumberKey[] Ratings = [RatedTorque, MaxBore, MaxSpeed, PeakTorque];

    public static readonly CouplingType Instance = new();

    public override string Id => "coupling";

    public override string Title => "Coupling";

    public override IReadOnlyList<Key> Keys { get; } = [Part, RatedTorque, MaxBore, MaxSpeed, PeakTorque, ServiceFactor];

    public override Component Create(ComponentSetup setup) => new Coupling(setup.Values, setup.FindPart(Part));

    public override IEnumerable<Settings> Propose(ComponentBrief brief) =>
        brief.Stated.Has(Part) || brief.Stated.Has(RatedTorque) ? [Settings.Empty] : Stock(brief);

    public override IEnumerable<Settings> Stock(ComponentBrief brief) =>
        brief.Catalog.Search(new PartQuery(Part.Kind,
            new PartFilter(RatedTorque.Name) { Min = brief.Input.Torque.NewtonMetres })
        { Catalogs = brief.Catalogs })
            .Where(part => HasStatedRatings(brief.Stated, part))
            .OrderBy(part => part.Evidence == Evidence.Unverified).ThenBy(part => part.Value(RatedTorque.Name))
            .Select(part => Settings.Empty.With(Part, Designs.PartLookup.NameOf(brief.Catalog, part)));

    public static bool HasStatedRatings(Settings values, Part part) =>
        !Array.Exists(Ratings, key => PartFigures.Overstates(values, key, part));
}
