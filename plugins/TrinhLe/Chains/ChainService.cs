namespace DriveConfigurator.Plugins.TrinhLe.Chains;

/// <summary>The conditions that a chain works in (table 5.6).</summary>
/// <param name="K">The service factor.</param>
/// <param name="Shock">kd, which is part of it.</param>
/// <param name="Strands">kstrands.</param>
/// <param name="Inclination">Degrees to the horizontal.</param>
internal readonly record struct ChainService(double K, double Shock, double Strands, double Inclination)
{
    public static readonly NumberKey InclinationKey = new("inclination", "Inclination", Dimension.Angle)
    {
        Bounds = new(0, 90),
        Help = "Of the line of centres, to the horizontal. Without it the stage's direction gives it.",
    };

    public static readonly Factor K0 = Declare("k0", "Inclination factor", "1; 1.25 above 60°");
    public static readonly Factor Ka = Declare("ka", "Centre distance factor", "1; 1.25 up to 25 p; 0.8 from 60 p");
    public static readonly Factor Kdc =
        Declare("kdc", "Tension adjustment factor", "1 with a movable shaft, 1.1 with an idler, 1.25 with neither");
    public static readonly Factor Kbt =
        Declare("kbt", "Lubrication factor", "0.8 in an oil bath, 1 drip oiled, 1.3 dusty, 1.8 also poorly oiled, 3 to 6 dirty");
    public static readonly Factor Kd = Declare("kd", "Shock factor", "1, 1.2, 1.5 or 1.8, from a uniform load to heavy shock");
    public static readonly Factor Kc = Declare("kc", "Shift factor", "1, 1.25 or 1.45, for one to three shifts");
    public static readonly Factor Total = Declare("k", "Service factor", "k0 ka kdc kbt kd kc");

    public static readonly Factor KStrands = new("kstrands", "Strand factor")
    {
        Formula = "1, 1.7, 2.5 or 3, for one to four strands",
        Source = Textbook.Cite("table 5.12"),
        Validity = "up to four strands",
    };

    public static readonly Factor[] Factors = [K0, Ka, Kdc, Kbt, Kd, Kc, Total, KStrands];

    private static readonly double[] ShockFactors = [1, 1.2, 1.5, 1.8], StrandCounts = [1, 2, 3, 4], StrandFactors = [1, 1.7, 2.5, 3];

    public static ChainService Of(in ChainDrive drive, Worksheet sheet)
    {
        // Rounded, so that a direction of 180° or 120° does not slip past a table's edge.
        double inclination = sheet.Options.Find(InclinationKey) ?? Math.Round(Angle.FromSin(Math.Abs(drive.Direction.Sin)).Degrees, 4);
        double a = drive.Geometry.CenterDistance, p = drive.Chain.Pitch, pitches = Math.Round(a / p, 6);
        double k0 = sheet.Computed(K0, inclination > 60 ? 1.25 : 1, sheet.Trace?.From(("inclination", inclination, Dimension.Angle)));
        double ka = sheet.Computed(Ka, pitches <= 25 ? 1.25 : pitches >= 60 ? 0.8 : 1,
            sheet.Trace?.From((ChainFigures.CenterDistance, a), (ChainFigures.Pitch, p)));
        double kdc = sheet.Assumed(Kdc, 1, "a shaft can be moved to take up the slack");
        double kbt = sheet.Assumed(Kbt, 1, "clean and drip oiled");
        double kd = sheet.Application(Kd, drive.Duty, ShockFactors[(int)drive.Duty.LoadShock],
            sheet.Trace?.From().Noting($"the load's shock is {Key.Word(drive.Duty.LoadShock)}"));
        double kc = sheet.Assumed(Kc, 1, "one shift a day");
        double k = sheet.Computed(Total, k0 * ka * kdc * kbt * kd * kc,
            sheet.Trace?.From((K0, k0), (Ka, ka), (Kdc, kdc), (Kbt, kbt), (Kd, kd), (Kc, kc)));
        double strands = sheet.Computed(KStrands, Textbook.Read(KStrands, drive.Chain.Strands, StrandCounts, StrandFactors, sheet),
            sheet.Trace?.From((ChainFigures.Strands, drive.Chain.Strands)));
        return new(k, kd, strands, inclination);
    }

    private static Factor Declare(string name, string title, string formula) =>
        new(name, title) { Formula = formula, Source = Textbook.Cite("table 5.6") };
}
