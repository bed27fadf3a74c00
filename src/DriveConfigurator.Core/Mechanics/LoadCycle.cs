namespace DriveConfigurator.Core.Mechanics;

/// <summary>What warms slowly feels the mean of its losses, but only over so long a time.</summary>
internal static class LoadCycle
{
    /// <summary>The root mean square of a share over the cycle's heaviest hours; 1 for a steady load.</summary>
    public static double HeaviestRms(Duty duty, double hours, Func<LoadStep, double> share) =>
        duty.Spectrum.IsEmpty ? 1 : Math.Sqrt(HeaviestMean(duty, hours, step => share(step) * share(step)));

    /// <summary>
    /// The mean of a share over the cycle's heaviest hours; 1 for a steady load. The steps may come in any order, so the heaviest
    /// are taken to follow each other. A cycle of unknown length is taken as short.
    /// </summary>
    public static double HeaviestMean(Duty duty, double hours, Func<LoadStep, double> share)
    {
        double mean = duty.Spectrum.IsEmpty ? 1 : 0;
        if (duty.CycleTime is not { } cycle || cycle <= hours)
        {
            foreach (LoadStep step in duty.Spectrum) mean += share(step) * step.Time;
            return mean;
        }

        LoadStep[] steps = [.. duty.Spectrum];
        Array.Sort(steps, (a, b) => share(b).CompareTo(share(a)));
        double left = hours;
        foreach (LoadStep step in steps)
        {
            double time = Math.Min(left, step.Time * cycle);
            mean += share(step) * time / hours;
            left -= time;
        }

        return mean;
    }
}
