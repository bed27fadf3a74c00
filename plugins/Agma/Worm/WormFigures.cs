namespace DriveConfigurator.Plugins.Agma.Worm;

/// <summary>What an engineer looks up of a worm set.</summary>
internal static class WormFigures
{
    private const string Shigley = Sources.Shigley;

    public static readonly Figure Module = new("module", "m", "Axial module", Dimension.Length);
    public static readonly Figure PressureAngle = new("pressure_angle", "φn", "Normal pressure angle", Dimension.Angle);
    public static readonly Figure Hand = new("hand", "hand", "Hand");
    public static readonly Figure SelfLocking = new("self_locking", "self-locking", "Self-locking");
    public static readonly Figure PitchDiameter = Of("pitch_diameter", "d", "Pitch diameter", Dimension.Length, "z m");
    public static readonly Figure CenterDistance = Of("center_distance", "C", "Centre distance", Dimension.Length, "(d + D) / 2");
    public static readonly Figure LeadAngle = Of("lead_angle", "λ", "Lead angle", Dimension.Angle, "atan(z1 m / d)");
    public static readonly Figure Lead = Of("lead", "L", "Lead", Dimension.Length, "π z1 m");
    public static readonly Figure TipDiameter =
        Of("tip_diameter", "da", "Tip or throat diameter", Dimension.Length, "d + 2 ha", Shigley + ", chapter 15");
    public static readonly Figure RootDiameter =
        Of("root_diameter", "df", "Root diameter", Dimension.Length, "d − 2 hf", Shigley + ", chapter 15");
    public static readonly Figure ThreadLength = Of("thread_length", "FW", "Length of the thread", Dimension.Length, "2 √(2 D ha)");
    public static readonly Figure Sliding =
        Of("sliding_velocity", "Vs", "Sliding velocity", Dimension.Velocity, "π d n / cos λ", "Kinematics");
    public static readonly Figure Friction =
        Of("friction", "f", "Friction", Dimension.None, "0.103 exp(−0.110 Vs^0.45) + 0.012", Shigley + ", eq. 15-38");

    public static readonly Figure Efficiency =
        Of("mesh_efficiency", "η", "Efficiency of the mesh", Dimension.Share,
            "(cos φn − f tan λ) / (cos φn + f / tan λ)", Shigley + ", eq. 15-54");

    public static readonly Figure BackEfficiency = new("back_efficiency", "e", "Efficiency with the wheel driving")
    {
        Formula = "max(0, (cos φn − f / tan λ) / (cos φn + f tan λ))",
        Source = "The thread as an inclined plane",
    };

    public static readonly Figure StartingEfficiency =
        Of("starting_efficiency", "η0", "Efficiency from rest", Dimension.Share, Efficiency.Formula, Efficiency.Source);

    public static readonly Figure Heat = Of("heat", "Hloss", "Heat from the mesh", Dimension.Power, "P − P2", "Energy");
    public static readonly Figure Tangential = Of("tangential_force", "Wt", "Tangential force", Dimension.Force, "2 T / d", "Statics");
    public static readonly Figure Axial = Of("axial_force", "Wa", "Axial force", Dimension.Force, "WtMate", "Statics");
    public static readonly Figure Separating =
        Of("radial_force", "Wr", "Separating force", Dimension.Force, "(WW sin λ + WG cos λ) tan φn", "Statics");

    public static void Record(in WormGeometry set, Settings values, Trace trace)
    {
        Term m = (Module, set.Module), z1 = ("z1", GearFigures.Teeth, set.Starts), d = (PitchDiameter, set.WormDiameter);
        Term wheel = ("D", PitchDiameter, set.WheelDiameter), ha = ("ha", set.Addendum, Dimension.Length);
        trace.Value(GearFigures.Teeth, Member.Driver, set.Starts, origin: Origin.Given);
        trace.Value(GearFigures.Teeth, Member.Driven, set.Teeth, origin: Origin.Given);
        trace.Value(Module, set.Module, origin: Origin.Given);
        trace.Value(PressureAngle, set.PressureAngle.Degrees, origin: values.Has(StageKeys.PressureAngle) ? Origin.Given : Origin.Assumed);
        trace.Value(GearFigures.FaceWidth, set.FaceWidth, origin: Origin.Given);
        trace.Value(PitchDiameter, Member.Driver, set.WormDiameter, origin: Origin.Given);
        trace.Value(PitchDiameter, Member.Driven, set.WheelDiameter, trace.From((GearFigures.Teeth, set.Teeth), m));
        if (set.StockCenterDistance is { } stock) trace.Value(CenterDistance, stock, origin: Origin.Given);
        else trace.Value(CenterDistance, set.CenterDistance, trace.From(d, wheel));
        trace.Value(LeadAngle, set.LeadAngle.Degrees, trace.From(z1, m, d));
        trace.Value(Lead, Math.PI * set.Starts * set.Module, trace.From(z1, m));
        trace.Value(ThreadLength, set.ThreadLength, trace.From(wheel, ha));
        foreach (Member member in (Member[])[Member.Driver, Member.Driven])
        {
            double pitch = member == Member.Driver ? set.WormDiameter : set.WheelDiameter;
            trace.Value(TipDiameter, member, pitch + 2 * set.Addendum, trace.From((PitchDiameter, pitch), ha));
            trace.Value(RootDiameter, member, pitch - 2 * set.Dedendum,
                trace.From((PitchDiameter, pitch), ("hf", set.Dedendum, Dimension.Length)));
        }
    }

    public static void RecordLoads(in WormMesh mesh, Trace trace)
    {
        WormGeometry set = mesh.Geometry;
        (double worm, double wheel, double separating) = set.Forces(mesh.Input.Torque, mesh.Output.Torque);
        Term ww = ("WW", Tangential, worm), wg = ("WG", Tangential, wheel);
        trace.Value(Tangential, Member.Driver, worm,
            trace.From((DutyFigures.Torque, mesh.Input.Torque.NewtonMetres), (PitchDiameter, set.WormDiameter)));
        trace.Value(Tangential, Member.Driven, wheel, trace.From(("T2", mesh.Output.Torque.NewtonMetres, Dimension.Torque),
            (CenterDistance, set.CenterDistance), ("d", set.WormDiameter, Dimension.Length)).By("2 T2 / (2 C − d)")
                .Noting("T2 is the output torque"));
        trace.Value(Axial, Member.Driver, wheel, trace.From(wg).By("WG"));
        trace.Value(Axial, Member.Driven, worm, trace.From(ww).By("WW"));
        trace.Value(Separating, separating,
            trace.From(ww, (LeadAngle, set.LeadAngle.Degrees), wg, (PressureAngle, set.PressureAngle.Degrees)));

        (double input, double output) = (mesh.Input.Power.Kilowatts, mesh.Output.Power.Kilowatts);
        trace.Value(Heat, input - output, trace.From((DutyFigures.Power, input), ("P2", output, Dimension.Power)));
    }

    private static Figure Of(string name, string symbol, string title, Dimension dimension, string formula, string source = "Geometry") =>
        new(name, symbol, title, dimension) { Formula = formula, Source = source };
}
