namespace DriveConfigurator.Core.Mechanics;

/// <summary>The power through one component, and the forces that it makes.</summary>
/// <param name="Ratio">Null while it is open.</param>
/// <param name="Sense">How its input turns.</param>
/// <param name="Efficiency">With its churning.</param>
/// <param name="Input">Null while it is unknown.</param>
/// <param name="Output">Likewise.</param>
internal sealed record ComponentFlow(double? Ratio, Rotation Sense, double Efficiency, Flow? Input, Flow? Output)
{
    /// <summary>Null while a flow is unknown.</summary>
    public Placement? Placement { get; init; }

    /// <summary>A stage's wheels with their forces.</summary>
    public StageLayout? Layout { get; init; }

    /// <summary>The same with the torque the other way; null where that never happens.</summary>
    public StageLayout? ReversedLayout { get; init; }

    /// <summary>Whether it is a stage of which too little is stated to give its forces.</summary>
    public bool HasUnknownForces { get; init; }

    /// <summary>The gears whose churning is estimated. A stated efficiency holds all of its stage's losses, so that leaves none.</summary>
    public IReadOnlyList<DippedGear> Dipped { get; init; } = [];
}
