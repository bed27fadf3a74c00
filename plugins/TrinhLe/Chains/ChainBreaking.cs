namespace DriveConfigurator.Plugins.TrinhLe.Chains;

/// <summary>The safety against breaking when the drive starts.</summary>
internal static class ChainBreaking
{
    private static readonly string Chapter = Textbook.Cite("chapter 5");

    private static readonly Factor Q = new("breaking_load", "Breaking load", Dimension.Force)
    {
        Symbol = "Q",
        Source = "The chain's catalog entry",
    };

    private static readonly Factor Mass = new("chain_mass", "Mass per length", Dimension.MassPerLength)
    {
        Symbol = "q",
        Source = "The chain's catalog entry",
    };

    private static readonly Factor KStart = new("kstart", "Starting factor")
    {
        Formula = "1.2, 1.7 or 2, for starts at 150, 200 or 300 %",
        Source = Chapter,
    };

    private static readonly Factor Kf = new("kf", "Sag factor")
    {
        Formula = "6 level, 4 up to 40°, 2 steeper, 1 vertical",
        Source = Chapter,
    };

    private static readonly Factor F0 = new("F0", "Pull from the slack side's weight", Dimension.Force)
    {
        Formula = "9.81 kf q a / 1000",
        Source = Chapter,
    };

    private static readonly Factor Fv = new("Fv", "Centrifugal pull", Dimension.Force) { Formula = "q v²", Source = Chapter };

    private static readonly Factor Required = new("breaking_safety", "Required safety against breaking")
    {
        Symbol = "[s]",
        Formula = "by the pitch, at n1",
        Source = Textbook.Cite("table 5.10"),
        Validity = "a speed within the table's row for the pitch",
    };

    private static readonly Criterion Breaking = new("breaking", "Breaking", Dimension.Force)
    {
        Demand = "kstart F + F0 + Fv",
        Capacity = "Q",
        Source = Chapter,
        IsMomentary = true,
    };

    public static readonly Factor[] Factors = [Q, Mass, KStart, Kf, F0, Fv, Required];

    public static void Check(in ChainDrive drive, ChainSize size, in ChainService service, Worksheet sheet)
    {
        var chain = drive.Chain;
        Shared.ListedFigure.WarnIfRaised(Q, chain.BreakingLoad, chain.Number, sheet);
        if (!TryCatalog(Q, chain.BreakingLoad ?? chain.StrandBreakingLoad * chain.Strands, sheet, out double breakingLoad)
            || !TryCatalog(Mass, chain.MassPerMetre, sheet, out double q))
        {
            sheet.Decline("the catalog lacks the chain's breaking load or its mass. Give breaking_load and chain_mass in "
                + "[component.trinh-le].");
            return;
        }

        double a = drive.Geometry.CenterDistance, v = drive.Velocity.MetresPerSecond, n1 = drive.SmallSpeed.Rpm;
        double kStart = StartingFactor(drive.Duty, sheet);
        double kf = sheet.Computed(Kf, service.Inclination switch { 0 => 6, <= 40 => 4, < 90 => 2, _ => 1 }, sheet.Trace
            ?.From(("inclination", service.Inclination, Dimension.Angle)));
        double f0 = sheet.Computed(F0, 9.81 * kf * q * a / 1000, sheet.Trace?.From((Kf, kf), (Mass, q), (ChainFigures.CenterDistance, a)));
        double fv = sheet.Computed(Fv, q * v * v, sheet.Trace?.From((Mass, q), (ChainFigures.Velocity, v)));
        double required = sheet.Computed(Required, Textbook.Read(Required, n1, ChainSize.Speeds, size.Safeties, sheet), sheet.Trace
            ?.From((ChainFigures.Pitch, size.Pitch), ("n1", n1, Dimension.Speed)));
        sheet.Check(Breaking, kStart * drive.Pull + f0 + fv, breakingLoad, required, sheet.Trace
            ?.From((KStart, kStart), (ChainFigures.Pull, drive.Pull), (F0, f0), (Fv, fv), (Q, breakingLoad), (Required, required)));
    }

    // Beyond the book's table the factor grows with the peak.
    private static double StartingFactor(Duty duty, Worksheet sheet)
    {
        bool isKnown;
        using (sheet.PauseTrace()) isKnown = sheet.TryPeak(KStart, duty, 1, out _);
        if (!isKnown || duty.PeakFactor is not { } factor)
        {
            return duty.LoadShock == Shock.Heavy
                ? sheet.Assumed(KStart, 1.7, "a start at 200 % of the load, for heavy shock")
                : sheet.Assumed(KStart, 1.2, "a start at 150 % of the load");
        }

        double peak = factor * duty.PeakOverRated;
        return sheet.Computed(KStart, peak > 3 ? 2 * peak / 3 : Curve.At(peak, [1.5, 2, 3], [1.2, 1.7, 2]),
            sheet.Trace?.From((DutyFigures.PeakFactor, factor)).Noting("by the drive's peak; above 300 %, in proportion to it"));
    }

    private static bool TryCatalog(Factor factor, double? listed, Worksheet sheet, out double value)
    {
        if (listed is null) return sheet.TryUseGiven(factor, out value);
        value = sheet.Computed(factor, listed.Value);
        return true;
    }
}
