using System.Text;

namespace DriveConfigurator.Core.Quantities;

/// <summary>A unit as typed, and its size in the contract's unit.</summary>
internal sealed record Unit(string Name, double Size, double Offset = 0)
{
    // A converted value that lies this near to one of seven digits is that value.
    private const int RoundDigits = 7;
    private const double Noise = 1e-9;

    /// <summary>A quantity gives the very same number in every unit, so it lies on the same side of every threshold.</summary>
    public double ToCanonical(double value) => Size == 1 && Offset == 0 ? value : WithoutNoise(value * Size + Offset);

    private static double WithoutNoise(double value)
    {
        double decimals = RoundDigits - Math.Ceiling(Math.Log10(Math.Abs(value)));
        if (decimals is not (>= 0 and <= 15)) return value;

        double round = Math.Round(value, (int)decimals);
        return Math.Abs(round - value) <= Noise * Math.Abs(value) ? round : value;
    }
}

/// <summary>Every unit that the product reads, by its usual spellings.</summary>
internal static class UnitTable
{
    private const double Foot = 12 * Units.Inch;

    // Spellings are compared as Fold leaves them. The first of each is the one that messages use.
    private static readonly (string Spellings, double Size)[] Lengths =
    [
        ("mm|millimeter|millimetre|мм", 1), ("cm|см", 10), ("m|meter|metre|м", 1000), ("µm|micron|мкм", 0.001),
        ("in|inch|inches|\"|″|”|''", Units.Inch), ("ft|foot|feet", Foot), ("thou|mil", Units.Inch / 1000),
            ("µin|microinch", Units.Inch / 1e6),
    ];

    /// <summary>What a spelling can mean in a dimension: nothing, one unit, or two for "mW".</summary>
    public static Unit[] Find(string spelling, Dimension dimension)
    {
        string folded = Fold(spelling);
        string bare = string.Concat(spelling.Where(char.IsLetter));

        // Only the case of the first letter tells milli from mega, and people do not type it reliably.
        if (dimension == Dimension.Power && folded == "mw" && bare != "MW") return [new("mW", 1e-6), new("MW", 1000)];
        if (dimension == Dimension.Torque && bare == "mNm") return [new("mN·m", 0.001)];
        if (dimension == Dimension.Temperature && folded is "f" or "°f" or "degf") return [new("°F", 1 / 1.8, -32 / 1.8)];
        if (dimension == Dimension.Temperature && folded == "k") return [new("K", 1, -273.15)];

        foreach ((string spellings, double size) in Rows(dimension))
        {
            string[] names = spellings.Split('|');
            foreach (string name in names)
            {
                string known = Fold(name);
                if (known == folded || (known.Length > 2 && known + "s" == folded)) return [new(names[0], size)];
            }
        }

        return [];
    }

    /// <summary>The dimension that a spelling belongs to, for a message about a wrong unit.</summary>
    public static Dimension? DimensionOf(string spelling) =>
        Enum.GetValues<Dimension>().Cast<Dimension?>().FirstOrDefault(dimension => Find(spelling, dimension!.Value).Length > 0);

    public static IEnumerable<string> Names(Dimension dimension) =>
        Rows(dimension).Select(row => row.Spellings.Split('|')[0]).Concat(dimension == Dimension.Temperature ? ["°F", "K"] : []);

    private static (string Spellings, double Size)[] Rows(Dimension dimension) => dimension switch
    {
        Dimension.Length => Lengths,
        Dimension.Roughness => [("µm|micron|мкм", 1), ("µin|microinch", Units.Inch / 1000), ("mm", 1000), ("in", Units.Inch * 1000)],
        Dimension.Area => [("mm²", 1), ("cm²", 100), ("m²", 1e6), ("in²|sq in", Units.Inch * Units.Inch), ("ft²|sq ft", Foot * Foot)],
        Dimension.Volume => [("L|litre|liter|dm³", 1), ("mL|cm³", 0.001), ("m³", 1000), ("in³", 0.016387064), ("gal", 3.785411784)],
        Dimension.Force => [("N|newton|н", 1), ("kN|кн", 1000), ("daN", 10), ("kgf|kp", Units.Gravity), ("lbf|lb|pound", Units.PoundForce),
            ("lbs", Units.PoundForce), ("kip", 1000 * Units.PoundForce)],
        Dimension.Torque =>
        [
            ("N·m|нм", 1), ("kN·m", 1000), ("N·mm", 0.001), ("N·cm", 0.01), ("daN·m", 10), ("kgf·m", Units.Gravity),
            ("lbf·in|in-lbf|lb-in|in-lb|lbs-in", Units.PoundInch), ("lbf·ft|ft-lbf|lb-ft|ft-lb|lbs-ft", 12 * Units.PoundInch),
            ("ozf·in|oz-in|in-oz", Units.PoundInch / 16), ("kip·in", 1000 * Units.PoundInch),
        ],
        Dimension.Power => [("kW|kilowatt|квт", 1), ("W|watt|вт", 0.001), ("MW|megawatt", 1000), ("hp|horsepower|bhp", Units.Horsepower),
            ("PS|cv", 0.73549875), ("milliwatt", 1e-6)],
        Dimension.Speed => [("rpm|r/min|rev/min|1/min|/min|min-1|U/min|tr/min|об/мин", 1), ("rev/s|rps|r/s", 60), ("rad/s", 30 / Math.PI)],
        Dimension.Velocity => [("m/s|m/sec", 1), ("m/min", 1.0 / 60), ("mm/s", 0.001), ("km/h", 1 / 3.6),
            ("ft/min|fpm", Units.FootPerMinute), ("ft/s", 0.3048), ("in/s", 0.0254)],
        Dimension.Stress => [("MPa|N/mm²|мпа", 1), ("GPa", 1000), ("kPa", 0.001), ("Pa", 1e-6), ("psi", Units.Psi),
            ("ksi|kpsi", 1000 * Units.Psi), ("Mpsi", 1e6 * Units.Psi)],
        Dimension.RootStress => [("sqrt(MPa)|√MPa|sqrt(N/mm²)|MPa^0.5", 1), ("sqrt(psi)|√psi|psi^0.5", Math.Sqrt(Units.Psi))],
        Dimension.Time => [("h|hr|hrs|hour|ч", 1), ("min|minute", 1.0 / 60), ("s|sec|second", 1.0 / 3600)],
        Dimension.Duration => [("s|sec|second", 1), ("ms", 0.001), ("min|minute", 60)],
        Dimension.Mass => [("kg|кг", 1), ("g|г", 0.001), ("t|tonne", 1000), ("lb|lbs|lbm|pound", Units.Pound), ("oz", Units.Pound / 16)],
        Dimension.Angle => [("deg|°|degree", 1), ("rad", 180 / Math.PI)],
        Dimension.Temperature => [("°C|C|degC|℃", 1)],
        Dimension.TemperatureRise => [("K|°C|C|degC", 1), ("°F|F|degF", 1 / 1.8)],
        Dimension.Viscosity => [("cSt|mm²/s", 1)],
        Dimension.LineLoad => [("N/mm", 1), ("lbf/in", Units.PoundForce / Units.Inch)],
        Dimension.MeshStiffness => [("N/(mm·µm)|N/mm/µm", 1)],
        Dimension.MassPerLength => [("kg/m", 1), ("lb/ft", Units.Pound * 1000 / Foot)],
        Dimension.Density => [("kg/m³", 1), ("g/cm³|kg/dm³", 1000), ("lb/in³", Units.Pound * 1e9 / Math.Pow(Units.Inch, 3))],
        Dimension.Inertia =>
        [
            ("kg·m²", 1), ("kg·cm²", 1e-4), ("kg·mm²", 1e-6), ("lb·ft²", Units.Pound * 0.3048 * 0.3048),
            ("lb·in²", Units.Pound * 0.0254 * 0.0254), ("lbf·in·s²|lb-in-s²|in-lb-s²|lb-in-sec²", Units.PoundInch),
            ("slug·ft²|lbf-ft-s²|lb-ft-s²", 12 * Units.PoundInch),
        ],
        Dimension.Frequency => [("Hz|1/s", 1)],
        Dimension.Share => [("%|percent", 0.01)],
        _ => [],
    };

    // "N·m", "N-m", "N m" and "nm" are one unit; so are "mm²" and "mm^2".
    private static string Fold(string spelling)
    {
        var folded = new StringBuilder(spelling.Length);
        foreach (char c in spelling)
        {
            if (c is '·' or '⋅' or '•' or '∙' or '*' or '×' or '-' or '−' or '⁻' or '.' or '^' or '(' or ')' or '_' || char.IsWhiteSpace(c))
            {
                continue;
            }
            folded.Append(
                c switch { 'µ' or 'μ' => 'u', '¹' => '1', '²' => '2', '³' => '3', 'º' or '˚' => '°', _ => char.ToLowerInvariant(c) });
        }

        return folded.ToString();
    }
}
