using DriveConfigurator.Core.Designs;
using DriveConfigurator.Core.Mechanics;
using DriveConfigurator.Core.Rating;

namespace DriveConfigurator.Core.Components.Motors;

/// <summary>Checks that a hanging load is held, and records a braked stop and its peak.</summary>
internal static class BrakeEntry
{
    public static readonly Figure Peak = new("braking_peak", "Tstop", "Peak of a braked stop, at the output", Dimension.Torque)
    {
        Formula = "max(TL, |R − S JL α / i|)",
        Source = TrainTerms.Source + ", and so is S",
    };

    private static readonly Figure Time = new("stopping_time", "tb", "Stopping time", Dimension.Duration)
    {
        Formula = "ω / α",
        Source = TrainTerms.Source,
    };

    public static readonly Criterion Holds = new("brake", "Brake against the hanging load", Dimension.Torque)
    {
        Demand = "TL / i",
        Capacity = "B",
        Source = "This project's rule, with no credit for friction",
    };

    public static void Rate(Transients transients, EntryContext context)
    {
        (RigidTrain train, MotorTorques motor, Trace trace) = (transients.Train, transients.Motor!, context.Trace);
        var terms = new TrainTerms(train, motor, trace);
        if (train.IsOverhauling) CheckHolding(train, motor, terms, context);
        if (train is { BackEfficiency: 0, LoadInertia: > 0 } && (transients.Stops is [] || transients.HardestStop is null))
        {
            trace.Omit("the blow of a stop", "The load cannot drive the worm, so in a quick stop the teeth take its energy as a blow, "
                + "which is not rated. Stop the drive along a ramp, or choose a worm that does not lock.");
        }

        if (motor.Brake is not { } brake || transients.Stops is not [var one, var other]) return;

        BrakedStop slowest = other.Deceleration < one.Deceleration ? other : one;
        if (slowest.Deceleration <= 0)
        {
            trace.Fault("The brake cannot stop the load as it is lowered: it runs away. Choose a stronger brake.");
            return;
        }

        double omega = motor.Speed.RadiansPerSecond * context.Placement.Duty.TopSpeed;
        trace.Value(Time, omega / slowest.Deceleration, Working(slowest, [("ω", omega, "rad/s")], brake, terms, trace));
        if (transients.HardestStop is { } hardest)
        {
            trace.Value(Peak, hardest.Peak, Working(hardest, [terms.TL, ("S", BrakedStop.Surge)], brake, terms, trace));
        }
    }

    private static Working Working(BrakedStop stop, Term[] own, double brake, TrainTerms terms, Trace trace)
    {
        bool isDriven = stop.Passed > 1;
        return trace.From(
        [
            .. own, ("α", stop.Deceleration, "rad/s²"), ("R", stop.Load, Dimension.Torque), terms.JL, terms.I,
            ("B", brake, Dimension.Torque), terms.Jm, isDriven ? ("e", stop.Passed) : terms.E,
        ]).Noting("α = (B + R e / i) / (Jm + JL e / i²). R is the load's torque, negative while it is lowered."
            + (isDriven ? " Power still flows to the load, so e is 1 / η." : ""));
    }

    private static void CheckHolding(RigidTrain train, MotorTorques motor, TrainTerms terms, EntryContext context)
    {
        Trace trace = context.Trace;
        double needed = train.LoadTorque / train.Ratio;
        string least = trace.Show(RigidTrain.HoldingSafety * needed, Dimension.Torque, 3);
        if (motor.Brake is { } brake)
        {
            context.Sheet.Check(Holds, needed, brake, RigidTrain.HoldingSafety, trace.From(terms.TL, terms.I, ("B", brake, Dimension.Torque)));
            if (!context.Sheet.Checks[^1].Passes) trace.Fault($"The brake must hold twice the hanging load: about {least} or more.");
        }
        else if (!context.Design.Components.Any(entry => entry.Values.Has(ShaftKeys.Backstop)))
        {
            trace.Omit("what holds the load at rest", "The load overhauls, and nothing holds it when the motor is off. Even a worm that "
                + $"locks can creep. State a brake_torque of about {least} or more, or a shaft's backstop.");
        }
    }
}
