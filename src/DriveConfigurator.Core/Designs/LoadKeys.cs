namespace DriveConfigurator.Core.Designs;

/// <summary><c>[load]</c>: what the driven machine asks for.</summary>
internal static class LoadKeys
{
    public const int MaxSpectrumSteps = 10_000;

    public static readonly NumberKey Speed = new("speed", "Speed", Dimension.Speed)
    {
        Bounds = new(1e-4, 1e6),
        IsCommon = true,
        Help = "The wanted output speed.",
    };

    public static readonly ToleranceKey SpeedTolerance = new("speed_tolerance", "Speed tolerance", Dimension.Speed)
    {
        Default = new(0.04, true),
        IsCommon = true,
        Help = "How far the output speed may miss, in per cent or as a speed.",
    };

    public static readonly NumberKey Power = new("power", "Power", Dimension.Power)
    {
        Bounds = new(1e-7, 1e6),
        IsCommon = true,
        Help = "The peak demand. Give this, torque or force.",
    };

    public static readonly NumberKey Torque = new("torque", "Torque", Dimension.Torque)
    {
        Bounds = new(1e-6, 1e9),
        IsCommon = true,
        Help = "The peak demand, at the speed achieved.",
    };

    public static readonly ToleranceKey TorqueTolerance = new("torque_tolerance", "Torque tolerance", Dimension.Torque)
    {
        Help = "Under basis = \"motor\", how far the output torque may miss. Without it, more torque is no fault.",
    };

    public static readonly NumberKey Force = new("force", "Belt pull", Dimension.Force)
    {
        Help = "The peak pull on a drum; it needs drum_diameter.",
    };

    public static readonly NumberKey BeltSpeed = new("belt_speed", "Belt speed", Dimension.Velocity)
    {
        Bounds = new(1e-6, 1000),
        Help = "With drum_diameter, it gives the wanted speed.",
    };

    public static readonly NumberKey DrumDiameter = new("drum_diameter", "Drum diameter", Dimension.Length)
    {
        Bounds = new(1, 1e5),
        Help = "Of the drum that the belt runs on.",
    };

    public static readonly NumberKey Life = new("life", "Life", Dimension.Time)
    {
        Bounds = new(1e-4, 1e7),
        Plausible = new(100, 1e7),
        IsCommon = true,
        Help = "The running time. Without it, each method says what it assumes.",
    };

    public static readonly ChoiceKey<Shock> Shock = new("shock", "Shock")
    {
        Default = Abstractions.Shock.Uniform,
        IsCommon = true,
        Help = "How roughly the driven machine runs. Without it, as its machine does.",
    };

    public static readonly NumberKey StepTorque = new("torque", "Torque", Dimension.Share)
    {
        Bounds = new(-1, 1),
        IsRequired = true,
        Help = "As a share of the peak; negative where the load drives the motor.",
    };

    public static readonly NumberKey StepSpeed = new("speed", "Speed", Dimension.Share)
    {
        Default = 1,
        Bounds = new(0, 5),
        Help = "As a share of the nominal speed; 0 for a standstill.",
    };

    public static readonly ToleranceKey StepTime = new("time", "Time", Dimension.Time)
    {
        IsRequired = true,
        Help = "A duration or a share. Durations add up to one cycle, whose length counts for the motor alone.",
    };

    public static readonly TableKey Spectrum = new("spectrum", "Spectrum", [StepTorque, StepTime, StepSpeed])
    {
        IsList = true,
        Help = "The steps of a varying load. One of them has torque = 1 or -1.",
    };

    public static readonly FlagKey Reversing = new("reversing", "Reversing") { Help = "Whether the torque acts in both senses." };

    public static readonly ChoiceKey<DrivenMachine> Machine = new("machine", "Machine")
    {
        Help = "What is driven. It gives the shock, and tells how a fan or a centrifugal pump starts.",
    };

    public static readonly NumberKey HoursPerDay = new("hours_per_day", "Hours a day")
    {
        Bounds = new(0, 24, ExcludesMin: true),
        StandardValues = [1, 2, 3, 4, 8, 10, 12, 16, 24],
        Help = "For the service factor. Without it, 8.",
    };

    public static readonly NumberKey StartsPerHour = new("starts_per_hour", "Starts an hour")
    {
        Bounds = new(0, 1e5),
        StandardValues = [0, 2, 4, 8, 16, 32, 63, 125, 250],
        Help = "For the service factor. Without it, none.",
    };

    public static readonly NumberKey ServiceFactor = new("service_factor", "Service factor")
    {
        Bounds = new(1, 10),
        Help = "It replaces each method's factor for shock. Without it, one follows from hours_per_day or starts_per_hour.",
    };

    public static readonly PeakKey PeakTorque = new("peak_torque", "Peak torque")
    {
        Help = "The greatest momentary torque at the output. Without it, that of starting and braking, or else twice the load.",
    };

    public static readonly NumberKey Inertia = new("inertia", "Inertia", Dimension.Inertia)
    {
        Bounds = new(0, 1e10),
        Help = "Of the driven machine, at the output shaft. A mass M on a drum of radius r counts as M r².",
    };

    public static readonly FlagKey Overhauling = new("overhauling", "Overhauling")
    {
        Help = "Whether the load would run the drive backward, as a hanging weight does. Without it, only that of a hoist does.",
    };

    public static readonly TableKey Overhung = new("overhung", "Overhung load", OverhungKeys.All)
    {
        Help = "What the driven machine puts on the last shaft's end, besides its torque.",
    };

    public static readonly IReadOnlyList<Key> All =
    [
        Speed, SpeedTolerance, Power, Torque, TorqueTolerance, Force, BeltSpeed, DrumDiameter, Life, Shock, Spectrum, Reversing, Machine,
        HoursPerDay, StartsPerHour, ServiceFactor, PeakTorque, Inertia, Overhauling, Overhung,
    ];
}
