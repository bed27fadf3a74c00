namespace DriveConfigurator.Plugins.Iso6336;

/// <summary>The contact stress that a flank bears for a number of cycles.</summary>
internal static class ContactStrength
{
    private const string Clause = "ISO 6336-2, method B";

    public static readonly Factor ZNT = PerGear("ZNT", "Life factor for contact", "the life curve at NL");
    public static readonly Factor ZL = PerGear("ZL", "Lubricant factor", "CZL + 4 (1 − CZL) / (1.2 + 134 / min(ν40, 500))²");
    public static readonly Factor Zv = PerGear("Zv", "Velocity factor", "CZL + 0.02 + 2 (0.98 − CZL) / √(0.8 + 32 / v)");
    public static readonly Factor ZR = PerGear("ZR", "Roughness factor", "(3 / Rz10)^CZR");
    public static readonly Factor ZW = PerGear("ZW", "Work hardening factor", "max(1, (1.2 − (HB − 130) / 1700) (3 / RzH)^0.15)");
    public static readonly Factor ZX = PerGear("ZX", "Size factor for contact", "1");

    public static readonly Factor SigmaHG = new("sigma_HG", "Pitting stress limit", Dimension.Stress)
    {
        Symbol = "σHG",
        Formula = "σHlim ZNT ZL Zv ZR ZW ZX",
        Source = Clause,
        IsPerGear = true,
    };

    public static readonly Factor[] Factors = [ZNT, ZL, Zv, ZR, ZW, ZX, SigmaHG];

    /// <summary>σHG.</summary>
    public static double At(in RatedPair pair, in RatedGear gear, in OilFilm film, LoadCycles cycles, Worksheet sheet)
    {
        Member member = gear.Member;
        LifeCurve curve = LifeCurve.OfFlank(gear.Limits.Group, sheet.Options);
        double znt = sheet.Computed(ZNT, member, curve.At(cycles, pair.LogLifeFloor),
            sheet.Trace?.From((LoadCycles.NL, cycles.Count)).Noting(curve.Description));
        ShortLife life = curve.Toward(znt);

        string? oil = pair.Duty.Lubricant.Viscosity is null ? "no viscosity is stated; this project's default is ISO VG 220" : null;
        string? finish = pair.Pinion.Body.FlankRoughness is null || pair.Wheel.Body.FlankRoughness is null
            ? "no flank roughness is stated; this project's default is Rz 4.8 µm up to ISO 6, else 10 µm"
            : null;
        double zl = sheet.Record(ZL, member, life.Fade(film.ZL), oil,
            life.Show(ZL, sheet.Trace?.From(("CZL", film.CZL), ("ν40", pair.Viscosity, Dimension.Viscosity)), film.ZL));
        double zv = sheet.Computed(Zv, member, life.Fade(film.Zv),
            life.Show(Zv, sheet.Trace?.From(("CZL", film.CZL), (RatedPair.V, pair.Velocity)), film.Zv));
        double zr = sheet.Record(ZR, member, life.Fade(film.ZR), finish,
            life.Show(ZR, sheet.Trace?.From(("Rz10", film.Rz10, Dimension.Roughness), ("CZR", film.CZR)), film.ZR));
        double zw = IsSoftSteel(gear)
            ? WorkHardening(pair, gear, gear.IsPinion ? pair.Wheel : pair.Pinion, life, sheet)
            : sheet.Computed(ZW, member, 1, sheet.Trace?.From().By("1").Noting("only a soft steel gains"));
        double zx = sheet.Computed(ZX, member, 1);

        return sheet.Computed(SigmaHG, member, gear.Limits.Contact * znt * zl * zv * zr * zw * zx, sheet.Trace
            ?.From((FatigueLimits.SigmaHlim, gear.Limits.Contact), (ZNT, znt), (ZL, zl), (Zv, zv), (ZR, zr), (ZW, zw), (ZX, zx)));
    }

    /// <summary>ZW at the static end of the life curve.</summary>
    public static double StaticWorkHardening(in RatedGear gear, in RatedGear mate) => IsSoftSteel(gear) && mate.Body.Material.HasHardCase
        ? 1.05 - (Math.Clamp(gear.Limits.Brinell, 130, 470) - 130) / 6800
        : 1;

    /// <summary>The factors of the long-life strength that follow the speed: Zv, and ZW against a hard mate.</summary>
    public static double OfSpeed(in RatedPair pair, in RatedGear gear, in RatedGear mate) =>
        OilFilm.Of(pair).Zv * (IsSoftSteel(gear) && mate.Body.Material.HasHardCase ? Polishing(pair, gear, mate).ZW : 1);

    private static (double ZW, double HB, double RzH) Polishing(in RatedPair pair, in RatedGear gear, in RatedGear mate)
    {
        double hb = Math.Clamp(gear.Limits.Brinell, 130, 470), hard = mate.FlankRoughness;
        double rzH = hard * Math.Pow(10 / pair.Geometry.ReducedCurvature * 1500 / (pair.Viscosity * pair.Velocity), 0.33)
            * Math.Pow(hard / gear.FlankRoughness, 0.66);
        rzH = Math.Clamp(rzH, 3, 16);
        return (Math.Max(1, (1.2 - (hb - 130) / 1700) * Math.Pow(3 / rzH, 0.15)), hb, rzH);
    }

    private static bool IsSoftSteel(in RatedGear gear) =>
        gear.Body.Material.Class is MaterialClass.NormalizedSteel or MaterialClass.ThroughHardenedSteel;

    private static double WorkHardening(in RatedPair pair, in RatedGear gear, in RatedGear mate, ShortLife life, Worksheet sheet)
    {
        if (mate.Body.Material.HasHardCase)
        {
            (double polished, double hb, double rzH) = Polishing(pair, gear, mate);
            double atStatic = StaticWorkHardening(gear, mate);
            return sheet.Computed(ZW, gear.Member, life.Fade(polished, atStatic),
                life.Show(ZW, sheet.Trace?.From(("HB", hb), ("RzH", rzH, Dimension.Roughness)), polished, atStatic));
        }

        double ratio = mate.Limits.Brinell / gear.Limits.Brinell, u = pair.Geometry.GearRatio;
        if (gear.IsPinion || !IsSoftSteel(mate) || ratio < 1.2)
        {
            return sheet.Computed(ZW, gear.Member, 1, sheet.Trace?.From().By("1").Noting("no harder pinion works this flank"));
        }

        double worked = 1 + (0.00898 * Math.Min(ratio, 1.7) - 0.00829) * (Math.Min(u, 20) - 1);
        return sheet.Computed(ZW, gear.Member, life.Fade(worked), life.Show(ZW, sheet.Trace
            ?.From(("HB1", mate.Limits.Brinell), ("HB2", gear.Limits.Brinell), (GearFigures.GearRatio, u))
            .By("1 + (0.00898 min(HB1 / HB2, 1.7) − 0.00829) (min(u, 20) − 1)"), worked));
    }

    private static Factor PerGear(string name, string title, string formula) =>
        new(name, title) { Formula = formula, Source = Clause, IsPerGear = true };
}
