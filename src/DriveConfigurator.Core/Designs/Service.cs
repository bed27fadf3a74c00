namespace DriveConfigurator.Core.Designs;

/// <summary>The service factor that follows from the shocks, the hours a day and the starts an hour.</summary>
/// <param name="ForShocks">KA.</param>
/// <param name="ForHours">Δ.</param>
/// <param name="ForStarts">fs.</param>
internal sealed record Service(double ForShocks, double ForHours, double ForStarts)
{
    public const double UsualHours = 8;

    // Rossi's table. A rough machine's own shocks already cover some starts.
    private static readonly double[] Starts = [2, 4, 8, 16, 32, 63, 125, 250];
    private static readonly double[] Steps = [1, 1.06, 1.12, 1.18, 1.25, 1.32, 1.4, 1.5];

    public static double MostStarts => Starts[^1];

    public double Factor => Math.Max(1, ForShocks + ForHours) * ForStarts;

    /// <summary>Whether <c>[load]</c> states the hours or the starts.</summary>
    public static bool IsAskedBy(Settings load) => load.Has(LoadKeys.HoursPerDay) || load.Has(LoadKeys.StartsPerHour);

    /// <param name="load">The design's table.</param>
    /// <param name="shocks">A duty with the shocks of the motor and the load.</param>
    public static Service Of(Settings load, Duty shocks)
    {
        double hours = load.Find(LoadKeys.HoursPerDay) ?? UsualHours;
        double forHours = hours <= 3 ? -0.25 : hours <= 10 ? 0 : 0.25;
        return new Service(shocks.ShockFactor, forHours, StartsFactor(load.Find(LoadKeys.StartsPerHour) ?? 0, shocks.LoadShock));
    }

    private static double StartsFactor(double starts, Shock shock)
    {
        int column = 0;
        while (column < Starts.Length - 1 && starts > Starts[column]) column++;

        int covered = shock switch { Shock.Uniform => 0, Shock.Heavy => 2, _ => 1 };
        return Steps[Math.Max(0, column - covered)];
    }
}
