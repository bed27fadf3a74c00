namespace DriveConfigurator.Plugins.Iso6336;

/// <summary>The bending stress that a tooth's root bears for a number of cycles.</summary>
internal static class RootStrength
{
    private const string Clause = "ISO 6336-3, method B";
    private const double DefaultRoughness = 20;
    private const double YieldPerBrinell = 2.4;

    public static readonly Factor YST = new("YST", "Stress correction factor of the test gears") { Formula = "2", Source = Clause };
    public static readonly Factor YNT = PerGear("YNT", "YNT", "Life factor for the root", "the life curve at NL");

    public static readonly Factor YDelta =
        PerGear("YdeltarelT", "YδrelT", "Relative notch sensitivity factor", "(1 + √(0.2 ρ' (1 + 2 qs))) / (1 + √(1.2 ρ'))");

    public static readonly Factor YR = PerGear("YRrelT", "YRrelT", "Relative surface factor", "A − B (Rz + 1)^C");
    public static readonly Factor YX = PerGear("YX", "YX", "Size factor for the root", "A − B mn, held between C and 1");

    public static readonly Factor YM = new("YM", "Mean stress influence factor")
    {
        Formula = "0.7 where the root is bent both ways, else 1",
        Source = "ISO 6336-3; IACS UR M56",
        IsPerGear = true,
    };

    public static readonly Factor SigmaFG = new("sigma_FG", "Root stress limit", Dimension.Stress)
    {
        Symbol = "σFG",
        Formula = "σFlim YST YNT YδrelT YRrelT YX YM",
        Source = Clause,
        IsPerGear = true,
    };

    public static readonly Factor[] Factors = [YST, YNT, YDelta, YR, YX, YM, SigmaFG];
    private static readonly double[] YieldStrengths = [300, 400, 500, 600, 800, 1000];
    private static readonly double[] SlipLayers = [0.0833, 0.0445, 0.0281, 0.0194, 0.0064, 0.0014];

    /// <summary>σFG.</summary>
    public static double At(in RatedPair pair, in RatedGear gear, in Notch notch, LoadCycles cycles, Worksheet sheet)
    {
        Member member = gear.Member;
        LifeCurve curve = LifeCurve.OfRoot(gear.Limits.Group);
        double yst = sheet.Computed(YST, 2);
        double ynt = sheet.Computed(YNT, member, curve.At(cycles, pair.LogLifeFloor),
            sheet.Trace?.From((LoadCycles.NL, cycles.Count)).Noting(curve.Description));
        ShortLife life = curve.Toward(ynt);
        double yDelta = NotchSensitivity(gear, notch, life, sheet);
        double yr = Surface(gear, life, sheet);
        double yx = Size(pair, gear, life, sheet);
        double ym = MeanStress(pair, gear, sheet);
        return sheet.Computed(SigmaFG, member, gear.Limits.Root * yst * ynt * yDelta * yr * yx * ym, sheet.Trace
            ?.From((FatigueLimits.SigmaFlim, gear.Limits.Root), (YST, yst), (YNT, ynt), (YDelta, yDelta), (YR, yr), (YX, yx), (YM, ym)));
    }

    /// <summary>As stated, or this project's default from the hardness.</summary>
    public static double YieldOf(in RatedGear gear) => gear.Body.Material.YieldStrength ?? YieldPerBrinell * gear.Limits.Brinell;

    // A lighter braking torque lies on Goodman's line between a pulsating load and a fully reversed one.
    private static double MeanStress(in RatedPair pair, in RatedGear gear, Worksheet sheet)
    {
        const double Reversed = 0.7;
        double share = gear.Body.IsIdler ? 1 : pair.Duty.ReverseShare;
        return share is 0 or 1
            ? sheet.Computed(YM, gear.Member, share == 1 ? Reversed : 1)
            : sheet.Computed(YM, gear.Member, Reversed / (Reversed + (1 - Reversed) * share), sheet.Trace?.From(("r", share))
                .By("0.7 / (0.7 + 0.3 r)").Noting("r is the reverse torque over the forward one; the line between is this project's"));
    }

    private static double NotchSensitivity(in RatedGear gear, in Notch notch, ShortLife life, Worksheet sheet)
    {
        MaterialGroup group = gear.Limits.Group;
        double? stated = gear.Body.Material.YieldStrength;
        double yield = YieldOf(gear);
        double slipLayer = group switch
        {
            MaterialGroup.Eh or MaterialGroup.IF => 0.003,
            MaterialGroup.NT => 0.1005,
            MaterialGroup.GG => 0.3124,
            _ => Curve.At(yield, YieldStrengths, SlipLayers),
        };
        double endurance = (1 + Math.Sqrt(0.2 * slipLayer * (1 + 2 * notch.Qs))) / (1 + Math.Sqrt(1.2 * slipLayer));
        double atStatic = life.T == 0 ? 1 : StaticNotchSensitivity(group, notch.YS, yield);
        string? assumption = stated is null && group is MaterialGroup.St or MaterialGroup.V or MaterialGroup.GGG
            ? "no yield strength is stated; this project's default is 2.4 HB"
            : null;
        return sheet.Record(YDelta, gear.Member, life.Fade(endurance, atStatic), assumption,
            life.Show(YDelta, sheet.Trace?.From(("ρ'", slipLayer, "mm"), ("qs", notch.Qs)), endurance, atStatic));
    }

    /// <summary>YδrelT at the static end of the life curve.</summary>
    public static double StaticNotchSensitivity(MaterialGroup group, double ys, double yield)
    {
        return group switch
        {
            MaterialGroup.Eh or MaterialGroup.IF => 0.44 * ys + 0.12,
            MaterialGroup.NT => 0.2 * ys + 0.6,
            MaterialGroup.GG => 1,
            MaterialGroup.St => Ductile(0.93 * Math.Pow(200 / yield, 0.25), ys),
            _ => Ductile(0.82 * Math.Pow(300 / yield, 0.25), ys),
        };

        static double Ductile(double c, double ys) => (1 + c * (ys - 1)) / (1 + c);
    }

    private static double Surface(in RatedGear gear, ShortLife life, Worksheet sheet)
    {
        (double a, double b, double c, double polished) = gear.Limits.Group switch
        {
            MaterialGroup.St => (5.306, 4.203, 0.01, 1.07),
            MaterialGroup.NT or MaterialGroup.GG => (4.299, 3.259, 0.005, 1.025),
            _ => (1.674, 0.529, 0.1, 1.12),
        };
        double rz = gear.Body.RootRoughness ?? DefaultRoughness;
        double endurance = rz < 1 ? polished : a - b * Math.Pow(rz + 1, c);
        string? assumption = gear.Body.RootRoughness is null ? "no root roughness is stated; this project's default is Rz 20 µm" : null;
        Working? terms = rz < 1
            ? sheet.Trace?.From(("A", polished)).By("A").Noting("a root smoother than Rz 1 µm")
            : sheet.Trace?.From(("A", a), ("B", b), ("C", c), ("Rz", rz, Dimension.Roughness));
        return sheet.Record(YR, gear.Member, life.Fade(endurance), assumption, life.Show(YR, terms, endurance));
    }

    private static double Size(in RatedPair pair, in RatedGear gear, ShortLife life, Worksheet sheet)
    {
        (double a, double b, double least) = gear.Limits.Group switch
        {
            MaterialGroup.Eh or MaterialGroup.IF or MaterialGroup.NT => (1.05, 0.01, 0.8),
            MaterialGroup.GG => (1.075, 0.015, 0.7),
            _ => (1.03, 0.006, 0.85),
        };
        double endurance = Math.Clamp(a - b * pair.Geometry.Module, least, 1);
        return sheet.Computed(YX, gear.Member, life.Fade(endurance),
            life.Show(YX, sheet.Trace?.From(("A", a), ("B", b), ("C", least), pair.Mn), endurance));
    }

    private static Factor PerGear(string name, string symbol, string title, string formula) =>
        new(name, title) { Symbol = symbol, Formula = formula, Source = Clause, IsPerGear = true };
}
