namespace DriveConfigurator.Plugins.RollerChain;

/// <summary>Rates a roller chain for the fatigue of its plates, rollers and bushings, and against breaking.</summary>
internal sealed class AnsiB29 : ChainMethod
{
    public const string Shigley = "Shigley's Mechanical Engineering Design, 10th ed.";

    // This project's default. It is no safety on the power rating, so the design's safety.chain leaves it alone.
    private const double BreakingSafety = 6;

    private static readonly Factor Ks = new("Ks", "Service factor")
    {
        Formula = "table, by the shock of the motor and the load",
        Source = "Mott, Machine Elements in Mechanical Design, 6th ed., table 7-17",
    };

    private static readonly Factor K2 = new("K2", "Strand factor")
    {
        Formula = "1, 1.7, 2.5, 3.3, 3.9, 4.6 for 1 to 6 strands",
        Source = Shigley + ", table 17-23",
        Validity = "up to 6 strands; more earn no credit",
    };

    private static readonly Criterion Power = new("power", "Chain power", Dimension.Power)
    {
        Demand = "Ks P",
        Capacity = "K2 KQ min(H1, H2)",
        Source = "ANSI B29.1; " + Shigley + ", section 17-5",
    };

    private static readonly Criterion Breaking = new("breaking", "Chain breaking", Dimension.Force)
    {
        Demand = "Ks F + q v²",
        Capacity = "Q",
        Source = "This project's rule, which guards slow drives",
        IsMomentary = true,
    };

    // By the load's shock: uniform, light, moderate, heavy.
    private static readonly double[] SmoothMotor = [1, 1.15, 1.3, 1.5];

    private static readonly double[] RoughMotor = [1.2, 1.3, 1.4, 1.7];

    private static readonly double[] StrandFactors = [1, 1.7, 2.5, 3.3, 3.9, 4.6];

    public override string Id => "ansi-b29";

    public override string Title => "ANSI B29.1";

    public override string Source => "ANSI B29.1, as in " + Shigley + ", section 17-5";

    public override string Validity =>
        "Lubricated ANSI and ISO 606 A chains of 1/4 to 3 in pitch and up to 6 strands, on two sprockets. Other chains are estimated.";

    public override bool IsDefault => true;

    public override IReadOnlyList<Factor> Factors { get; } =
        [Ks, K2, StrandRating.H1, StrandRating.Kr, StrandRating.H2, ChainStrength.KQ, ChainStrength.Q, PeakLoad.Kpeak];

    public override void Rate(in ChainDrive part, Worksheet sheet)
    {
        double power = part.Input.Power.Kilowatts;
        double ks = ServiceFactor(part.Duty, sheet);
        double k2 = StrandFactor(part.Chain.Strands, sheet);
        double h1 = StrandRating.LinkPlates(part, sheet), h2 = StrandRating.Rollers(part, sheet);
        double kq = ChainStrength.SeriesFactor(part.Chain, sheet), breakingLoad = ChainStrength.BreakingLoad(part.Chain, sheet);
        if (sheet.DeclinedBecause is not null) return;

        sheet.Check(Power, ks * power, k2 * kq * Math.Min(h1, h2), part.Duty.Safety.Chain ?? 1, sheet.Trace?.From(
            (Ks, ks), (DutyFigures.Power, power), (K2, k2), (ChainStrength.KQ, kq), (StrandRating.H1, h1), (StrandRating.H2, h2)));

        // One peak is enough to break a chain, so this check takes it under any basis.
        double pull = part.Pull * part.Duty.PeakOverRated, v = part.Velocity.MetresPerSecond, q = part.Chain.MassPerMetre ?? 0;
        bool hasPeak = sheet.TryPeak(PeakLoad.Kpeak, part.Duty, ks, out double peak);
        sheet.Check(Breaking, (hasPeak ? peak : ks) * pull + q * v * v, breakingLoad, BreakingSafety, sheet.Trace?.From(
            hasPeak ? (PeakLoad.Kpeak, peak) : (Ks, ks), (ChainFigures.Pull, pull), ("q", q, Dimension.MassPerLength),
            (ChainFigures.Velocity, v), (ChainStrength.Q, breakingLoad)).By(hasPeak ? "Kpeak F + q v²" : Breaking.Demand));

        ChainLubrication.Advise(part, sheet);
        if (sheet.Trace is { } trace) NoteLimits(part, trace);
    }

    private static double ServiceFactor(Duty duty, Worksheet sheet)
    {
        double ks = (duty.MotorShock >= Shock.Moderate ? RoughMotor : SmoothMotor)[(int)duty.LoadShock];
        return duty.LoadShock == Shock.Light
            ? sheet.Application(Ks, duty, ks, assumption: "The table has no light shock; the value is this project's default.")
            : sheet.Application(Ks, duty, ks, sheet.Trace?.From()
                .Noting($"The motor's shock is {Key.Word(duty.MotorShock)}, the load's {Key.Word(duty.LoadShock)}."));
    }

    private static double StrandFactor(int strands, Worksheet sheet)
    {
        if (sheet.TryUseGiven(K2, out double given)) return given;

        sheet.CheckValidity(K2, strands <= StrandFactors.Length);
        return sheet.Computed(K2, StrandFactors[Math.Min(strands, StrandFactors.Length) - 1],
            sheet.Trace?.From((ChainFigures.Strands, strands)));
    }

    private static void NoteLimits(in ChainDrive drive, Trace trace)
    {
        SingleLoad.Note(drive.Duty, trace);
        if (drive.Duty.IsReversing)
        {
            trace.Inform(
                "The method has no factor for a reversing load. If the chain reverses under load, state a heavier shock or give Ks.");
        }

        if (drive.Chain.MassPerMetre is null) trace.Inform("The chain's mass is not known, so its centrifugal tension is left out.");
    }
}
