namespace DriveConfigurator.Plugins.Shafts;

/// <summary>What shocks and starting add to a shaft's nominal loads.</summary>
internal static class Overload
{
    public static readonly Factor Ko = new("Ko", "Overload factor")
    {
        Formula = "from the table, by the shock of the motor and of the load",
        Source = "This project's default for shafts: the overload factors of AGMA 2003",
    };

    public static readonly Factor Peak = new("Kpeak", "Peak load factor")
    {
        Formula = "max(Ko, 2)",
        Source = "The drive's peak; else this project's default, in which 2 allows for a motor's starting torque",
    };

    public static double Running(Duty duty, Worksheet sheet) => sheet.Application(Ko, duty, duty.ShockFactor);

    public static double AtPeak(Duty duty, Worksheet sheet)
    {
        double ko = Running(duty, sheet);
        if (sheet.TryPeak(Peak, duty, ko, out double peak)) return peak;

        return sheet.Assumed(Peak, Math.Max(ko, 2), "the starting torque is not stated", sheet.Trace?.From((Ko, ko)));
    }
}
