using System.Globalization;

namespace DriveConfigurator.Abstractions;

/// <summary>Conversion constants, and the one way in which a quantity is shown.</summary>
public static class Units
{
    /// <summary>One inch in mm.</summary>
    public const double Inch = 25.4;

    /// <summary>One pound in kg.</summary>
    public const double Pound = 0.45359237;

    /// <summary>Standard gravity in m/s².</summary>
    public const double Gravity = 9.80665;

    /// <summary>One pound-force in N.</summary>
    public const double PoundForce = Pound * Gravity;

    /// <summary>One psi in MPa.</summary>
    public const double Psi = PoundForce / (Inch * Inch);

    /// <summary>One lbf·in in N·m.</summary>
    public const double PoundInch = PoundForce * Inch / 1000;

    /// <summary>One mechanical horsepower (550 lbf·ft/s) in kW.</summary>
    public const double Horsepower = 550 * 12 * PoundInch / 1000;

    /// <summary>One ft/min in m/s.</summary>
    public const double FootPerMinute = 12 * Inch / 60000;

    /// <summary>The unit in which a dimension is shown.</summary>
    public static string Symbol(Dimension dimension, UnitSystem system = UnitSystem.Si) => Shown(dimension, system).Symbol;

    /// <summary>A value in the unit that <see cref="Symbol"/> names.</summary>
    public static double Convert(double value, Dimension dimension, UnitSystem system) =>
        dimension == Dimension.Temperature && system == UnitSystem.Us ? value * 1.8 + 32 : value / Shown(dimension, system).Size;

    /// <summary>A value with its unit, such as "46.89 N·m".</summary>
    public static string Show(double value, Dimension dimension, UnitSystem system = UnitSystem.Si, int digits = 4) =>
        $"{Digits(Convert(value, dimension, system), digits)} {Symbol(dimension, system)}".TrimEnd();

    /// <summary>
    /// A value that a sentence compares with another, with as many more digits as it takes for the two to read differently.
    /// Show the other one in the same way: "25.004 mm is more than 25 mm".
    /// </summary>
    public static string ShowAgainst(double value, double other, Dimension dimension, UnitSystem system = UnitSystem.Si, int digits = 4) =>
        Show(value, dimension, system, DigitsApart(Convert(value, dimension, system), Convert(other, dimension, system), digits));

    /// <summary>The fewest significant digits, from these up, at which two numbers read differently. Equal ones get no more.</summary>
    public static int DigitsApart(double one, double other, int digits = 4)
    {
        // What differs only beyond this is the rounding of arithmetic.
        const int MostDigits = 11;
        for (int more = digits; more <= MostDigits; more++)
        {
            if (Digits(one, more) != Digits(other, more)) return more;
        }

        return digits;
    }

    /// <summary>A number to so many significant digits. Whole digits are kept, and trailing zeros dropped.</summary>
    public static string Digits(double value, int digits = 4)
    {
        if (value == 0 || !double.IsFinite(value)) return value == 0 ? "0" : value.ToString(CultureInfo.InvariantCulture);

        int magnitude = (int)Math.Floor(Math.Log10(Math.Abs(value)));
        if (magnitude >= Math.Max(7, digits) || magnitude < -5)
        {
            return value.ToString($"0.{new string('#', digits - 1)}e0", CultureInfo.InvariantCulture);
        }

        return value.ToString($"0.{new string('#', Math.Max(0, digits - 1 - magnitude))}", CultureInfo.InvariantCulture);
    }

    private static (string Symbol, double Size) Shown(Dimension dimension, UnitSystem system)
    {
        bool us = system == UnitSystem.Us;
        return dimension switch
        {
            Dimension.None or Dimension.Share => ("", 1),
            Dimension.Length => us ? ("in", Inch) : ("mm", 1),
            Dimension.Roughness => us ? ("µin", Inch / 1000) : ("µm", 1),
            Dimension.Area => us ? ("in²", Inch * Inch) : ("mm²", 1),
            Dimension.Volume => us ? ("gal", 231 * Inch * Inch * Inch / 1e6) : ("L", 1),
            Dimension.Force => us ? ("lbf", PoundForce) : ("N", 1),
            Dimension.Torque => us ? ("lbf·in", PoundInch) : ("N·m", 1),
            Dimension.Power => us ? ("hp", Horsepower) : ("kW", 1),
            Dimension.Speed => ("rpm", 1),
            Dimension.Velocity => us ? ("ft/min", FootPerMinute) : ("m/s", 1),
            Dimension.Stress => us ? ("psi", Psi) : ("MPa", 1),
            Dimension.RootStress => us ? ("√psi", Math.Sqrt(Psi)) : ("√MPa", 1),
            Dimension.Time => ("h", 1),
            Dimension.Duration => ("s", 1),
            Dimension.Mass => us ? ("lb", Pound) : ("kg", 1),
            Dimension.Angle => ("deg", 1),
            Dimension.Temperature => us ? ("°F", 1) : ("°C", 1),
            Dimension.TemperatureRise => us ? ("°F", 1 / 1.8) : ("K", 1),
            Dimension.Viscosity => ("cSt", 1),
            Dimension.LineLoad => us ? ("lbf/in", PoundForce / Inch) : ("N/mm", 1),
            Dimension.MeshStiffness => ("N/(mm·µm)", 1),
            Dimension.MassPerLength => us ? ("lb/ft", Pound * 1000 / (12 * Inch)) : ("kg/m", 1),
            Dimension.Density => us ? ("lb/in³", Pound * 1e9 / (Inch * Inch * Inch)) : ("kg/m³", 1),
            Dimension.Inertia => us ? ("lb·ft²", Pound * 0.3048 * 0.3048) : ("kg·m²", 1),
            Dimension.Frequency => ("Hz", 1),
            _ => throw new ArgumentOutOfRangeException(nameof(dimension)),
        };
    }
}
