namespace DriveConfigurator.Core.Designs;

/// <summary><c>overhung</c> in <c>[load]</c>: what the driven machine puts on the last shaft's end.</summary>
internal static class OverhungKeys
{
    private const double Greatest = 1e9;

    public static readonly NumberKey Radial = new("radial", "Radial force", Dimension.Force)
    {
        Default = 0,
        Bounds = new(0, Greatest),
        IsCommon = true,
        Help = "Across the shaft, such as the pull of a chain or a belt.",
    };

    public static readonly NumberKey At = new("at", "At", Dimension.Length)
    {
        Bounds = new(0, 1e5),
        IsCommon = true,
        Help = "Of the force and the mass, outward from the shoulder of the shaft's end. Without it, the middle of that end.",
    };

    public static readonly NumberKey Direction = new("direction", "Direction", Dimension.Angle)
    {
        Bounds = new(-360, 360),
        StandardValues = [0, 90, 180, 270],
        Help = "Of the force: 0 is the shaft's +y, and 90 deg its +z. Without it, each bearing and section takes its worst.",
    };

    public static readonly NumberKey Axial = new("axial", "Thrust", Dimension.Force)
    {
        Default = 0,
        Bounds = new(-Greatest, Greatest),
        Help = "Positive where it pulls the shaft outward. Without a direction, it is taken both ways.",
    };

    public static readonly NumberKey Moment = new("moment", "Bending moment", Dimension.Torque)
    {
        Default = 0,
        Bounds = new(-Greatest, Greatest),
        Help = "Besides that of the force, and in its plane. Positive where it bends the shaft as the force does.",
    };

    public static readonly NumberKey Mass = new("mass", "Mass", Dimension.Mass)
    {
        Default = 0,
        Bounds = new(0, 1e7),
        Help = "Of what the shaft carries, such as an impeller. Its weight acts downward, and it lowers the critical speed.",
    };

    public static readonly IReadOnlyList<Key> All = [Radial, At, Direction, Axial, Moment, Mass];
}
