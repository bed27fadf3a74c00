namespace DriveConfigurator.Plugins.Textbook;

/// <summary>The first estimate of Budynas and Nisbett: Lewis's equation against a Marin endurance limit, and Hertz's stress.</summary>
internal sealed class LewisHertz()
    : TextbookRating(new(Books.Budynas, VelocityFactor.Kv, Y, Se, Strengths.Sc) { HasServiceFactors = false })
{
    private static readonly Factor Y = PerGear("Y", "Lewis form factor", "table, by z", "table 14-2");
    private static readonly Factor Ka = PerGear("ka", "Surface factor", "min(1, 4.51 Sut^−0.265)", "chapter 6, machined");
    private static readonly Factor Kb = PerGear("kb", "Size factor", "min(1, 1.186 (F m √Y)^−0.0535)", "section 14-10, in mm");
    private static readonly Factor Kms = PerGear("kms", "One-way bending factor", "1.66", "chapter 14");
    private static readonly Factor Kt = PerGear("Kt", "Stress concentration factor", "1.68", "chapter 14");
    private static readonly Factor Q = PerGear("q", "Notch sensitivity", "1 / (1 + √a / √r)", "chapter 6, with r = 0.3 m");
    private static readonly Factor Kf = PerGear("Kf", "Fatigue notch factor", "1 + q (Kt − 1)", "chapter 6");
    private static readonly Factor Se = PerGear("Se", "Endurance limit", "Se0 ka kb kr kms / Kf", "chapter 14", Dimension.Stress);

    public override string Id => "lewis-hertz";

    public override string Title => "Lewis and Hertz";

    public override IReadOnlyList<Factor> Factors { get; } =
    [
        VelocityFactor.Kv, ElasticCoefficient.Cp, I, Y, Strengths.Sut, Strengths.Se0, Ka, Kb, EnduranceFactors.Kr, Kms, Kt, Q, Kf,
            Se, Strengths.Sc, ServiceFactors.Ko, PeakLoad.Kpeak,
    ];

    public override IReadOnlyList<Key> Options { get; } = [ToothFinish.Key];

    protected override double Velocity(ToothFinish finish, double v, Worksheet sheet) => VelocityFactor.Of(finish, v, sheet);

    protected override double Form(in GearGeometry pair, in Gear gear, ToothFinish finish, Worksheet sheet) =>
        sheet.Computed(Y, gear.Member, LewisForm.Y(gear.Teeth), sheet.Trace?.From((GearFigures.Teeth, gear.Teeth)));

    protected override double RootStrength(in GearMesh mesh, in Gear gear, Worksheet sheet)
    {
        Material material = mesh.Body(gear).Material;
        double sut = Strengths.Tensile(gear.Member, material, sheet);
        double se0 = Strengths.Specimen(gear.Member, material, sut, sheet);
        double ka = EnduranceFactors.Surface(Ka, gear.Member, 4.51, 1, sut, sheet);
        double kb = Size(mesh.Geometry, gear, sheet);
        double kr = EnduranceFactors.Reliability(mesh.Duty.Reliability, sheet);
        double kms = EnduranceFactors.MeanStress(Kms, mesh, gear, 1.66, sheet);
        double kf = Notch(gear.Member, mesh.Geometry.Module, sut, sheet);

        double se = se0 * ka * kb * kr * kms / kf;
        Working? working = sheet.Trace?.From((Strengths.Se0, se0), (Ka, ka), (Kb, kb), (EnduranceFactors.Kr, kr), (Kms, kms), (Kf, kf));
        return material.YieldStrength is { } sy && sy < se
            ? sheet.Computed(Se, gear.Member, sy,
                sheet.Trace?.From([("Sy", sy, Dimension.Stress), .. working!.Terms]).By($"min(Sy, {Se.Formula})"))
            : sheet.Computed(Se, gear.Member, se, working);
    }

    protected override double FlankStrength(in GearMesh mesh, in Gear gear, Worksheet sheet) =>
        Strengths.Surface(Strengths.Sc, gear.Member, mesh.Body(gear).Material, sheet);

    private static double Size(in GearGeometry pair, in Gear gear, Worksheet sheet)
    {
        if (!sheet.TryUseGiven(Y, gear.Member, out double y)) y = LewisForm.Y(gear.Teeth);
        return sheet.Computed(Kb, gear.Member, Math.Min(1, 1.186 * Math.Pow(pair.FaceWidth * pair.Module * Math.Sqrt(y), -0.0535)),
            sheet.Trace?.From(("F", pair.FaceWidth, "mm"), ("m", pair.Module, "mm"), (Y, y)));
    }

    private static double Notch(Member member, double module, double sut, Worksheet sheet)
    {
        if (sheet.TryUseGiven(Kf, member, out double given)) return given;

        double rootA = NeuberConstant.InBending(sut), r = 0.3 * module / Units.Inch;
        double kt = sheet.Assumed(Kt, member, 1.68, "The book's example, for a fillet of 0.3 module.");
        double q = sheet.Computed(Q, member, 1 / (1 + rootA / Math.Sqrt(r)), sheet.Trace?.From(("a", rootA * rootA, "in"), ("r", r, "in")));
        return sheet.Computed(Kf, member, 1 + q * (kt - 1), sheet.Trace?.From((Q, q), (Kt, kt)));
    }

    private static Factor PerGear(string name, string title, string formula, string place, Dimension dimension = Dimension.None) =>
        new(name, title, dimension) { IsPerGear = true, Formula = formula, Source = $"{Books.Budynas}, {place}" };
}
