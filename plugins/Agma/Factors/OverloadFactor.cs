namespace DriveConfigurator.Plugins.Agma;

/// <summary>Allows for the shocks of the motor and the load.</summary>
internal static class OverloadFactor
{
    public static readonly Factor Ko = new("Ko", "Overload factor")
    {
        Formula = "table, by the shock of the motor and the load",
        Source = "The table of ANSI/AGMA 2003, as this project's default: AGMA 2001 has none",
        LoadKind = LoadFactorKind.Application,
    };

    public static readonly Factor ShigleyKo = new("Ko", "Overload factor")
    {
        Formula = Ko.Formula,
        Source = Sources.Shigley + ", figure 14-17",
        LoadKind = LoadFactorKind.Application,
    };

    // A row for each shock of the motor, a column for each of the load: uniform, light, moderate, heavy.
    private static readonly double[] Shigley =
    [
        1.00, 1.10, 1.25, 1.75,
        1.25, 1.35, 1.50, 2.00,
        1.50, 1.60, 1.75, 2.25,
        1.50, 1.60, 1.75, 2.25,
    ];

    public static double Of(Duty duty, Worksheet sheet) => sheet.Application(Ko, duty, duty.ShockFactor, Shocks(duty, sheet.Trace));

    public static double OfShigley(Duty duty, Worksheet sheet) =>
        sheet.Application(ShigleyKo, duty, Shigley[Cell(duty)], Shocks(duty, sheet.Trace),
            duty.LoadShock == Shock.Light || duty.MotorShock == Shock.Heavy
                ? "The book's table has no light load and no heavy motor; the value is this project's default."
                : null);

    private static int Cell(Duty duty) => 4 * (int)duty.MotorShock + (int)duty.LoadShock;

    private static Working? Shocks(Duty duty, Trace? trace) =>
        trace?.From().Noting($"The motor's shock is {Key.Word(duty.MotorShock)}, the load's {Key.Word(duty.LoadShock)}.");
}
