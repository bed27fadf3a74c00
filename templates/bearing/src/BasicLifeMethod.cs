namespace MyMethodRating;

/// <summary>Bearings by the basic rating life. Every number is in N, rpm and hours, whatever the design file uses.</summary>
internal sealed class BasicLifeMethod : BearingMethod
{
    // A design overrides a factor by its name, in its [component.my-method] table.
    public static readonly Factor Ko = new("Ko", "Overload factor")
    {
        Source = "A rule of thumb: 1, 1.25, 1.5 or 1.75 by the load's shock",
    };

    public static readonly Factor P = new("P", "Equivalent load", Dimension.Force)
    {
        Formula = "(Σ t max(Fr, X Fr + Y Fa)^p)^(1/p)",
        Source = "Palmgren's rule. Without the catalog's X and Y, a deep groove bearing's most cautious: 0.56 and 2.3",
    };

    private static readonly Criterion Dynamic = new("dynamic", "Dynamic load rating", Dimension.Force)
    {
        Demand = "Ko P (60 n L / 10⁶)^(1/p)",
        Capacity = "C",
        Source = "The basic rating life, L10 = (C / P)^p",
    };

    private static readonly Criterion Static = new("static", "Static load rating", Dimension.Force)
    {
        Demand = "Ko P0",
        Capacity = "C0",
        Source = "P0 = max(Fr, X0 Fr + Y0 Fa)",
    };

    public override string Id => "my-method";

    public override string Title => "Basic rating life, from the template";

    public override string Source => "Lundberg and Palmgren's basic rating life";

    public override string Validity => "A reliability of 90 %, with sound and clean lubrication.";

    public override IReadOnlyList<Factor> Factors { get; } = [Ko, P];

    // A search calls this very often, on many threads and with no trace. So keep no state, and allocate only behind "sheet.Trace?.".
    public override void Rate(in LoadedBearing part, Worksheet sheet)
    {
        Bearing bearing = part.Bearing;
        if (part.Duty.Life is not { } hours || (bearing.Thrust is null && bearing.Type is BearingType.AngularContact or BearingType.TaperedRoller))
        {
            sheet.Decline("it needs the life in [load], and the catalog's thrust factors for an inclined bearing");
            return;
        }

        sheet.CheckValidity(part.Duty.BearingReliability == 0.9, "my-method rates for a reliability of 90 % only.");
        double p = bearing.HasBalls ? 3 : 10.0 / 3;
        (double mean, double peak) = Equivalent(bearing, part.Loads.Span, p);
        (double reversedMean, double reversedPeak) = Equivalent(bearing, part.ReversedLoads.Span, p);

        // Assumed and Computed return the user's override if there is one, so always go on with what they return.
        double ko = sheet.Application(Ko, part.Duty, 1 + 0.25 * (int)part.Duty.LoadShock, assumption: "From the load's shock.");
        double load = sheet.Computed(P, Math.Max(mean, reversedMean), sheet.Trace?.From(("p", p)));
        double rpm = part.Speed.Rpm, p0 = Math.Max(peak, reversedPeak);
        sheet.Check(Dynamic, ko * load * Math.Pow(60 * rpm * hours / 1e6, 1 / p), bearing.DynamicLoad, part.Duty.Safety.Bearing ?? 1,
            sheet.Trace?.From((Ko, ko), (P, load), ("n", rpm, "rpm"), ("L", hours, "h"), ("p", p), (BearingFigures.DynamicLoad, bearing.DynamicLoad)));
        if (bearing.StaticLoad is not { } c0)
        {
            sheet.Trace?.Inform("The catalog has no static load rating, so that is not checked.");
            return;
        }

        sheet.Check(Static, ko * p0, c0, part.Duty.Safety.BearingStatic ?? 1,
            sheet.Trace?.From((Ko, ko), ("P0", p0, Dimension.Force), (BearingFigures.StaticLoad, c0)));
    }

    private static (double Mean, double Peak) Equivalent(Bearing bearing, ReadOnlySpan<BearingLoad> steps, double p)
    {
        (double x, double y, double x0, double y0) = bearing.Thrust is { } stated ? (stated.X, stated.Y, 0.5, stated.Y0) : (0.56, 2.3, 0.6, 0.5);
        double damage = 0, peak = 0;
        foreach ((double radial, double axial, double time) in steps)
        {
            damage += time * Math.Pow(Math.Max(radial, x * radial + y * axial), p);
            peak = Math.Max(peak, Math.Max(radial, x0 * radial + y0 * axial));
        }

        return (Math.Pow(damage, 1 / p), peak);
    }
}
