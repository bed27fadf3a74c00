namespace DriveConfigurator.Plugins.Shared;

/// <summary>The drive's momentary peak, under the names that every method shares.</summary>
internal static class PeakLoad
{
    public static readonly Factor Kpeak = new("Kpeak", "Peak load factor")
    {
        Formula = "Kp",
        Source = "This project's rule: the drive's one peak, in place of the factor for shock",
    };

    public static Criterion Bending(string demand, string capacity, string source) =>
        Of("peak_bending", "Root at the peak", demand, capacity, source, loadExponent: 1);

    public static Criterion Contact(string demand, string capacity, string source) =>
        Of("peak_contact", "Flank at the peak", demand, capacity, source, loadExponent: 2);

    private static Criterion Of(string name, string title, string demand, string capacity, string source, double loadExponent) =>
        new(name, title, Dimension.Stress)
        {
            Demand = demand,
            Capacity = capacity,
            Source = source,
            LoadExponent = loadExponent,
            IsMomentary = true,
        };
}
