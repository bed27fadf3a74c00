namespace DriveConfigurator.Plugins.Textbook;

/// <summary>Shigley's method from before the book adopted AGMA's allowable stresses.</summary>
internal sealed class Shigley1985() : TextbookRating(new(Books.Shigley, VelocityFactor.Kv1985, J, Se, SH))
{
    private static readonly Factor J = new("J", "Geometry factor for bending")
    {
        IsPerGear = true,
        Formula = "table, by z and the mate's teeth",
        Source = Books.Shigley,
        Validity = "18 teeth or more; below that the table is extended, and capped where the mate's tip passes the base circle",
    };

    private static readonly Factor Ka = new("ka", "Surface factor")
    {
        IsPerGear = true,
        Formula = "min(0.8, 4.30 Sut^−0.265)",
        Source = "This project's fit for a chart of " + Books.Shigley,
    };

    private static readonly Factor Kb = new("kb", "Size factor")
    {
        Formula = "min(1, 1.0646 m^−0.097)",
        Source = "This project's fit for a table of " + Books.Shigley,
    };

    private static readonly Factor Kms = PerGear("kms", "One-way bending factor", "2 / (1 + min(0.5, 700 MPa / Sut))");
    private static readonly Factor Se = PerGear("Se", "Endurance limit", "Se0 ka kb kr kms", Dimension.Stress);
    private static readonly Factor CL = PerGear("CL", "Life factor", "1.5, 1.3, 1.1, 1 at N = 1e4, 1e5, 1e6, 1e8, linear in log N");
    private static readonly Factor SH = PerGear("SH", "Corrected surface strength", "Sc CL / CR", Dimension.Stress);

    private static readonly Factor CR = new("CR", "Reliability factor for contact")
    {
        Formula = "0.8 below R = 0.99, 1 up to 0.999, else 1.25",
        Source = Books.Shigley,
    };

    private static readonly double[] LogCycles = [4, 5, 6, 8];
    private static readonly double[] LifeFactors = [1.5, 1.3, 1.1, 1];

    public override string Id => "shigley-1985";

    public override string Title => "Shigley, 1985";

    public override IReadOnlyList<Factor> Factors { get; } =
    [
        VelocityFactor.Kv1985, ServiceFactors.Ko, ServiceFactors.Km, ElasticCoefficient.Cp, I, J, Strengths.Sut, Strengths.Se0,
        Ka, Kb, EnduranceFactors.Kr, Kms, Se, Strengths.Sc, LoadCycles.N, CL, CR, SH, PeakLoad.Kpeak,
    ];

    public override IReadOnlyList<Key> Options { get; } = [ToothFinish.Key, ServiceFactors.MountingKey];

    protected override double Velocity(ToothFinish finish, double v, Worksheet sheet) => VelocityFactor.Of1985(finish, v, sheet);

    protected override double Form(in GearGeometry pair, in Gear gear, ToothFinish finish, Worksheet sheet)
    {
        int mate = pair.MateOf(gear).Teeth;
        sheet.CheckValidity(J, gear.Teeth >= GeometryFactorTable.LeastTeeth);
        bool isDeeplyUndercut = pair.RootCurvature(gear) <= 0;
        double j = GeometryFactorTable.Shared(gear.Teeth, mate);
        return sheet.Computed(J, gear.Member, isDeeplyUndercut ? GeometryFactorTable.HeldForUndercut(j, gear.Teeth) : j,
            sheet.Trace?.From((GearFigures.Teeth, gear.Teeth)).Noting($"The mate has {mate} teeth."));
    }

    protected override double RootStrength(in GearMesh mesh, in Gear gear, Worksheet sheet)
    {
        Material material = mesh.Body(gear).Material;
        double m = mesh.Geometry.Module;
        double sut = Strengths.Tensile(gear.Member, material, sheet);
        double se0 = Strengths.Specimen(gear.Member, material, sut, sheet);
        double ka = EnduranceFactors.Surface(Ka, gear.Member, 4.30, 0.8, sut, sheet);
        double kb = sheet.Computed(Kb, Math.Min(1, 1.0646 * Math.Pow(m, -0.097)), sheet.Trace?.From(("m", m, "mm")));
        double kr = EnduranceFactors.Reliability(mesh.Duty.Reliability, sheet);
        double kms = EnduranceFactors.MeanStress(Kms, mesh, gear, 2 / (1 + Math.Min(0.5, 700 / sut)), sheet,
            sheet.Trace?.From((Strengths.Sut, sut)));
        return sheet.Computed(Se, gear.Member, se0 * ka * kb * kr * kms,
            sheet.Trace?.From((Strengths.Se0, se0), (Ka, ka), (Kb, kb), (EnduranceFactors.Kr, kr), (Kms, kms)));
    }

    protected override double FlankStrength(in GearMesh mesh, in Gear gear, Worksheet sheet)
    {
        double sc = Strengths.Surface(Strengths.Sc, gear.Member, mesh.Body(gear).Material, sheet);
        double n = LoadCycles.Of(mesh, gear, sheet), r = mesh.Duty.Reliability;
        double cl = sheet.Computed(CL, gear.Member, Curve.At(Math.Log10(n), LogCycles, LifeFactors), sheet.Trace?.From((LoadCycles.N, n)));

        // 99.9 % read as a share can come out one bit above 0.999.
        double cr = sheet.Computed(CR, r < 0.99 - 1e-12 ? 0.8 : r <= 0.999 + 1e-12 ? 1 : 1.25,
            sheet.Trace?.From((DutyFigures.Reliability, r)));
        return sheet.Computed(SH, gear.Member, sc * cl / cr, sheet.Trace?.From((Strengths.Sc, sc), (CL, cl), (CR, cr)));
    }

    private static Factor PerGear(string name, string title, string formula, Dimension dimension = Dimension.None) =>
        new(name, title, dimension) { IsPerGear = true, Formula = formula, Source = Books.Shigley };
}
