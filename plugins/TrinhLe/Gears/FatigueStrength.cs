namespace DriveConfigurator.Plugins.TrinhLe.Gears;

/// <summary>The stresses that a gear bears for its life, before any safety.</summary>
internal static class FatigueStrength
{
    private const double RootBaseCycles = 4e6;
    private const string NoLife = "no life is stated, so the endurance limit holds";

    public static readonly Factor KHL =
        PerGear("KHL", "Life factor for contact", "(NHO / NHE)^(1/6), at least 1; NHO = 30 HB^2.4, NHE = 60 n Lh Σ (Ti / Tmax)³ ti");
    public static readonly Factor ZR = PerGear("ZR", "Roughness factor", "1 up to an Rz of 6.3 µm, 0.95 up to 10 µm, else 0.9");
    public static readonly Factor Zv = PerGear("Zv", "Velocity factor", "max(1, 0.85 v^0.1)");
    public static readonly Factor KxH = PerGear("KxH", "Size factor for contact", "1 up to a da of 700 mm, 0.9 at 2500 mm", "da ≤ 2500 mm");
    public static readonly Factor KFL =
        PerGear("KFL", "Life factor for the root", "(4e6 / NFE)^(1/mF), at least 1; NFE = 60 n Lh Σ (Ti / Tmax)^mF ti");
    public static readonly Factor KFC = PerGear("KFC", "Reversed load factor", "0.7 where the root is bent both ways, else 1");
    public static readonly Factor YR = PerGear("YR", "Fillet roughness factor", "1; 1.05 to 1.2 for a polished root");
    public static readonly Factor Ys = PerGear("Ys", "Notch sensitivity factor", "1.08 − 0.0695 ln mn");
    public static readonly Factor KxF =
        PerGear("KxF", "Size factor for the root", "1 up to a da of 400 mm, 0.85 at 1500 mm", "da ≤ 1500 mm");
    public static readonly Factor SigmaHG = Limit("sigma_HG", "σHG", "Pitting stress limit", "σHlim ZR Zv KxH KHL");
    public static readonly Factor SigmaFG = Limit("sigma_FG", "σFG", "Root stress limit", "σFlim YR Ys KxF KFC KFL");
    public static readonly Factor[] Factors = [KHL, ZR, Zv, KxH, SigmaHG, KFL, KFC, YR, Ys, KxF, SigmaFG];

    private static readonly double[] FlankDiameters = [700, 2500], FlankSizeFactors = [1, 0.9];
    private static readonly double[] RootDiameters = [400, 700, 1000, 1500], RootSizeFactors = [1, 0.95, 0.92, 0.85];

    public static double OfFlank(in GearMesh mesh, in Gear gear, in GearSteel steel, Worksheet sheet)
    {
        Member member = gear.Member;
        double v = mesh.PitchLineVelocity.MetresPerSecond, da = gear.TipDiameter;
        double khl = FlankLife(mesh, gear, steel, sheet);
        double zr = mesh.Body(gear).FlankRoughness is { } rz
            ? sheet.Computed(ZR, member, rz <= 6.3 ? 1 : rz <= 10 ? 0.95 : 0.9, sheet.Trace?.From(("Rz", rz, Dimension.Roughness)))
            : sheet.Assumed(ZR, member, 1, "no flank roughness is stated");
        Working? speed = sheet.Trace?.From((GearFigures.PitchLineVelocity, v));
        double zv = steel.IsHard
            ? sheet.Computed(Zv, member, Math.Max(1, 0.925 * Math.Pow(v, 0.05)), speed?.By("max(1, 0.925 v^0.05)"))
            : sheet.Computed(Zv, member, Math.Max(1, 0.85 * Math.Pow(v, 0.1)), speed);
        double kxh = sheet.Computed(KxH, member, Textbook.Read(KxH, da, FlankDiameters, FlankSizeFactors, sheet),
            sheet.Trace?.From((GearFigures.TipDiameter, da)));
        return sheet.Computed(SigmaHG, member, steel.ContactLimit * zr * zv * kxh * khl, sheet.Trace
            ?.From((GearSteel.SigmaHlim, steel.ContactLimit), (ZR, zr), (Zv, zv), (KxH, kxh), (KHL, khl)));
    }

    public static double OfRoot(in GearMesh mesh, in Gear gear, in GearSteel steel, Worksheet sheet)
    {
        Member member = gear.Member;
        double mn = mesh.Geometry.Module, da = gear.TipDiameter;
        double kfl = RootLife(mesh, gear, steel, sheet);
        double kfc = sheet.Computed(KFC, member, mesh.IsBentBothWays(gear) ? 0.7 : 1);
        double yr = sheet.Assumed(YR, member, 1, "an unpolished root");
        double ys = sheet.Computed(Ys, member, 1.08 - 0.0695 * Math.Log(mn), sheet.Trace?.From((GearFigures.Module, mn)));
        double kxf = sheet.Computed(KxF, member, Textbook.Read(KxF, da, RootDiameters, RootSizeFactors, sheet),
            sheet.Trace?.From((GearFigures.TipDiameter, da)));
        return sheet.Computed(SigmaFG, member, steel.RootLimit * yr * ys * kxf * kfc * kfl, sheet.Trace
            ?.From((GearSteel.SigmaFlim, steel.RootLimit), (YR, yr), (Ys, ys), (KxF, kxf), (KFC, kfc), (KFL, kfl)));
    }

    private static double FlankLife(in GearMesh mesh, in Gear gear, in GearSteel steel, Worksheet sheet)
    {
        if (mesh.Cycles(gear) is not { } cycles) return sheet.Assumed(KHL, gear.Member, 1, NoLife);

        double nho = Math.Min(30 * Math.Pow(steel.Brinell, 2.4), 1.2e8), nhe = cycles * EquivalentShare(mesh.Duty, 3);
        double most = mesh.Body(gear).Material.IsSurfaceHardened ? 1.8 : 2.6;
        return sheet.Computed(KHL, gear.Member, Math.Clamp(Math.Pow(nho / nhe, 1.0 / 6), 1, most), sheet.Trace
            ?.From(("NHO", nho), ("NHE", nhe), ("HB", steel.Brinell), (DutyFigures.Life, mesh.Duty.Life ?? 0))
            .Noting($"NHO is at most 1.2e8, and KHL {most}"));
    }

    private static double RootLife(in GearMesh mesh, in Gear gear, in GearSteel steel, Worksheet sheet)
    {
        if (mesh.Cycles(gear) is not { } cycles) return sheet.Assumed(KFL, gear.Member, 1, NoLife);

        (double mF, double most) = steel.IsHard ? (9, 1.63) : (6, 2.08);
        double nfe = cycles * EquivalentShare(mesh.Duty, mF);
        return sheet.Computed(KFL, gear.Member, Math.Clamp(Math.Pow(RootBaseCycles / nfe, 1 / mF), 1, most), sheet.Trace
            ?.From(("NFE", nfe), ("mF", mF), (DutyFigures.Life, mesh.Duty.Life ?? 0)).Noting($"KFL is at most {most}"));
    }

    // The share of the cycles that would do the spectrum's damage at its peak.
    private static double EquivalentShare(Duty duty, double exponent)
    {
        double share = duty.Spectrum.IsEmpty ? 1 : 0;
        foreach (LoadStep step in duty.Spectrum) share += Math.Pow(Math.Abs(step.Torque), exponent) * duty.TurnsOf(step);
        return share;
    }

    private static Factor PerGear(string name, string title, string formula, string validity = "") =>
        new(name, title) { Formula = formula, Source = Textbook.Cite("chapter 6"), Validity = validity, IsPerGear = true };

    private static Factor Limit(string name, string symbol, string title, string formula) =>
        new(name, title, Dimension.Stress) { Symbol = symbol, Formula = formula, Source = Textbook.Cite("chapter 6"), IsPerGear = true };
}
