namespace MyMethodRating;

/// <summary>A chain's tension against its breaking load. Every number is in mm, N and m/s, whatever the design file uses.</summary>
internal sealed class BreakingLoadMethod : ChainMethod
{
    // A design overrides a factor by its name, in its [component.my-method] table.
    public static readonly Factor Ko = new("Ko", "Overload factor")
    {
        Source = "A rule of thumb: 1, 1.25, 1.5 or 1.75 by the load's shock",
    };

    public static readonly Factor Reserve = new("reserve", "Breaking load over working load")
    {
        Source = "A rule of thumb for slow chains",
        Validity = "v ≤ 5 m/s",
    };

    private static readonly Criterion Tension = new("tension", "Chain tension", Dimension.Force)
    {
        Demand = "Ko F + q v²",
        Capacity = "Q / reserve",
        Source = "Statics, with the centrifugal tension",
    };

    public override string Id => "my-method";

    public override string Title => "Breaking load, from the template";

    public override string Source => "Statics, and rules of thumb";

    public override string Validity => "A first estimate for slow chains. It rates neither fatigue nor wear.";

    public override IReadOnlyList<Factor> Factors { get; } = [Ko, Reserve];

    // A search calls this very often, on many threads and with no trace. So keep no state, and allocate only behind "sheet.Trace?.".
    public override void Rate(in ChainDrive part, Worksheet sheet)
    {
        if (part.Chain is not { BreakingLoad: { } breakingLoad, MassPerMetre: { } q })
        {
            sheet.Decline("the catalog gives this chain no breaking load or no mass. Choose another chain");
            return;
        }

        // Assumed and Computed return the user's override if there is one, so always go on with what they return.
        double ko = sheet.Application(Ko, part.Duty, 1 + 0.25 * (int)part.Duty.LoadShock, assumption: "From the load's shock.");
        double reserve = sheet.Assumed(Reserve, 10, "No maker's figure is given.");
        double pull = part.Pull * part.Duty.PeakOverRated, v = part.Velocity.MetresPerSecond;
        sheet.CheckValidity(Reserve, v <= 5);
        sheet.Check(Tension, ko * pull + q * v * v, breakingLoad / reserve, part.Duty.Safety.Chain ?? 1, sheet.Trace?.From(
            (Ko, ko), ("F", pull, Dimension.Force), ("q", q, Dimension.MassPerLength), (ChainFigures.Velocity, v),
            ("Q", breakingLoad, Dimension.Force), (Reserve, reserve)));
        sheet.Trace?.Warn("my-method rates neither fatigue nor wear, which govern most chains.");
    }
}
