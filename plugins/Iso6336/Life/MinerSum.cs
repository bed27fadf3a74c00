namespace DriveConfigurator.Plugins.Iso6336;

/// <summary>The Palmgren-Miner rule on a stress-cycle curve of straight log-log lines (ISO 6336-6).</summary>
internal static class MinerSum
{
    private const int Halvings = 36;

    /// <summary>The greatest peak stress at which the damage of all the steps adds up to no more than 1.</summary>
    /// <param name="knees">Where the curve bends.</param>
    /// <param name="strengths">The curve's stress at each knee. It is overwritten.</param>
    /// <param name="turns">Each step's share of the cycles.</param>
    /// <param name="logStresses">The logarithm of each step's stress over the peak's.</param>
    /// <param name="cycles">Of the whole life.</param>
    public static double Capacity(
        ReadOnlySpan<LoadCycles> knees, Span<double> strengths, ReadOnlySpan<double> turns, ReadOnlySpan<double> logStresses,
        double cycles)
    {
        // On very large, fast gears the oil film factors can lift the curve above its static end. Held to that, it has an inverse.
        Span<double> curve = strengths[..knees.Length];
        for (int i = 0; i < curve.Length; i++) curve[i] = Math.Min(Math.Log(strengths[i]), i == 0 ? double.MaxValue : curve[i - 1]);

        double highest = 0;
        foreach (double logStress in logStresses) highest = Math.Max(highest, logStress);

        double safe = curve[^1] - highest, tooHigh = curve[0] - highest;
        for (int i = 0; i < Halvings; i++)
        {
            double trial = (safe + tooHigh) / 2, damage = 0;
            for (int step = 0; step < turns.Length; step++)
            {
                damage += cycles * turns[step] * DamagePerCycle(knees, curve, trial + logStresses[step]);
            }

            if (damage <= 1) safe = trial;
            else tooHigh = trial;
        }

        return Math.Exp(safe);
    }

    private static double DamagePerCycle(ReadOnlySpan<LoadCycles> knees, ReadOnlySpan<double> curve, double logStress)
    {
        logStress = Math.Min(logStress, curve[0]);
        for (int i = 1; i < curve.Length; i++)
        {
            if (logStress <= curve[i]) continue;
            double share = (curve[i - 1] - logStress) / (curve[i - 1] - curve[i]);
            return Math.Exp(-(knees[i - 1].Log + share * (knees[i].Log - knees[i - 1].Log)));
        }

        return 0;
    }
}
