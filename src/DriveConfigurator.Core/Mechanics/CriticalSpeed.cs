using System.Collections.Immutable;
using DriveConfigurator.Core.Geometry.Shafts;

namespace DriveConfigurator.Core.Mechanics;

/// <summary>A shaft's first bending resonance on rigid bearings, by Rayleigh's method.</summary>
internal static class CriticalSpeed
{
    private const int Lumps = 24;

    /// <summary>In rpm, with the wheels, half of a catalog coupling, and the driven machine as point masses.</summary>
    public static double Of(ShaftShape shaft, Supports supports, PointMass? machine = null)
    {
        PointMass[] hubs = [.. shaft.Hubs.Select(seat => new PointMass(seat.At, ShaftMasses.On(seat, shaft)))];
        return Of(shaft.Sections, shaft.Material, supports, machine is null ? hubs : [.. hubs, machine]);
    }

    /// <summary>In rpm.</summary>
    public static double Of(ImmutableArray<ShaftSection> sections, Material material, Supports supports, PointMass[] wheels)
    {
        List<PointMass> masses = [.. wheels];
        double length = sections[^1].End - sections[0].Start;
        foreach (ShaftSection section in sections)
        {
            int count = (int)Math.Ceiling(Lumps * section.Length / length);
            double step = section.Length / count;
            for (int i = 0; i < count; i++) masses.Add(new(section.Start + (i + 0.5) * step, material.DiscMass(section.Diameter, step)));
        }

        // In the first mode an overhang swings against the span, so its weights are reversed.
        var weights = new PointLoad[masses.Count];
        for (int i = 0; i < weights.Length; i++)
        {
            int sign = supports.Straddle(masses[i].At) ? 1 : -1;
            weights[i] = new PointLoad("", masses[i].At, new Vector(0, sign * masses[i].Mass * Units.Gravity, 0));
        }

        var curve = new ElasticCurve(sections, material.ElasticModulus, new FreeBody(supports, weights));
        (double work, double inertia) = (0, 0);
        for (int i = 0; i < weights.Length; i++)
        {
            double metres = curve.At(weights[i].At).Deflection.Y / 1000;
            work += weights[i].Force.Y * metres;
            inertia += masses[i].Mass * metres * metres;
        }

        return 30 / Math.PI * Math.Sqrt(work / inertia);
    }
}

/// <summary>kg at a place along a shaft.</summary>
internal sealed record PointMass(double At, double Mass);
