using static DriveConfigurator.Plugins.VBelt.BeltFigures;

namespace DriveConfigurator.Plugins.VBelt;

/// <summary>The power rating of classical V-belts, as Shigley's chapter 17 tabulates it. The tables are in inches and hp.</summary>
internal sealed class RmaClassical : RatingMethod<BeltDrive>
{
    /// <summary>In ft/min.</summary>
    public const double SlowestBelt = 1000, FastestBelt = 5000;

    public static readonly Factor Ks = new("Ks", "Service factor")
    {
        Formula = "table(motor's shock, load's shock); × 1.2 where the speed rises",
        Source = "Mott, Machine Elements in Mechanical Design, table 7-1, for 6 to 15 h a day",
    };

    public static readonly Factor H = new("H", "Rating of one belt", Dimension.Power)
    {
        Formula = "(c1 S^0.91 − c2 S / d − c3 S³) hp",
        Source = Shigley + ", a fit of table 17-12",
        Validity = "belt speeds of 1000 to 5000 ft/min (5 to 25 m/s)",
    };

    public static readonly Factor K1 = new("K1", "Wrap factor")
    {
        Formula = "1.25 (1 − 5^(−φ / 180°))",
        Source = Shigley + ", table 17-13",
        Validity = "a wrap of 83° or more",
    };

    public static readonly Factor K2 = new("K2", "Length factor") { Formula = "table(section, L)", Source = Shigley + ", table 17-14" };

    private static readonly Criterion Power = new("power", "Power rating", Dimension.Power)
    {
        Demand = "Ks P",
        Capacity = "Nb K1 K2 H",
        Source = Shigley + ", eqs. 17-17 and 17-19",
    };

    // By the load's shock.
    private static readonly double[] SmoothMotor = [1.1, 1.2, 1.3, 1.4], RoughMotor = [1.2, 1.3, 1.5, 1.6];

    public override string Id => "rma-classical";

    public override string Family => BeltDrive.Family;

    public override string Title => "Classical V-belts (RMA)";

    public override string Source => Shigley + ", 10th ed., chapter 17";

    public override string Validity => "Sections A to E at 1000 to 5000 ft/min. Modern belts carry more than these tables say.";

    public override IReadOnlyList<Factor> Factors { get; } = [Ks, H, K1, K2];

    public override bool IsDefault => true;

    public override void Rate(in BeltDrive part, Worksheet sheet)
    {
        BeltGeometry geometry = part.Geometry;
        double ks = ServiceFactor(part, sheet), h = BeltRating(part, sheet);
        double k1 = WrapFactor(geometry, sheet), k2 = LengthFactor(geometry, sheet);
        if (h <= 0)
        {
            sheet.Decline("bending round the small sheave and centrifugal force leave the belt no strength. "
                + "Use a lighter section, or a larger small sheave while the belt stays below 5000 ft/min (25 m/s)");
            return;
        }

        sheet.CheckValidity(geometry.HasUsualSpan,
            "The centre distance should lie between the large sheave's diameter and three times both diameters together. "
            + "Choose another belt length.");

        SingleLoad.Note(part.Duty, sheet.Trace);
        double power = part.Input.Power.Kilowatts;
        sheet.Check(Power, ks * power, part.Belts * k1 * k2 * h, 1,
            sheet.Trace?.From((Ks, ks), (DutyFigures.Power, power), (Belts, part.Belts), (K1, k1), (K2, k2), (H, h)));
    }

    private static double ServiceFactor(in BeltDrive drive, Worksheet sheet)
    {
        Duty duty = drive.Duty;
        bool speedsUp = drive.Geometry.DrivenDiameter < drive.Geometry.DriverDiameter;
        double ks = (duty.MotorShock >= Shock.Moderate ? RoughMotor : SmoothMotor)[(int)duty.LoadShock] * (speedsUp ? 1.2 : 1);
        return sheet.Application(Ks, duty, ks,
            sheet.Trace?.From().Noting($"motor {Key.Word(duty.MotorShock)}, load {Key.Word(duty.LoadShock)}"));
    }

    private static double BeltRating(in BeltDrive drive, Worksheet sheet)
    {
        if (sheet.TryUseGiven(H, out double given)) return given;

        BeltSection section = drive.Geometry.Section;
        (double c1, double c2, double c3, double largest) = section.Power;
        double speed = drive.BeltSpeed.FeetPerMinute, s = speed / 1000;
        double d = Math.Min(drive.Geometry.SmallDiameter / Units.Inch, largest);
        double horsepower = c1 * Math.Pow(s, 0.91) - c2 * s / d - c3 * s * s * s;

        sheet.CheckValidity(H, speed is >= SlowestBelt and <= FastestBelt);
        if (d < section.LeastDiameter - 1e-6)
        {
            sheet.CheckValidity(false, "The small sheave is below the least diameter for this section, which shortens the belts' life.");
            sheet.Trace?.Inform($"Section {section.Name} needs sheaves of "
                + $"{sheet.Trace.Show(section.LeastDiameter * Units.Inch, Dimension.Length)} or more.");
        }

        return sheet.Computed(H, Math.Max(0, horsepower) * Units.Horsepower,
            sheet.Trace?.From(("c1", c1), ("S", s), ("c2", c2), ("d", d, "in"), ("c3", c3))
                .Noting($"section {section.Name}; S is the speed in 1000 ft/min; d counts up to {Units.Digits(largest)} in"));
    }

    private static double WrapFactor(in BeltGeometry geometry, Worksheet sheet)
    {
        double degrees = double.RadiansToDegrees(geometry.Wrap);
        sheet.CheckValidity(K1, degrees >= 82.8);
        return sheet.Computed(K1, 1.25 * (1 - Math.Pow(5, -degrees / 180)), sheet.Trace?.From((Wrap, degrees)));
    }

    private static double LengthFactor(in BeltGeometry geometry, Worksheet sheet)
    {
        // The table goes by the whole number in the belt's name.
        double inside = Math.Round(geometry.Length / Units.Inch - geometry.Section.LengthAllowance);
        int steps = 0;
        foreach (int step in geometry.Section.LengthSteps) steps += inside > step ? 1 : 0;
        return sheet.Computed(K2, 0.85 + 0.05 * steps, sheet.Trace?.From(("L", inside, "in")).Noting($"section {geometry.Section.Name}"));
    }
}
