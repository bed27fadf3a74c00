namespace DriveConfigurator.Plugins.Agma.Bevel;

/// <summary>What a bevel gear's material bears. The tables are in psi, and are not those of spur gears.</summary>
internal static class BevelStrengths
{
    private const string Standard = Agma2003.Standard;
    private const string Unlisted = "AGMA 2003 has allowable stresses for steel and for iron of 175 HB or more only; give St and Sc";
    private const string ForCarburized = "The standard's curve is for carburized steel. By this project's default this material earns ";

    public static readonly Factor St = new("St", "Allowable bending stress", Dimension.Stress)
    {
        IsPerGear = true,
        Source = Standard + ", figure 15-13, tables 15-4 to 15-7",
        Validity = AllowableStresses.St.Validity,
    };

    public static readonly Factor Sc = new("Sc", "Allowable contact stress", Dimension.Stress)
    {
        IsPerGear = true,
        Source = Standard + ", figure 15-12, tables 15-4 to 15-7",
        Validity = St.Validity,
    };

    public static readonly Factor KL = new("KL", "Stress cycle factor for bending")
    {
        IsPerGear = true,
        Formula = "1.3558 N^−0.0178",
        Source = Standard + ", eq. 15-15",
    };

    public static readonly Factor CL = new("CL", "Stress cycle factor for contact")
    {
        IsPerGear = true,
        Formula = "min(2, 3.4822 N^−0.0602)",
        Source = Standard + ", eq. 15-14",
    };

    public static readonly Factor KR = new("KR", "Reliability factor")
    {
        Formula = "0.50 − 0.25 log(1 − R)",
        Source = Standard + ", eqs. 15-19 and 15-20",
        Validity = "a reliability of 0.9 to 0.9999",
    };

    private static LifeCurve ContactCurve => new(3.4822, -0.0602);

    public static double AllowableBending(Member member, Material material, Worksheet sheet)
    {
        if (sheet.TryUseGiven(St, member, out double given)) return given;

        (int grade, double hb) = (Grade(material), AllowableStresses.Brinell(material));
        bool hasSoftRoot = sheet.Options.Get(AllowableStresses.SoftRoot, member == Member.Driven ? 1 : 0);
        return Read(St, member, material, sheet, material.Class switch
        {
            MaterialClass.NormalizedSteel or MaterialClass.ThroughHardenedSteel => grade == 1 ? (44, 2100) : (48, 5980),
            MaterialClass.CarburizedSteel => (0, grade == 1 ? 30000 : grade == 2 ? 35000 : 40000),
            MaterialClass.InductionHardenedSteel => (0, !hasSoftRoot ? 22500 : grade == 1 ? 12500 : 13500),
            MaterialClass.NitridedSteel or MaterialClass.NitridingSteel => (0, 22000),
            MaterialClass.GrayIron when IsListedIron(material) => (0, hb < 200 ? 4500 : 6500),
            MaterialClass.DuctileIron when IsListedIron(material) => (0, hb < 300 ? 10000 : 13500),
            _ => default,
        });
    }

    public static double AllowableContact(Member member, Material material, Worksheet sheet)
    {
        if (sheet.TryUseGiven(Sc, member, out double given)) return given;

        (int grade, double hb) = (Grade(material), AllowableStresses.Brinell(material));
        return Read(Sc, member, material, sheet, material.Class switch
        {
            MaterialClass.NormalizedSteel or MaterialClass.ThroughHardenedSteel => grade == 1 ? (341, 23620) : (363.6, 29560),
            MaterialClass.CarburizedSteel => (0, grade == 1 ? 200000 : grade == 2 ? 225000 : 250000),
            MaterialClass.InductionHardenedSteel => (0, grade == 1 ? 175000 : 190000),
            MaterialClass.NitridedSteel or MaterialClass.NitridingSteel => (0, 145000),
            MaterialClass.GrayIron when IsListedIron(material) => (0, hb < 200 ? 50000 : 65000),
            MaterialClass.DuctileIron when IsListedIron(material) => (0, hb < 300 ? 94000 : 135000),
            _ => default,
        });
    }

    public static double BendingLife(Member member, Material material, double cycles, Worksheet sheet)
    {
        double n = Math.Max(cycles, 1e3);
        LifeCurve curve = n < 3e6
            ? StressCycleFactors.CarburizedBending
            : StressCycleFactors.LongLifeBending(sheet.Options.Get(StressCycleFactors.Critical));
        double most = n < 3e6 || !material.IsSteel ? StressCycleFactors.ShortLifeBending(material, new Cycles(n)) : double.MaxValue;
        return curve.At(n) <= most
            ? sheet.Computed(KL, member, curve.At(n), sheet.Trace?.From((LoadCycles.N, n)).By(curve.ToString()))
            : sheet.Assumed(KL, member, most, ForCarburized + "no more than its YN by AGMA 2001.",
                sheet.Trace?.From(("YN", most), (LoadCycles.N, n)).By($"min(YN, {curve})"));
    }

    public static double ContactLife(Member member, Material material, double cycles, Worksheet sheet)
    {
        LifeCurve curve = ContactCurve;
        double cl = Math.Min(2, curve.At(cycles));
        Working? working = sheet.Trace?.From((LoadCycles.N, cycles));
        if (!material.IsSteel && cl > 1) return sheet.Assumed(CL, member, 1, ForCarburized + "no credit.", working?.By($"min(1, {curve})"));

        // A thin nitrided case cracks under an overload that a carburized one bears.
        return StressCycleFactors.IsNitrided(material) && cycles < 1e7
            ? sheet.Assumed(CL, member, curve.At(1e7), ForCarburized + "no more than at 1e7 cycles.",
                working?.By("3.4822 max(N, 1e7)^−0.0602"))
            : sheet.Computed(CL, member, cl, working);
    }

    /// <summary>KL for a momentary peak.</summary>
    public static double StaticBending(Material material) =>
        Math.Min(StressCycleFactors.CarburizedBending.At(1e3), StressCycleFactors.StaticBending(material));

    /// <summary>Likewise CL, at the 1e4 cycles where its chart begins.</summary>
    public static double StaticContact(Material material) => !material.IsSteel ? StaticTeeth.LeastFlankGain
        : Math.Min(2, ContactCurve.At(StressCycleFactors.IsNitrided(material) ? 1e7 : 1e4));

    public static double Reliability(double reliability, Worksheet sheet)
    {
        if (sheet.TryUseGiven(KR, out double given)) return given;

        // Below the range no further credit is taken.
        sheet.CheckValidity(KR, reliability is >= 0.9 and <= 0.9999);
        double r = Math.Max(0.9, reliability);
        Working? working = sheet.Trace?.From((DutyFigures.Reliability, r));
        return r < 0.99
            ? sheet.Computed(KR, 0.70 - 0.15 * Math.Log10(1 - r), working?.By("0.70 − 0.15 log(1 − R)"))
            : sheet.Computed(KR, 0.50 - 0.25 * Math.Log10(1 - r), working);
    }

    // The tables start at ASTM class 30, which catalogs give as 174 HB or 175. An unstated hardness is taken as that.
    private static bool IsListedIron(Material material) => !(material.Hardness?.Brinell < 174);

    private static int Grade(Material material) => material.Class == MaterialClass.NormalizedSteel ? 1 : material.Grade ?? 1;

    private static double Read(Factor factor, Member member, Material material, Worksheet sheet, (double Slope, double Constant) line)
    {
        if (line.Constant == 0) sheet.Decline(Unlisted);
        double hb = AllowableStresses.Brinell(material);
        sheet.CheckValidity(factor, line.Slope == 0 || hb is >= 150 and <= 450);

        hb = Math.Min(hb, 450);
        Working? working = line.Slope == 0
            ? sheet.Trace?.From().By($"{Units.Digits(line.Constant)} psi")
            : sheet.Trace?.From(("HB", hb)).By($"({Units.Digits(line.Slope)} HB + {Units.Digits(line.Constant)}) psi");
        var surface = new SoftSurface(material);
        return sheet.Record(factor, member, surface.Lower((line.Slope * hb + line.Constant) * Units.Psi, sheet),
            Assumption(material, sheet), surface.Show(factor, working?.Noting($"For {material}.")));
    }

    private static string? Assumption(Material material, Worksheet sheet) => material switch
    {
        { IsSurfaceHardened: false, Hardness: null } =>
            "No hardness is stated; it is taken from the tensile strength, or else as the softest listed.",
        { Class: MaterialClass.InductionHardenedSteel } when !sheet.Options.Has(AllowableStresses.SoftRoot) =>
            "The roots are taken as hardened too; set soft_root = true if they are not.",
        { IsSteel: true, Class: not MaterialClass.NormalizedSteel, Grade: null } => "No grade is stated; grade 1 is taken.",
        _ => null,
    };
}
