namespace DriveConfigurator.Core.Mechanics;

/// <summary>What a seat asks of whatever bearing sits on it.</summary>
/// <param name="Loads">Through the spectrum.</param>
/// <param name="ReversedLoads">Empty unless the load reverses.</param>
/// <param name="Speed">Of the shaft, nominal.</param>
/// <param name="Radial">N: the nominal radial load.</param>
internal sealed record BearingService(BearingLoad[] Loads, BearingLoad[] ReversedLoads, Speed Speed, double Radial)
{
    /// <summary>See <see cref="LoadedBearing.MomentaryLoads"/>.</summary>
    public BearingLoad[] MomentaryLoads { get; init; } = [];

    /// <summary>N, in either sense.</summary>
    public double GreatestThrust
    {
        get
        {
            double greatest = 0;
            foreach (BearingLoad load in Loads) greatest = Math.Max(greatest, load.Axial);
            foreach (BearingLoad load in ReversedLoads) greatest = Math.Max(greatest, load.Axial);
            return greatest;
        }
    }

    public LoadedBearing On(Bearing bearing, Duty duty) =>
        new(bearing, Loads, new Speed(Speed.Rpm * duty.MeanSpeed), duty) { ReversedLoads = ReversedLoads, MomentaryLoads = MomentaryLoads };
}
