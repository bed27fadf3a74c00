using DriveConfigurator.Core.Geometry.Shafts;

namespace DriveConfigurator.Core.Mechanics;

/// <summary>A bearing as a simple support.</summary>
/// <param name="At">Where its reaction acts.</param>
/// <param name="InducedThrust">The thrust that inclined contact makes of each newton of radial load.</param>
internal readonly record struct Support(double At, double InducedThrust = 0);

/// <summary>Which of two bearings takes a shaft's thrust.</summary>
internal enum ThrustPath
{
    First,
    Second,
    /// <summary>The one that the thrust points at.</summary>
    FaceToFace,
    /// <summary>The one that the thrust points away from.</summary>
    BackToBack,
}

/// <summary>The two bearings of a shaft, in the design's order.</summary>
internal readonly record struct Supports(Support First, Support Second, ThrustPath Path = ThrustPath.First)
{
    public static Supports Of(StatedShaft shaft, ShaftPlaces places)
    {
        var pair = new BearingPair(shaft);
        (double first, double second) = pair.PressureCenters(places);

        // With no locating bearing the thrust fails a check, but still loads the bearing that it points at.
        ThrustPath path = pair.IsBackToBack ? ThrustPath.BackToBack : ThrustPath.FaceToFace;
        if (pair.Locates(0) != pair.Locates(1)) path = pair.Locates(0) ? ThrustPath.First : ThrustPath.Second;
        return new(new Support(first, shaft.Bearings[0].InducedThrust), new Support(second, shaft.Bearings[1].InducedThrust), path);
    }

    public bool Straddle(double x) => (x - First.At) * (x - Second.At) <= 0;

    /// <summary>The forces of the bearings on the shaft, in N.</summary>
    /// <param name="loads">On the shaft.</param>
    /// <param name="moreOnFirst">A further radial load, which induces thrust too.</param>
    /// <param name="moreOnSecond">Likewise.</param>
    public (Vector First, Vector Second) Reactions(ReadOnlySpan<PointLoad> loads, double moreOnFirst = 0, double moreOnSecond = 0)
    {
        (Vector sum, Vector moment) = (default, default);
        foreach (PointLoad load in loads)
        {
            sum += load.Force;
            moment += (load.At - First.At) * load.Force - load.Force.X * load.Offset + load.Couple;
        }

        Vector second = -1 / (Second.At - First.At) * moment;
        Vector first = -sum - second;
        (double firstThrust, double secondThrust) = Thrusts(
            sum.X, First.InducedThrust * (first.Radial + moreOnFirst), Second.InducedThrust * (second.Radial + moreOnSecond));
        return (FreeBody.Tidy(first with { X = firstThrust }), FreeBody.Tidy(second with { X = secondThrust }));
    }

    private (double First, double Second) Thrusts(double thrust, double firstInduced, double secondInduced)
    {
        if (Path is ThrustPath.First or ThrustPath.Second) return Path == ThrustPath.First ? (-thrust, 0) : (0, -thrust);

        // One of the pair can only push toward −x, and the other toward +x. Each pushes at least as hard as its radial load makes it.
        bool firstPushesBack = (First.At > Second.At) == (Path == ThrustPath.FaceToFace);
        double back = firstPushesBack ? Math.Max(firstInduced, secondInduced + thrust) : Math.Max(secondInduced, firstInduced + thrust);
        return firstPushesBack ? (-back, back - thrust) : (back - thrust, -back);
    }
}
