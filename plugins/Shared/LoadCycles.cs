namespace DriveConfigurator.Plugins.Shared;

/// <summary>How often a tooth is loaded in the drive's life.</summary>
internal static class LoadCycles
{
    public const double DefaultLife = 20000;

    public static readonly Factor N = new("N", "Load cycles")
    {
        IsPerGear = true,
        Formula = "60 Lh n q",
        Source = "Kinematics; q is the number of meshes in a turn",
        Bounds = new(0, 1e15, ExcludesMin: true),
    };

    public static double Of(in GearMesh mesh, in Gear gear, Worksheet sheet) =>
        Of(gear.Member, mesh.Duty, mesh.SpeedOf(gear), mesh.Body(gear).MeshesPerTurn, sheet);

    public static double Of(Member member, Duty duty, Speed speed, int meshesPerTurn, Worksheet sheet)
    {
        (double hours, double rpm) = (duty.Life ?? DefaultLife, speed.Rpm * duty.MeanSpeed);
        return sheet.Record(N, member, 60 * hours * rpm * meshesPerTurn,
            duty.Life is null ? "No life is stated; this project's default is 20,000 h." : null,
            sheet.Trace?.From((DutyFigures.Life, hours), ("n", rpm, Dimension.Speed), ("q", meshesPerTurn)));
    }
}
