namespace DriveConfigurator.Plugins.Textbook;

/// <summary>Juvinall and Marshek's bending and surface fatigue analysis.</summary>
internal sealed class Juvinall() : TextbookRating(new(Books.Juvinall, VelocityFactor.KvJuvinall, J, Se, SH)
{
    BendingSafety = 1.5,
    ContactSafetyOnLoad = 1.25,
    Face = new(9, 14, "9 to 14 modules"),
})
{
    private const string ChartFit = "This project's fit for a chart of " + Books.Juvinall;

    private static readonly FlagKey LoadSharing = new("load_sharing", "Load sharing")
    {
        DescribesPart = true,
        Help = "The teeth are accurate enough to share the load. Without it, only ground teeth count as such.",
    };

    private static readonly Factor J = new("J", "Geometry factor for bending")
    {
        IsPerGear = true,
        Formula = "table, by z and the mate's teeth",
        Source = "The table of " + Books.Shigley + ", in place of the chart of " + Books.Juvinall,
        Validity = "18 teeth or more; below that it is capped for undercut by readings of the chart",
    };

    private static readonly Factor CS = PerGear("CS", "Surface factor", "min(0.8, 4.47 Sut^−0.265)", ChartFit);

    private static readonly Factor CG = new("CG", "Gradient factor")
    {
        Formula = "1 for m below 5.08 mm, else 0.85",
        Source = Books.Juvinall,
    };

    private static readonly Factor Kt = new("kt", "Temperature factor") { Formula = "min(1, 620 / (460 + T))", Source = Books.Juvinall };
    private static readonly Factor Kms = PerGear("kms", "Mean stress factor", "1.4");
    private static readonly Factor Se = PerGear("Se", "Endurance limit", "Se0 CS CG kr kt kms", dimension: Dimension.Stress);
    private static readonly Factor CLi = PerGear("CLi", "Life factor", "(max(N, 1e4) / 1e7)^−0.0458", ChartFit);
    private static readonly Factor SH = PerGear("SH", "Corrected surface strength", "Sc CLi CR", dimension: Dimension.Stress);

    private static readonly Factor CR = new("CR", "Reliability factor for contact")
    {
        Formula = "1.25, 1, 0.8 at R = 0.5, 0.99, 0.999, linear in log(1 − R)",
        Source = Books.Juvinall,
    };

    private static readonly double[] Nines = [Math.Log10(2), 2, 3];
    private static readonly double[] ReliabilityFactors = [1.25, 1, 0.8];

    public override string Id => "juvinall";

    public override string Title => "Juvinall and Marshek";

    public override IReadOnlyList<Factor> Factors { get; } =
    [
        VelocityFactor.KvJuvinall, ServiceFactors.Ko, ServiceFactors.Km, ElasticCoefficient.Cp, I, J, Strengths.Sut, Strengths.Se0,
        CS, CG, EnduranceFactors.Kr, Kt, Kms, Se, Strengths.JuvinallSc, LoadCycles.N, CLi, CR, SH, PeakLoad.Kpeak,
    ];

    public override IReadOnlyList<Key> Options { get; } = [ToothFinish.Key, ServiceFactors.MountingKey, LoadSharing];

    protected override double Velocity(ToothFinish finish, double v, Worksheet sheet) => VelocityFactor.OfJuvinall(finish, v, sheet);

    protected override double Form(in GearGeometry pair, in Gear gear, ToothFinish finish, Worksheet sheet)
    {
        bool? stated = sheet.Options.Find(LoadSharing);
        bool isShared = stated ?? finish.Kind == Finish.Ground;
        int mate = pair.MateOf(gear).Teeth;
        double j = isShared ? GeometryFactorTable.Shared(gear.Teeth, mate) : GeometryFactorTable.AtTip(gear.Teeth);
        sheet.CheckValidity(J, gear.Teeth >= GeometryFactorTable.LeastTeeth);
        return sheet.Record(J, gear.Member, GeometryFactorTable.HeldForUndercut(j, gear.Teeth),
            stated is null ? "No load_sharing is stated; only ground teeth are taken to share the load." : null,
            sheet.Trace?.From((GearFigures.Teeth, gear.Teeth))
                .By(isShared ? $"table, by z, for a mate of {mate}" : "table, by z, for a load at the tip"));
    }

    protected override double RootStrength(in GearMesh mesh, in Gear gear, Worksheet sheet)
    {
        Material material = mesh.Body(gear).Material;
        double m = mesh.Geometry.Module;
        double sut = Strengths.Tensile(gear.Member, material, sheet);
        double se0 = Strengths.Specimen(gear.Member, material, sut, sheet);
        double cs = EnduranceFactors.Surface(CS, gear.Member, 4.47, 0.8, sut, sheet);
        double cg = sheet.Computed(CG, m.IsAtLeast(Units.Inch / 5) ? 0.85 : 1, sheet.Trace?.From(("m", GearFigures.Module, m)));
        double kr = EnduranceFactors.Reliability(mesh.Duty.Reliability, sheet);
        double kt = mesh.Duty.Lubricant.Temperature * 1.8 + 32 is { } fahrenheit
            ? sheet.Computed(Kt, Math.Min(1, 620 / (460 + fahrenheit)), sheet.Trace?.From(("T", fahrenheit, "°F")))
            : sheet.Assumed(Kt, 1, "The oil is taken to stay below 160 °F (71 °C).");
        double kms = EnduranceFactors.MeanStress(Kms, mesh, gear, 1.4, sheet);
        return sheet.Computed(Se, gear.Member, se0 * cs * cg * kr * kt * kms,
            sheet.Trace?.From((Strengths.Se0, se0), (CS, cs), (CG, cg), (EnduranceFactors.Kr, kr), (Kt, kt), (Kms, kms)));
    }

    protected override double FlankStrength(in GearMesh mesh, in Gear gear, Worksheet sheet)
    {
        double sc = Strengths.Surface(Strengths.JuvinallSc, gear.Member, mesh.Body(gear).Material, sheet);
        double n = LoadCycles.Of(mesh, gear, sheet);
        double cli = sheet.Computed(CLi, gear.Member, Math.Pow(Math.Max(n, 1e4) / 1e7, -0.0458), sheet.Trace?.From((LoadCycles.N, n)));
        double cr = Reliability(mesh.Duty.Reliability, sheet);
        return sheet.Computed(SH, gear.Member, sc * cli * cr, sheet.Trace?.From((Strengths.JuvinallSc, sc), (CLi, cli), (CR, cr)));
    }

    private static double Reliability(double reliability, Worksheet sheet)
    {
        if (sheet.TryUseGiven(CR, out double given)) return given;

        double nines = -Math.Log10(1 - reliability);
        if (nines > 3 + 1e-9) sheet.Decline("the book's table ends at a reliability of 0.999; give CR");
        return sheet.Computed(CR, Curve.At(nines, Nines, ReliabilityFactors), sheet.Trace?.From((DutyFigures.Reliability, reliability)));
    }

    private static Factor PerGear(string name, string title, string formula, string source = Books.Juvinall,
        Dimension dimension = Dimension.None) =>
        new(name, title, dimension) { IsPerGear = true, Formula = formula, Source = source };
}
