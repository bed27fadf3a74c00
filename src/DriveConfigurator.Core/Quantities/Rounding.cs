namespace DriveConfigurator.Core.Quantities;

/// <summary>Rounds toward the safe side, so that a figure typed back as it was printed still passes.</summary>
internal static class Rounding
{
    public const int Digits = 5;

    public static double Up(double value, int digits = Digits) => Round(value, digits, scaled => Math.Ceiling(scaled - 1e-9));

    public static double Down(double value, int digits = Digits) => Round(value, digits, scaled => Math.Floor(scaled + 1e-9));

    private static double Round(double value, int digits, Func<double, double> whole)
    {
        int decimals = digits - 1 - (int)Math.Floor(Math.Log10(value));
        double power = Math.Pow(10, Math.Abs(decimals));
        return decimals >= 0 ? whole(value * power) / power : whole(value / power) * power;
    }
}
