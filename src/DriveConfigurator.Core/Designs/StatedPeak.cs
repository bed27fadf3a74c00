using DriveConfigurator.Core.Input;
using DriveConfigurator.Core.Quantities;

namespace DriveConfigurator.Core.Designs;

/// <summary>The greatest momentary torque as a design states it: a ratio to the load, N·m at the output, or with neither a stall.</summary>
internal sealed record StatedPeak(double? Ratio, double? Torque)
{
    public const string StallWord = "stall";

    // More is a torque that lacks its unit.
    private const double GreatestRatio = 100;

    private const string Forms = $"Write a ratio to the load such as 2.5, a torque with its unit, or \"{StallWord}\".";

    public static StatedPeak Stall { get; } = new(null, null);

    public static StatedPeak Times(double ratio) => new(ratio, null);

    /// <returns>The value, or else the cause and the cure.</returns>
    public static (StatedPeak? Peak, string? Problem) Read(string text)
    {
        if (Spelling.Same(text.Trim(), StallWord)) return (Stall, null);

        string shown = QuantityParser.Clip(text);
        if (!text.Any(char.IsDigit)) return (null, $"'{shown}' is not a choice. {Forms}");

        Dimension dimension = DimensionOf(text);
        if (!QuantityParser.TryParse(text, dimension, out double value, out string? problem)) return (null, $"{problem} {Forms}");
        if (dimension == Dimension.Torque)
        {
            return LoadKeys.Torque.Bounds.Contains(value) ? (new(null, value), null) : (null, $"{shown} is no possible peak. {Forms}");
        }

        if (value < 1) return (null, $"{shown} is below the load, which is 1. A peak cannot be. {Forms}");
        return value > GreatestRatio
            ? (null, $"{shown} is too large for a ratio. If it is a torque, add its unit: \"{shown} N·m\".")
            : (Times(value), null);
    }

    public static Dimension DimensionOf(string text) => QuantityParser.Split(text).Unit switch
    {
        "" => Dimension.None,
        var unit => UnitTable.Find(unit, Dimension.Share).Length > 0 ? Dimension.Share : Dimension.Torque,
    };

    /// <summary>Why it cannot be the peak of such a load in N·m, with the cure; null where it can.</summary>
    public string? Contradiction(double load, UnitSystem units) => Torque is { } peak && peak < load * (1 - 1e-9)
        ? $"{Units.ShowAgainst(peak, load, Dimension.Torque, units)} is below the load's "
            + $"{Units.ShowAgainst(load, peak, Dimension.Torque, units)} at the output. A peak cannot be. {Forms}"
        : null;
}

/// <summary>A key that takes a <see cref="StatedPeak"/>.</summary>
internal sealed class PeakKey(string name, string title) : Key<StatedPeak>(name, title);
