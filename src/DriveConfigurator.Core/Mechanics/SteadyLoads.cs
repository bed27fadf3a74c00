using DriveConfigurator.Core.Designs;
using DriveConfigurator.Core.Geometry.Shafts;

namespace DriveConfigurator.Core.Mechanics;

/// <summary>The loads on a shaft that do not follow its torque: stated ones, the driven machine's, and weights.</summary>
internal sealed class SteadyLoads
{
    public const string MachineName = "overhung", WeightName = "weight";

    private readonly IReadOnlyList<PointLoad> stated;
    private readonly PointLoad? ownWeight;
    private readonly OverhungLoad? machine;
    private readonly OutputEnd end;

    /// <param name="shaft">One with its places.</param>
    /// <param name="down">The unit vector of gravity, in the shaft's frame.</param>
    public SteadyLoads(LaidShaft shaft, Vector down)
    {
        (stated, machine) = (shaft.Stated.Loads, shaft.Site.Overhung);

        // Across a shaft its own weight is slight beside the teeth's forces. Along it, it may be the only thrust.
        if (shaft is { Site.IsInVerticalDrive: true, Shape: { } shape } && Math.Abs(down.X) > 1e-9)
        {
            OwnWeight = ShaftMasses.Whole(shape) * Units.Gravity * Math.Abs(down.X);
            ownWeight = new PointLoad(WeightName, shape.Input.At, Math.Sign(down.X) * OwnWeight * Vector.Axis);
        }

        if (machine is null) return;

        end = OutputEnd.Of(shaft.Places!, shaft.Shape);
        Weight = FreeBody.Tidy(machine.Mass * Units.Gravity * down);
    }

    /// <summary>N along the shaft, of the shaft itself and its wheels.</summary>
    public double OwnWeight { get; }

    /// <summary>N, of the driven machine's mass.</summary>
    public Vector Weight { get; }

    public bool IsEmpty => stated.Count == 0 && ownWeight is null && machine is null;

    /// <summary>Where the driven machine's force and mass act. That may be beyond the shaft's tip.</summary>
    public double MachineAt => end.At(machine!.At);

    /// <summary>The senses in which the driven machine's thrust is taken: as stated, or both.</summary>
    public int[] ThrustSenses => machine is { Direction: null, Axial: not 0 } ? [1, -1] : [1];

    /// <summary>The driven machine's force and its moment, each alone and in any plane; none where their direction is known.</summary>
    public PointLoad[] Undirected(SteadyShares shares)
    {
        if (machine is not { Direction: null }) return [];

        Vector across = new(0, OfMachine(shares), 0);
        return Array.FindAll([OnEnd(machine.Radial * across, default), OnEnd(default, machine.Moment * across)],
            load => load.Force.Length + load.Couple.Length > 0);
    }

    /// <summary>All whose direction is known. The driven machine's comes last.</summary>
    /// <param name="thrustSense">One of <see cref="ThrustSenses"/>.</param>
    /// <param name="shares">How much of each to take.</param>
    /// <param name="across">The unit vector to give the undirected loads, if they are to be among these.</param>
    public List<PointLoad> Directed(int thrustSense, SteadyShares shares, Vector? across = null)
    {
        var loads = new List<PointLoad>();
        foreach (PointLoad load in stated) loads.Add(load.Times(shares.OfPulls));
        if (ownWeight is { } weight) loads.Add(weight.Times(shares.OfOthers));
        if (machine is null) return loads;

        Vector toward = machine.Direction is { } direction ? Vector.Toward(direction) : across ?? default;
        double moment = machine.Direction is null ? Math.Abs(machine.Moment) : machine.Moment;
        Vector force = machine.Radial * toward + thrustSense * end.Outward * machine.Axial * Vector.Axis;
        loads.Add(OnEnd(OfMachine(shares) * force + shares.OfOthers * Weight, OfMachine(shares) * moment * toward));
        return loads;
    }

    private double OfMachine(SteadyShares shares) => machine!.IsOfFluid ? shares.OfOthers : shares.OfPulls;

    // A force beyond the tip reaches the shaft there, with the moment of its arm.
    private PointLoad OnEnd(Vector force, Vector newtonMetres)
    {
        double at = (MachineAt - end.Tip) * end.Outward > 0 ? end.Tip : MachineAt;
        Vector ofArm = (MachineAt - at) * (force with { X = 0 });
        return new PointLoad(MachineName, at, force) { Couple = ofArm + 1000 * end.Outward * newtonMetres };
    }
}

/// <summary>How much of its steady loads a state of the shaft holds.</summary>
/// <param name="OfPulls">Of forces that may grow with a peak of torque, as a chain's pull does.</param>
/// <param name="OfOthers">Of weights and of a fluid's forces, which do not.</param>
internal readonly record struct SteadyShares(double OfPulls, double OfOthers)
{
    public static SteadyShares Whole => new(1, 1);
}
