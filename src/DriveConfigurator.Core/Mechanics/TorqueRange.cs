namespace DriveConfigurator.Core.Mechanics;

/// <summary>The shares of the peak torque that a spectrum puts on one set of flanks.</summary>
/// <param name="IsReversed">Whether those are the flanks that the motor's own sense of rotation leaves idle.</param>
/// <param name="Lightest">The least share.</param>
/// <param name="Heaviest">The greatest.</param>
internal sealed record TorqueRange(bool IsReversed, double Lightest, double Heaviest)
{
    /// <summary>One for each set of flanks that is loaded, the heavier first.</summary>
    public static List<TorqueRange> Of(Duty duty, bool turnsBothWays)
    {
        var ranges = new List<TorqueRange>(2);
        foreach (bool isReversed in (bool[])[false, true])
        {
            (double lightest, double heaviest) = duty.Spectrum.IsEmpty && (turnsBothWays || !isReversed) ? (1, 1) : (1.0, 0.0);
            foreach (LoadStep step in duty.Spectrum)
            {
                if (step.IsBraking != isReversed && !turnsBothWays && step.Torque > 0) continue;

                (lightest, heaviest) = (Math.Min(lightest, step.Torque), Math.Max(heaviest, step.Torque));
            }

            // The heaviest step may miss 1 by rounding.
            if (heaviest > 0) ranges.Add(new TorqueRange(isReversed, lightest, heaviest > 1 - 1e-9 ? 1 : heaviest));
        }

        if (ranges is [var first, var second] && second.Heaviest > first.Heaviest) ranges.Reverse();
        return ranges;
    }
}
