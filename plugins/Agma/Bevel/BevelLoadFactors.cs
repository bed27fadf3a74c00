namespace DriveConfigurator.Plugins.Agma.Bevel;

/// <summary>The factors that take a bevel gear's nominal load to its stress. The fits are in inches.</summary>
internal static class BevelLoadFactors
{
    private const string Standard = Agma2003.Standard;

    public static readonly FlagKey Crowned = new("crowned", "Crowned")
    {
        Default = true,
        Help = "Whether the teeth are crowned along their length.",
    };

    public static readonly Factor Ko = new("Ko", "Overload factor")
    {
        Formula = OverloadFactor.Ko.Formula,
        Source = Standard + ", table 15-2",
    };

    public static readonly Factor Ks = new("Ks", "Size factor for bending")
    {
        Formula = "max(0.5, 0.4867 + 0.2132 / P)",
        Source = Standard + ", eq. 15-10",
        Validity = "a diametral pitch of 0.5 or finer",
    };

    public static readonly Factor Cs = new("Cs", "Size factor for contact")
    {
        Formula = "0.125 F + 0.4375, within 0.5 to 1",
        Source = Standard + ", eq. 15-9",
    };

    public static readonly Factor Kmb = new("Kmb", "Mounting factor")
    {
        Formula = "1 with both gears between bearings, 1.1 with one, 1.25 with neither",
        Source = Standard + ", eq. 15-11",
    };

    public static readonly Factor Km = new("Km", "Load distribution factor") { Formula = "Kmb + 0.0036 F²", Source = Kmb.Source };

    public static readonly Factor Cxc = new("Cxc", "Crowning factor")
    {
        Formula = "1.5 for crowned teeth, else 2",
        Source = Standard + ", eq. 15-12",
    };

    public static double Overload(in BevelMesh mesh, Worksheet sheet)
    {
        double table = mesh.Duty.ShockFactor, mG = mesh.Geometry.GearRatio;
        Working? shocks = sheet.Trace?.From()
            .Noting($"The motor's shock is {Key.Word(mesh.Duty.MotorShock)}, the load's {Key.Word(mesh.Duty.LoadShock)}.");
        return mesh.Geometry.Pinion.Member == Member.Driver
            ? sheet.Application(Ko, mesh.Duty, table, shocks)
            : sheet.Application(Ko, mesh.Duty, table + 0.01 * mG * mG,
                sheet.Trace?.From(("table", table), ("mG", mG)).By("table + 0.01 mG²").Noting("The speed rises."));
    }

    public static double BendingSize(double module, Worksheet sheet)
    {
        double p = Units.Inch / module;
        sheet.CheckValidity(Ks, p >= 0.5);
        return sheet.Computed(Ks, Math.Max(0.5, 0.4867 + 0.2132 / p), sheet.Trace?.From(("P", p, "1/in")));
    }

    public static double ContactSize(double faceWidth, Worksheet sheet) =>
        sheet.Computed(Cs, Math.Clamp(0.125 * faceWidth / Units.Inch + 0.4375, 0.5, 1),
            sheet.Trace?.From(("F", faceWidth / Units.Inch, "in")));

    public static double LoadDistribution(in BevelMesh mesh, Worksheet sheet)
    {
        if (sheet.TryUseGiven(Km, out double given)) return given;

        (Mounting? first, Mounting? second) = (mesh.Driver.Mounting, mesh.Driven.Mounting);
        int straddled = (first is { IsOverhung: false } ? 1 : 0) + (second is { IsOverhung: false } ? 1 : 0);
        double kmb = sheet.Record(Kmb, Member.Whole, straddled switch { 2 => 1, 1 => 1.1, _ => 1.25 },
            first is null || second is null ? "A gear whose shaft is not laid out is taken as overhung." : null, null);
        double f = mesh.Geometry.FaceWidth / Units.Inch;
        return sheet.Computed(Km, kmb + 0.0036 * f * f, sheet.Trace?.From((Kmb, kmb), ("F", f, "in")));
    }

    public static double Crowning(Worksheet sheet) => sheet.Record(Cxc, Member.Whole, sheet.Options.Get(Crowned) ? 1.5 : 2,
        sheet.Options.Has(Crowned) ? null : "The teeth are taken as crowned; set crowned = false if they are not.", null);
}
