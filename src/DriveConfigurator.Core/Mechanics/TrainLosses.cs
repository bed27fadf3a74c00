namespace DriveConfigurator.Core.Mechanics;

/// <summary>The efficiencies of one component, or of several in a row, in each state that a drive passes through.</summary>
/// <param name="Running">η.</param>
/// <param name="Starting">ηs, as it breaks away from rest.</param>
internal sealed record TrainLosses(double Running, double Starting)
{
    /// <summary>Below this efficiency a stage cannot be driven backward, since 2 − 1 / η is then negative.</summary>
    public const double Locking = 0.5;

    /// <summary>A rise of torque up to this is within the error of an estimated efficiency. Ordinary gears give it when slow.</summary>
    public const double Slight = 1.02;

    /// <summary>The shares of the nominal speed at which <see cref="SlowShares"/> are taken.</summary>
    public static readonly double[] SlowSpeeds = [0.001, 0.01, 0.03, 0.1, 0.2, 0.35, 0.5, 0.75, 1];

    public static TrainLosses None { get; } = new(1, 1) { Back = 1, Stalled = 1 };

    /// <summary>e, while the load drives; 0 where a stage locks.</summary>
    public required double Back { get; init; }

    /// <summary>In a stall, without the estimated losses of oil, seals and bearings: beside a light load they would seem to grow.</summary>
    public required double Stalled { get; init; }

    /// <summary>Whether a stage locks as it comes to rest, even if the load can drive it at speed.</summary>
    public bool LocksAtRest { get; init; }

    /// <summary>As shares of η; null where the speed does not matter.</summary>
    public double[]? SlowShares { get; init; }

    /// <summary>The efficiency at a share of the nominal speed, over η. A worm loses much when it is slow.</summary>
    public double ShareAt(double speed) => SlowShares is null ? 1 : Curve.At(speed, SlowSpeeds, SlowShares);

    public TrainLosses Then(TrainLosses next) => new(Running * next.Running, Starting * next.Starting)
    {
        Back = Back * next.Back,
        Stalled = Stalled * next.Stalled,
        LocksAtRest = LocksAtRest || next.LocksAtRest,
        SlowShares = SlowShares is null ? next.SlowShares : Array.ConvertAll(SlowSpeeds, speed => ShareAt(speed) * next.ShareAt(speed)),
    };
}
