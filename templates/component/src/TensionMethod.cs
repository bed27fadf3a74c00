namespace MyMethodRating;

/// <summary>A flat belt under load: all that a method of its family needs.</summary>
internal readonly record struct LoadedBelt(double Pull, Velocity Velocity, Angle Wrap, double Friction, double Width, Duty Duty)
{
    public const string Family = "my-method";

    public static readonly Figure WrapFigure = new("wrap_angle", "φ", "Wrap on the small pulley", Dimension.Angle)
    {
        Formula = "180° − 2 asin(|d2 − d1| / (2 a))",
        Source = "Geometry",
    };

    public static readonly Figure TightFigure = new("tight_tension", "F1", "Tension of the tight side", Dimension.Force)
    {
        Formula = "Ft / (1 − e^(−μ φ))",
        Source = "Euler and Eytelwein's equation, at the point of slipping",
    };

    public double Tight => Pull / (1 - Math.Exp(-Friction * Wrap.Radians));

    public double Slack => Tight - Pull;
}

/// <summary>Sets the tight side's tension against what the belt may carry.</summary>
internal sealed class TensionMethod : RatingMethod<LoadedBelt>
{
    // A design overrides a factor by its name, in its [component.my-method] table.
    public static readonly Factor Ko = new("Ko", "Overload factor")
    {
        Source = "A rule of thumb: 1, 1.25, 1.5 or 1.75 by the load's shock",
    };

    public static readonly Factor Allowable = new("Fa", "Allowable tension for each unit of width", Dimension.LineLoad)
    {
        Source = "A rule of thumb for a light belt; give the maker's figure",
        Validity = "v ≤ 15 m/s, since the centrifugal tension is left out",
    };

    private static readonly Criterion Tension = new("tension", "Belt tension", Dimension.Force)
    {
        Demand = "Ko F1 peak",
        Capacity = "Fa b",
        Source = "Statics; peak is the spectrum's greatest torque over the rated one",
    };

    public override string Id => "my-method";

    public override string Family => LoadedBelt.Family;

    public override string Title => "Belt tension, from the template";

    public override string Source => "Euler and Eytelwein's equation, and rules of thumb";

    public override string Validity => "A first estimate for slow, open flat belts.";

    public override IReadOnlyList<Factor> Factors { get; } = [Ko, Allowable];

    public override bool IsDefault => true;

    // A search calls this very often, on many threads and with no trace. So keep no state, and allocate only behind "sheet.Trace?.".
    public override void Rate(in LoadedBelt part, Worksheet sheet)
    {
        // Assumed and Computed return the user's override if there is one, so always go on with what they return.
        double ko = sheet.Application(Ko, part.Duty, 1 + 0.25 * (int)part.Duty.LoadShock, assumption: "From the load's shock.");
        double allowable = sheet.Assumed(Allowable, 10, "No maker's figure is given.");
        double peak = part.Duty.PeakOverRated;
        sheet.CheckValidity(Allowable, part.Velocity.MetresPerSecond <= 15);
        sheet.Check(Tension, ko * part.Tight * peak, allowable * part.Width, required: 1, sheet.Trace?.From(
            (Ko, ko), (LoadedBelt.TightFigure, part.Tight), ("peak", peak), (Allowable, allowable), ("b", part.Width, Dimension.Length)));
    }
}
