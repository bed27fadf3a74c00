using DriveConfigurator.Core.Designs;

namespace DriveConfigurator.Core.Mechanics;

/// <summary>What sets a drive's momentary peak.</summary>
internal enum PeakCause
{
    Assumed,
    Stated,
    Stall,
    Start,
    Stop,

    /// <summary>The shocks of running are more than any of the others.</summary>
    Shocks,
}

/// <summary>A drive's start, its stop and its stall, and the one peak that follows for all of its parts.</summary>
internal sealed class Transients
{
    /// <param name="train">The drive and its load.</param>
    /// <param name="motor">Null while its power is open.</param>
    /// <param name="stated">Null where the design states no peak.</param>
    /// <param name="duty">For the shocks.</param>
    public Transients(RigidTrain train, MotorTorques? motor, StatedPeak? stated, Duty duty)
    {
        (Train, Motor, Stated) = (train, motor, stated);
        if (motor?.Inertia is { } ofMotor && train.LoadInertia is { } ofLoad)
        {
            Start = new RunUp(train, motor, ofMotor, ofLoad);
            if (motor.Brake is { } brake)
            {
                Stops = Array.ConvertAll(train.LoadTorques, load => BrakedStop.Of(train, brake, ofMotor, ofLoad, load));
            }
        }

        ShockFactor = duty.WithService(duty.ShockFactor);
        (double torque, PeakCause cause) = Greatest();
        Cause = ShockFactor > torque / train.RatedTorque ? PeakCause.Shocks : cause;
        Factor = Math.Max(ShockFactor, torque / train.RatedTorque);
    }

    public RigidTrain Train { get; }

    public MotorTorques? Motor { get; }

    public StatedPeak? Stated { get; }

    /// <summary>Null unless both inertias are known.</summary>
    public RunUp? Start { get; }

    /// <summary>One for each torque of the load; none unless both inertias and the brake are known.</summary>
    public BrakedStop[] Stops { get; } = [];

    /// <summary>The stop with the greatest peak; null where none is known, or one jams.</summary>
    public BrakedStop? HardestStop =>
        Stops is [var first, var second] && !first.Jams && !second.Jams ? (second.Peak > first.Peak ? second : first) : null;

    /// <summary>N·m at the output: the greater peak of the start and the stop; null where neither is known.</summary>
    public double? Computed => Start is null ? null : Math.Max(Start.Peak, HardestStop?.Peak ?? 0);

    /// <summary>N·m at the output, without the blow of the rotor's own energy.</summary>
    public double? Stall => Motor?.Greatest * Train.Ratio * Train.Losses.Stalled;

    /// <summary>KA, with the service factor.</summary>
    public double ShockFactor { get; }

    public PeakCause Cause { get; }

    /// <summary>Kp.</summary>
    public double Factor { get; }

    /// <summary>N·m at the output.</summary>
    public double Peak => Factor * Train.RatedTorque;

    /// <summary>N·m at the output: what the shocks of running give.</summary>
    public double LeastPeak => ShockFactor * Train.RatedTorque;

    private (double Torque, PeakCause Cause) Greatest()
    {
        if ((Stated?.Torque ?? Stated?.Ratio * Train.LoadTorque) is { } given) return (given, PeakCause.Stated);
        if (Stated is not null && Stall is { } stall && !(Computed > stall)) return (stall, PeakCause.Stall);
        if (Computed is not { } computed) return (DutyReader.UsualPeak * Train.RatedTorque, PeakCause.Assumed);

        return (computed, computed > Start!.Peak ? PeakCause.Stop : PeakCause.Start);
    }
}
