using static DriveConfigurator.Plugins.Agma.Bevel.BevelLoadFactors;
using static DriveConfigurator.Plugins.Agma.Bevel.BevelStrengths;

namespace DriveConfigurator.Plugins.Agma.Bevel;

/// <summary>The two stress equations for straight bevel gears. Module, diameter and load are those of the large end.</summary>
internal sealed class Agma2003 : RatingMethod<BevelMesh>
{
    public const string Standard = "ANSI/AGMA 2003-B97, as in " + Sources.Shigley;

    // This project's defaults.
    private const double BendingSafety = 1.25;
    private const double ContactSafety = 1.1;

    private static readonly Criterion Bending =
        ToothChecks.Bending("Wt Ko Kv Ks Km / (b m J)", "St Krev KL / (KT KR)", Standard + ", eqs. 15-3 and 15-4");

    private static readonly Criterion Contact =
        ToothChecks.Contact("Cp √(Wt Ko Kv Km Cs Cxc / (b d I))", "Sc CL CH / (KT √KR)", Standard + ", eqs. 15-1 and 15-2");

    public override string Id => "agma-2003";

    public override string Family => BevelMesh.Family;

    public override string Title => "Straight bevel gears (AGMA 2003)";

    public override string Source => Standard + ", chapter 15";

    public override string Validity =>
        "Straight bevel gears of steel or iron. I and J are charted for 20°, shafts at 90° and pinions of 13 to 50 teeth; "
        + "elsewhere they are estimated.";

    public override IReadOnlyList<Factor> Factors { get; } =
    [
        Ko, DynamicFactor.Kv, Ks, Kmb, Km, Cs, Cxc, ElasticCoefficient.Cp, BevelGeometryFactors.I, BevelGeometryFactors.J, St, Sc,
        ReversedBendingFactor.Krev, LoadCycles.N, KL, CL, HardnessRatioFactor.CH, TemperatureFactor.KT, KR, PeakLoad.Kpeak,
    ];

    public override IReadOnlyList<Key> Options { get; } = [Crowned, StressCycleFactors.Critical, AllowableStresses.SoftRoot];

    public override bool IsDefault => true;

    public override void Rate(in BevelMesh part, Worksheet sheet)
    {
        BevelGeometry pair = part.Geometry;
        sheet.CheckValidity(pair.FaceWidth <= pair.WidestFace * 1.001,
            "The face is wider than a third of the cone distance or 10 modules. "
            + "The rating credits all of it, which the teeth will not bear out.");
        SingleLoad.Note(part.Duty, sheet.Trace);

        var common = new MeshFactors(
            Ko: Overload(part, sheet),
            Kv: DynamicFactor.Of(part.PitchLineVelocity, part.Driver.Quality, part.Driven.Quality, sheet),
            Km: LoadDistribution(part, sheet),
            KT: TemperatureFactor.Of(part.Duty, sheet),
            KR: Reliability(part.Duty.Reliability, sheet));
        common = common with { Peak = StaticTeeth.Of(part.Duty, common.Ko, sheet) };
        CheckBending(part, pair.Driver, common, sheet);
        CheckBending(part, pair.Driven, common, sheet);
        CheckContact(part, pair.Driver, common, sheet);
        CheckContact(part, pair.Driven, common, sheet);
    }

    private static void CheckBending(in BevelMesh mesh, in BevelGear gear, in MeshFactors common, Worksheet sheet)
    {
        double m = mesh.Geometry.Module;
        double ks = BendingSize(m, sheet);
        double j = BevelGeometryFactors.Bending(mesh.Geometry, gear, sheet);
        double st = AllowableBending(gear.Member, mesh.Body(gear).Material, sheet);
        double krev = ReversedBendingFactor.Of(gear.Member, mesh.Duty.IsReversing, sheet);
        double kl = BendingLife(gear.Member, mesh.Body(gear).Material, Cycles(mesh, gear, sheet), sheet);
        if (sheet.DeclinedBecause is not null) return;

        sheet.Check(Bending, gear.Member,
            demand: Load(mesh, common) * ks / (gear.FaceWidth * m * j),
            capacity: st * krev * kl / (common.KT * common.KR),
            required: mesh.Duty.Safety.Bending ?? BendingSafety,
            sheet.Trace?.From([
                .. Terms(mesh, common), (Ks, ks), (BevelFigures.Module, m), (BevelGeometryFactors.J, j),
                (St, st), (ReversedBendingFactor.Krev, krev), (KL, kl)]));
        common.Peak?.CheckRoot(sheet.Checks[^1], st / (common.KT * common.KR), StaticBending(mesh.Body(gear).Material), sheet);
    }

    private static void CheckContact(in BevelMesh mesh, in BevelGear gear, in MeshFactors common, Worksheet sheet)
    {
        BevelGeometry pair = mesh.Geometry;
        GearBody pinion = mesh.Body(pair.Pinion), wheel = mesh.Body(pair.Wheel);
        double d = pair.Pinion.PitchDiameter;
        double cp = ElasticCoefficient.Of(pinion.Material, wheel.Material, sheet);
        double cs = ContactSize(pair.FaceWidth, sheet), cxc = Crowning(sheet);
        double i = BevelGeometryFactors.Pitting(pair, sheet);
        double sc = AllowableContact(gear.Member, mesh.Body(gear).Material, sheet);
        double cl = ContactLife(gear.Member, mesh.Body(gear).Material, Cycles(mesh, gear, sheet), sheet);
        double ch = gear.Member == pair.Pinion.Member
            ? HardnessRatioFactor.OfPinion(gear.Member, sheet)
            : HardnessRatioFactor.OfGear(gear.Member, pinion, wheel.Material, pair.GearRatio, sheet);
        if (sheet.DeclinedBecause is not null) return;

        sheet.Check(Contact, gear.Member,
            demand: cp * Math.Sqrt(Load(mesh, common) * cs * cxc / (pair.FaceWidth * d * i)),
            capacity: sc * cl * ch / (common.KT * Math.Sqrt(common.KR)),
            required: mesh.Duty.Safety.Contact ?? ContactSafety,
            sheet.Trace?.From([
                (ElasticCoefficient.Cp, cp), .. Terms(mesh, common), (Cs, cs), (Cxc, cxc), ("d", d, Dimension.Length),
                (BevelGeometryFactors.I, i), (Sc, sc), (CL, cl), (HardnessRatioFactor.CH, ch)]));
        common.Peak?.CheckFlank(
            sheet.Checks[^1], sc * ch / (common.KT * Math.Sqrt(common.KR)), StaticContact(mesh.Body(gear).Material), sheet);
    }

    private static double Load(in BevelMesh mesh, in MeshFactors common) =>
        mesh.TransmittedLoad * common.Ko * common.Kv * common.Km;

    private static double Cycles(in BevelMesh mesh, in BevelGear gear, Worksheet sheet) =>
        LoadCycles.Of(gear.Member, mesh.Duty, mesh.SpeedOf(gear), 1, sheet);

    private static Term[] Terms(in BevelMesh mesh, in MeshFactors common) =>
    [
        (BevelFigures.TransmittedLoad, mesh.TransmittedLoad), (GearFigures.FaceWidth, mesh.Geometry.FaceWidth),
        (Ko, common.Ko), (DynamicFactor.Kv, common.Kv), (Km, common.Km), (TemperatureFactor.KT, common.KT), (KR, common.KR),
    ];

    private readonly record struct MeshFactors(double Ko, double Kv, double Km, double KT, double KR)
    {
        public StaticTeeth? Peak { get; init; }
    }
}
