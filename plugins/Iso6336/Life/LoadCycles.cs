namespace DriveConfigurator.Plugins.Iso6336;

/// <summary>A number of load cycles, with the logarithm that the life curves are read at.</summary>
internal readonly record struct LoadCycles(double Count, double Log)
{
    public static readonly Factor NL = new("NL", "Load cycles")
    {
        Formula = "60 n Lh p",
        Source = "ISO 6336-2 and -3",
        IsPerGear = true,
        Bounds = new(0, 1e15, ExcludesMin: true),
    };

    public static readonly Factor[] Factors = [NL];

    public static LoadCycles Of(in GearMesh mesh, in Gear gear, Worksheet sheet)
    {
        double hours = mesh.Duty.Life ?? Shared.LoadCycles.DefaultLife, rpm = mesh.SpeedOf(gear).Rpm * mesh.Duty.MeanSpeed;
        int meshes = mesh.Body(gear).MeshesPerTurn;
        string? assumption = mesh.Duty.Life is null ? "no life is stated; this project's default is 20,000 h" : null;
        double count = sheet.Record(NL, gear.Member, 60 * rpm * hours * meshes, assumption, sheet.Trace
            ?.From(("n", rpm, Dimension.Speed), (DutyFigures.Life, hours), ("p", meshes)));
        return new(count, Math.Log(count));
    }
}
