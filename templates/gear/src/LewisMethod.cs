namespace MyMethodRating;

/// <summary>Tooth bending by the Lewis equation. Every number is in mm, N, MPa, rpm and m/s, whatever the design file uses.</summary>
internal sealed class LewisMethod : GearMethod
{
    // A design sets an option, or overrides a factor by its name, in its [component.my-method] table.
    public static readonly FlagKey Hobbed = new("hobbed", "Hobbed teeth") { Help = "Whether the teeth are hobbed or shaped, not milled." };

    public static readonly Factor Ko = new("Ko", "Overload factor")
    {
        Source = "A rule of thumb: 1, 1.25, 1.5 or 1.75 by the load's shock",
    };

    public static readonly Factor Kv = new("Kv", "Velocity factor")
    {
        Formula = "(6.1 + v) / 6.1",
        Source = "Barth's equation, as in Shigley's Mechanical Engineering Design, chapter 14",
        Validity = "v ≤ 20 m/s, as a rule of thumb",
    };

    public static readonly Factor Y = new("Y", "Lewis form factor")
    {
        IsPerGear = true,
        Formula = "π (0.154 − 0.912 / zn)",
        Source = "The customary fit to Lewis's table for 20° full-depth teeth",
        Validity = "external, unshifted 20° teeth, at least 12",
    };

    public static readonly Factor Allowable = new("allowable", "Allowable bending stress", Dimension.Stress)
    {
        Symbol = "σall",
        IsPerGear = true,
        Formula = "Sut / 3",
        Source = "A rule of thumb. Where a steel's Sut is not stated, it is 3.4 HB",
    };

    private static readonly Criterion Bending = new("bending", "Tooth bending", Dimension.Stress)
    {
        Demand = "Ko Kv Ft / (b mn Y)",
        Capacity = "σall",
        Source = "The Lewis equation",
    };

    public override string Id => "my-method";

    public override string Title => "Lewis bending, from the template";

    public override string Source => "W. Lewis, Investigation of the Strength of Gear Teeth, 1892";

    public override string Validity => "A first estimate of bending, for 20° full-depth teeth. It does not rate pitting.";

    // Every result then says that pitting is not rated. Add ToothFailures.Pitting with a check named "contact".
    public override ToothFailures? Rates => ToothFailures.Breakage;

    public override IReadOnlyList<Key> Options { get; } = [Hobbed];

    public override IReadOnlyList<Factor> Factors { get; } = [Ko, Kv, Y, Allowable];

    // A search calls this very often, on many threads and with no trace. So keep no state, and allocate only behind "sheet.Trace?.".
    public override void Rate(in GearMesh part, Worksheet sheet)
    {
        // Assumed and Computed return the user's override if there is one, so always go on with what they return.
        double ko = sheet.Application(Ko, part.Duty, 1 + 0.25 * (int)part.Duty.LoadShock, assumption: "From the load's shock.");
        double kv = VelocityFactor(part.PitchLineVelocity.MetresPerSecond, sheet);
        RateTeeth(part, part.Geometry.Driver, ko, kv, sheet);
        RateTeeth(part, part.Geometry.Driven, ko, kv, sheet);
    }

    private static void RateTeeth(in GearMesh mesh, in Gear gear, double ko, double kv, Worksheet sheet)
    {
        double ft = mesh.TangentialForce * mesh.Duty.PeakOverRated, b = mesh.Geometry.LoadedWidth, mn = mesh.Geometry.Module;
        double y = FormFactor(mesh.Geometry, gear, sheet);
        double allowable = AllowableStress(mesh.Body(gear).Material, gear.Member, sheet);
        sheet.CheckValidity(!mesh.IsBentBothWays(gear), "my-method makes no allowance for teeth that are bent both ways.");
        sheet.Check(Bending, gear.Member, ko * kv * ft / (b * mn * y), allowable, mesh.Duty.Safety.Bending ?? 1, sheet.Trace?.From(
            (Ko, ko), (Kv, kv), ("Ft", ft, Dimension.Force), (GearFigures.FaceWidth, b), (GearFigures.Module, mn), (Y, y), (Allowable, allowable)));
    }

    private static double VelocityFactor(double v, Worksheet sheet)
    {
        if (sheet.TryUseGiven(Kv, out double given)) return given;

        sheet.CheckValidity(Kv, v <= 20);
        return sheet.Options.Get(Hobbed)
            ? sheet.Computed(Kv, (3.56 + Math.Sqrt(v)) / 3.56, sheet.Trace?.From(("v", v, "m/s")).By("(3.56 + √v) / 3.56"))
            : sheet.Computed(Kv, (6.1 + v) / 6.1, sheet.Trace?.From(("v", v, "m/s")));
    }

    private static double FormFactor(in GearGeometry pair, in Gear gear, Worksheet sheet)
    {
        if (sheet.TryUseGiven(Y, gear.Member, out double given)) return given;

        double zn = pair.VirtualTeeth(gear);
        if (zn < 7) sheet.Decline("the form factor has no value for so few teeth. Give Y");
        sheet.CheckValidity(Y, zn >= 12 && !gear.IsRing && Math.Abs(gear.ProfileShift) < 0.01 && Math.Abs(pair.PressureAngle.Degrees - 20) < 0.01);
        return sheet.Computed(Y, gear.Member, Math.PI * (0.154 - 0.912 / zn), sheet.Trace?.From(("zn", zn)));
    }

    private static double AllowableStress(Material material, Member member, Worksheet sheet)
    {
        if (sheet.TryUseGiven(Allowable, member, out double given)) return given;

        // The hardness of a case says nothing of the core.
        double? brinell = material is { IsSteel: true, IsSurfaceHardened: false } ? material.Hardness?.Brinell : null;
        if ((material.TensileStrength ?? 3.4 * brinell) is { } strength)
        {
            return sheet.Computed(Allowable, member, strength / 3, sheet.Trace?.From(("Sut", strength, Dimension.Stress)));
        }

        if (!material.IsSteel) sheet.Decline("a gear that is not of steel needs its tensile_strength");
        return sheet.Assumed(Allowable, member, 400.0 / 3, "No strength is stated, so a mild steel's 400 MPa is taken.");
    }
}
