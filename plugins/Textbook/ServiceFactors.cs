namespace DriveConfigurator.Plugins.Textbook;

/// <summary>How rigidly and accurately the gears are held.</summary>
internal enum MountingQuality
{
    Accurate,
    Ordinary,
}

/// <summary>The allowances for shock and for misalignment, which Shigley and Juvinall print alike.</summary>
internal static class ServiceFactors
{
    private const string Source = Books.Shigley + "; " + Books.Juvinall;

    public static readonly ChoiceKey<MountingQuality> MountingKey = new("mounting", "Mounting")
    {
        Help = "How rigidly and accurately the gears are held. Without it: accurate for ground teeth, else ordinary.",
    };

    public static readonly Factor Ko = new("Ko", "Overload factor")
    {
        Formula = "load + motor",
        Source = Source,
        LoadKind = LoadFactorKind.Application,
    };

    public static readonly Factor Km = new("Km", "Mounting factor")
    {
        Formula = "table, by F and the mounting",
        Source = Source,
        LoadKind = LoadFactorKind.Distribution,
    };

    // By shock: uniform, light, moderate, heavy.
    private static readonly double[] OfLoad = [1, 1.1, 1.25, 1.75];
    private static readonly double[] OfMotor = [0, 0.25, 0.5, 0.75];

    private static readonly double[] Faces = [50, 150, 225, 400];
    private static readonly double[] Accurate = [1.3, 1.4, 1.5, 1.8];
    private static readonly double[] Ordinary = [1.6, 1.7, 1.8, 2.2];

    public static double Overload(Duty duty, Worksheet sheet)
    {
        double load = OfLoad[(int)duty.LoadShock], motor = OfMotor[(int)duty.MotorShock];
        return sheet.Application(Ko, duty, load + motor, sheet.Trace?.From(("load", load), ("motor", motor)),
            duty.LoadShock == Shock.Light || duty.MotorShock == Shock.Heavy
                ? "The books' table has no light load and no heavy motor; the value is this project's default."
                : null);
    }

    public static double LoadDistribution(double face, ToothFinish finish, Worksheet sheet)
    {
        MountingQuality? stated = sheet.Options.Find(MountingKey);
        bool isAccurate = stated is null ? finish.Kind == Finish.Ground : stated == MountingQuality.Accurate;
        return sheet.Record(Km, Member.Whole, Curve.At(face, Faces, isAccurate ? Accurate : Ordinary),
            stated is null ? "No mounting is stated; this project's default is accurate for ground teeth, else ordinary." : null,
            sheet.Trace?.From(("F", GearFigures.FaceWidth, face))
                .By($"table, by F, for an {(isAccurate ? "accurate" : "ordinary")} mounting"));
    }
}
