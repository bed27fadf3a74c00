namespace DriveConfigurator.Plugins.Agma.Worm;

/// <summary>The friction of a hardened worm on an oiled bronze wheel, and the efficiency that follows.</summary>
internal static class WormFriction
{
    public const double AtRest = 0.15;

    /// <summary>While the speed is unknown: that at about 1 m/s of sliding.</summary>
    public const double Usual = 0.043;

    public static double At(Velocity sliding) => sliding.FeetPerMinute switch
    {
        0 => AtRest,
        <= 10 and var vs => 0.124 * Math.Exp(-0.074 * Math.Pow(vs, 0.645)),
        var vs => 0.103 * Math.Exp(-0.110 * Math.Pow(vs, 0.45)) + 0.012,
    };

    /// <summary>With the worm driving.</summary>
    public static double Efficiency(Angle pressure, Angle lead, double friction) =>
        (pressure.Cos - friction * lead.Tan) / (pressure.Cos + friction / lead.Tan);

    /// <summary>With the wheel driving; 0 where it cannot.</summary>
    public static double BackEfficiency(Angle pressure, Angle lead, double friction) =>
        Math.Max(0, (pressure.Cos - friction / lead.Tan) / (pressure.Cos + friction * lead.Tan));

    /// <summary>Whether the wheel cannot drive the worm.</summary>
    public static bool Locks(Angle pressure, Angle lead, double friction) => friction > pressure.Cos * lead.Tan;
}
