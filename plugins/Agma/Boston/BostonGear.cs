namespace DriveConfigurator.Plugins.Agma;

/// <summary>The vendor's own rating of its stock spur gears: Lewis's formula with Barth's velocity factor.</summary>
internal sealed class BostonGear : GearMethod
{
    private static readonly Factor Kv = new("Kv", "Velocity factor")
    {
        IsPerGear = true,
        Formula = "(600 + V) / 600",
        Source = Sources.Boston,
        Validity = "a pitch line velocity up to 1500 ft/min (7.6 m/s)",
        LoadKind = LoadFactorKind.Dynamic,
    };

    private static readonly Criterion Bending = ToothChecks.Bending("Wt Ko Kv / (F m Y)", "S Krev", Sources.Boston);

    public override string Id => "boston-gear";

    public override string Title => "Boston Gear";

    public override string Source => Sources.Boston;

    public override ToothFailures? Rates => ToothFailures.Breakage;

    public override string Validity =>
        "Bending only, of external spur gears with 10 or more unshifted, full-depth teeth of 14.5° or 20°, up to 1500 ft/min.";

    public override IReadOnlyList<Factor> Factors { get; } =
        [OverloadFactor.ShigleyKo, Kv, BostonTables.Y, BostonTables.S, ReversedBendingFactor.Krev, PeakLoad.Kpeak];

    public override void Rate(in GearMesh part, Worksheet sheet)
    {
        if (part.Geometry.IsHelical || part.Geometry.IsInternal)
        {
            sheet.Decline("Boston Gear's formula is for external spur gears; use agma-2001 or iso-6336");
            return;
        }

        SingleLoad.Note(part.Duty, sheet.Trace);
        double wt = part.TangentialForce, ko = OverloadFactor.OfShigley(part.Duty, sheet);
        Check(part, part.Geometry.Driver, wt, ko, sheet);
        Check(part, part.Geometry.Driven, wt, ko, sheet);
        sheet.Trace?.Inform("Boston Gear's formula rates bending only. Wear is not rated; life, quality and reliability do not enter.");
    }

    private static void Check(in GearMesh mesh, in Gear gear, double wt, double ko, Worksheet sheet)
    {
        Material material = mesh.Body(gear).Material;
        double f = mesh.Geometry.FaceWidth, m = mesh.Geometry.Module;
        double kv = VelocityFactor(gear.Member, material, mesh.PitchLineVelocity.FeetPerMinute, sheet);
        double y = BostonTables.FormFactor(mesh.Geometry, gear, sheet);
        double s = BostonTables.SafeStress(gear.Member, material, sheet);
        double krev = ReversedBendingFactor.Of(gear.Member, mesh.IsBentBothWays(gear), sheet);
        if (sheet.DeclinedBecause is not null) return;

        sheet.Check(Bending, gear.Member, wt * ko * kv / (f * m * y), s * krev, mesh.Duty.Safety.Bending ?? 1, sheet.Trace?.From(
            ("Wt", GearFigures.TangentialForce, wt), (OverloadFactor.ShigleyKo, ko), (Kv, kv), ("F", GearFigures.FaceWidth, f),
                ("m", GearFigures.Module, m),
            (BostonTables.Y, y), (BostonTables.S, s), (ReversedBendingFactor.Krev, krev)));
        StaticTeeth.Of(mesh.Duty, ko, sheet)?.CheckRoot(sheet.Checks[^1], s, StaticTeeth.LeastRootGain, sheet);
    }

    private static double VelocityFactor(Member member, Material material, double v, Worksheet sheet)
    {
        if (sheet.TryUseGiven(Kv, member, out double given)) return given;

        sheet.CheckValidity(Kv, v <= 1500);
        Working? working = sheet.Trace?.From(new Term("V", v) { Variable = GearFigures.PitchLineVelocity, Unit = "ft/min" });
        return material.Class == MaterialClass.Plastic
            ? sheet.Computed(Kv, member, 1 / (150 / (200 + v) + 0.25), working?.By("1 / (150 / (200 + V) + 0.25)"))
            : sheet.Computed(Kv, member, (600 + v) / 600, working);
    }
}
