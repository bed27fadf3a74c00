namespace DriveConfigurator.Plugins.Textbook;

/// <summary>What the three books share: Lewis's beam for the root, and Hertz's cylinders at the pitch point for the flank.</summary>
internal abstract class TextbookRating : GearMethod
{
    protected static readonly Factor I = new("I", "Geometry factor for contact")
    {
        Formula = "sin φ cos φ / 2 · u / (u + 1)",
        Source = "Hertz's line contact at the pitch point; " + Books.Juvinall,
    };

    private readonly Scheme scheme;
    private readonly Criterion bending;
    private readonly Criterion contact;

    protected TextbookRating(Scheme scheme)
    {
        this.scheme = scheme;
        string load = scheme.HasServiceFactors ? "Wt Kv Ko Km" : "Wt Kv";
        bending = ToothChecks.Bending($"{load} / (F m {scheme.Form.Symbol})", scheme.RootStrength.Symbol, scheme.Source);
        contact = ToothChecks.Contact($"Cp √({load} / (F dp I))", scheme.FlankStrength.Symbol, scheme.Source);
    }

    public sealed override string Source => scheme.Source;

    public sealed override ToothFailures? Rates => ToothFailures.Breakage | ToothFailures.Pitting;

    public sealed override string Validity =>
        $"External spur gears with 12 or more unshifted, full-depth teeth of 20°; oil up to 120 °C; a face of {scheme.Face.Words}.";

    public sealed override void Rate(in GearMesh part, Worksheet sheet)
    {
        ref readonly GearGeometry pair = ref part.Geometry;
        if (pair.IsHelical || pair.IsInternal) sheet.Decline("the method is for external spur gears; use agma-2001 or iso-6336");
        if (part.Duty.Lubricant.Temperature > 120) sheet.Decline("the method holds for oil up to 120 °C; use agma-2001");
        if (sheet.DeclinedBecause is not null) return;

        double modules = pair.FaceWidth / pair.Module;
        sheet.CheckValidity(modules > scheme.Face.Least - 1e-3 && modules < scheme.Face.Most + 1e-3, scheme.Face.Warning);

        SingleLoad.Note(part.Duty, sheet.Trace);
        double wt = part.TangentialForce;
        ToothFinish finish = ToothFinish.Of(part, sheet.Options);
        double kv = Velocity(finish, part.PitchLineVelocity.MetresPerSecond, sheet);
        (double ko, double km) = scheme.HasServiceFactors
            ? (ServiceFactors.Overload(part.Duty, sheet), ServiceFactors.LoadDistribution(pair.FaceWidth, finish, sheet))
            : WithoutService(part.Duty, sheet);
        double cp = ElasticCoefficient.Of(part.Pinion.Material, part.Wheel.Material, sheet);

        Angle phi = pair.WorkingPressureAngle;
        double u = pair.GearRatio;
        double i = sheet.Computed(I, phi.Sin * phi.Cos / 2 * u / (u + 1),
            sheet.Trace?.From(("φ", GearFigures.WorkingPressureAngle, phi.Degrees), (GearFigures.GearRatio, u)));

        double load = wt * kv * ko * km;
        Working? working = sheet.Trace is { } trace ? LoadTerms(part, wt, kv, ko, km, trace) : null;
        var common = new MeshFactors(load, cp, i, StaticTeeth.Of(part.Duty, ko, sheet));
        Check(part, pair.Driver, finish, common, working, sheet);
        Check(part, pair.Driven, finish, common, working, sheet);
    }

    protected abstract double Velocity(ToothFinish finish, double v, Worksheet sheet);

    /// <summary>Y or J, of standard teeth.</summary>
    protected abstract double Form(in GearGeometry pair, in Gear gear, ToothFinish finish, Worksheet sheet);

    protected abstract double RootStrength(in GearMesh mesh, in Gear gear, Worksheet sheet);

    protected abstract double FlankStrength(in GearMesh mesh, in Gear gear, Worksheet sheet);

    // Below 1e7 cycles the books' limits already hold a gain for the short life.
    private static double StaticFlankGain(in GearMesh mesh, in Gear gear) => mesh.Cycles(gear) < 1e7 ? 1 : StaticTeeth.LeastFlankGain;

    private static (double Ko, double Km) WithoutService(Duty duty, Worksheet sheet)
    {
        sheet.CheckValidity(duty is { MotorShock: Shock.Uniform, LoadShock: Shock.Uniform } or { ServiceFactor: not null },
            "The method has no overload factor, so the design's shock is left out. Use agma-2001 or iso-6336 to allow for it.");
        if (duty.ServiceFactor is not null) sheet.Trace?.Inform("The method has no overload factor, so its Wt holds the service factor.");
        sheet.Trace?.Inform("This is a first estimate: it allows for neither an uneven load across the face nor the life.");
        return (duty.ServiceFactor is null ? 1 : sheet.Application(ServiceFactors.Ko, duty, 1), 1);
    }

    private void Check(in GearMesh mesh, in Gear gear, ToothFinish finish, in MeshFactors common, Working? load, Worksheet sheet)
    {
        ref readonly GearGeometry pair = ref mesh.Geometry;
        if (!sheet.TryUseGiven(scheme.Form, gear.Member, out double form))
        {
            if (gear.Teeth < 12 || !LewisForm.HasStandardTeeth(pair, 20)) sheet.Decline(scheme.OtherTeeth);
            else form = Form(pair, gear, finish, sheet);
        }

        if (!sheet.TryUseGiven(scheme.RootStrength, gear.Member, out double se)) se = RootStrength(mesh, gear, sheet);
        if (!sheet.TryUseGiven(scheme.FlankStrength, gear.Member, out double sh)) sh = FlankStrength(mesh, gear, sheet);
        if (sheet.DeclinedBecause is not null) return;

        double f = pair.FaceWidth, m = pair.Module, dp = pair.Pinion.WorkingDiameter;
        sheet.Check(bending, gear.Member, common.Load / (f * m * form), se, mesh.Duty.Safety.Bending ?? scheme.BendingSafety,
            sheet.Trace?.From([.. load!.Terms, ("m", GearFigures.Module, m), (scheme.Form, form), (scheme.RootStrength, se)]));
        common.Peak?.CheckRoot(sheet.Checks[^1], se, StaticTeeth.LeastRootGain, sheet);

        sheet.Check(contact, gear.Member, common.Cp * Math.Sqrt(common.Load / (f * dp * common.I)), sh,
            mesh.Duty.Safety.Contact ?? Math.Sqrt(scheme.ContactSafetyOnLoad),
            sheet.Trace?.From([
                (ElasticCoefficient.Cp, common.Cp), .. load!.Terms, ("dp", dp, Dimension.Length), (I, common.I),
                    (scheme.FlankStrength, sh)]));
        common.Peak?.CheckFlank(sheet.Checks[^1], sh, StaticFlankGain(mesh, gear), sheet);
    }

    private Working LoadTerms(in GearMesh mesh, double wt, double kv, double ko, double km, Trace trace)
    {
        Term[] service = scheme.HasServiceFactors ? [(ServiceFactors.Ko, ko), (ServiceFactors.Km, km)] : [];
        Term force = scheme.HasServiceFactors || ko == 1 ? ("Wt", GearFigures.TangentialForce, wt) : (Term)("Wt", ko * wt, Dimension.Force);
        return trace.From([force, (scheme.Kv, kv), .. service, ("F", GearFigures.FaceWidth, mesh.Geometry.FaceWidth)]);
    }

    private readonly record struct MeshFactors(double Load, double Cp, double I, StaticTeeth? Peak);

    /// <summary>What sets one book's equations apart.</summary>
    protected sealed record Scheme(string Source, Factor Kv, Factor Form, Factor RootStrength, Factor FlankStrength)
    {
        public bool HasServiceFactors { get; init; } = true;

        public double BendingSafety { get; init; } = 2;

        public double ContactSafetyOnLoad { get; init; } = 2;

        public FaceRange Face { get; init; } = new(3 * Math.PI, 5 * Math.PI, "3 to 5 circular pitches");

        public string OtherTeeth { get; } =
            $"its {Form.Name} holds for 12 or more unshifted, full-depth teeth of 20°; give {Form.Name}, or use agma-2001";
    }

    /// <summary>The face widths that a book advises, in modules.</summary>
    protected sealed record FaceRange(double Least, double Most, string Words)
    {
        public string Warning { get; } = $"The face width lies outside the {Words} that the book advises.";
    }
}
