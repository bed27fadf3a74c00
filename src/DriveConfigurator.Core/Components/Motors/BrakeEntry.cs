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
        else if (train.LeastShare < 0) NoteBrakingSteps(train, motor, trace);

        NoteLockingStop(transients, trace);
        if (motor.Brake is not { } brake || transients.Stops is not [var one, var other]) return;

        BrakedStop slowest = other.Deceleration < one.Deceleration ? other : one;
        if (slowest.Deceleration <= 0)
        {
            if (train.IsOverhauling) trace.Fault("The brake cannot stop the load as it is lowered: it runs away. Choose a stronger brake.");
            return;
        }

        double omega = motor.Speed.RadiansPerSecond * context.Placement.Duty.TopSpeed;
        trace.Value(Time, omega / slowest.Deceleration, Working(slowest, [("ω", omega, "rad/s")], brake, terms, trace));
        if (transients.HardestStop is { } hardest)
        {
            trace.Value(Peak, hardest.Peak, Working(hardest, [terms.TL, ("S", BrakedStop.Surge)], brake, terms, trace));
        }
    }

    // Such a step may only slow a mass down, and then no brake need match it.
    private static void NoteBrakingSteps(RigidTrain train, MotorTorques motor, Trace trace)
    {
        double driving = -train.LeastShare * train.LoadTorque / train.Ratio;
        if (!(motor.Brake < driving)) return;

        string shown = trace.Show(driving, Dimension.Torque, 3);
        trace.Omit("a stop in its braking steps", $"In a step of the spectrum the load drives with {shown} at the motor, which is more "
            + "than the brake holds. If its weight does that, it would run away: state load.overhauling = true.");
    }

    private static void NoteLockingStop(Transients transients, Trace trace)
    {
        const string Cure = "Stop the drive along a ramp, or choose a worm that does not lock.";
        if (!(transients.Train.LoadInertia > 0)) return;

        if (transients.Train.Losses.Back == 0 && transients.HardestStop is null)
        {
            trace.Omit("the blow of a stop", "The load cannot drive the worm, so in a quick stop the teeth take its energy as a blow, "
                + $"which is not rated. {Cure}");
        }
        else if (transients.Train.Losses.LocksAtRest && Array.Exists(transients.Stops, stop => stop.Passed < 1))
        {
            trace.Omit("the end of a braked stop", "The braking peak takes the worm's efficiency at full speed. As the worm slows it "
                + $"passes less back, and at last it locks, so the real peak can be several times as high. {Cure}");
        }
    }

    private static Working Working(BrakedStop stop, Term[] own, double brake, TrainTerms terms, Trace trace)
    {
        bool isDriven = stop.Passed > 1;
        return trace.From(
        [
            .. own, ("α", stop.Deceleration, "rad/s²"), ("R", stop.Load, Dimension.Torque), terms.JL, terms.I,
            ("B", brake, Dimension.Torque), terms.Jm, isDriven ? ("e", stop.Passed) : terms.E,
        ]).Noting("α = (B + R e / i) / (Jm + JL e / i²). R is the load's torque, negative while it drives."
            + (isDriven ? " Power still flows to the load, so e is 1 / η." : ""));
    }

    private static void CheckHolding(RigidTrain train, MotorTorques motor, TrainTerms terms, EntryContext context)
    {
        Trace trace = context.Trace;
        double needed = train.LoadTorque / train.Ratio;
        string least = trace.Show(RigidTrain.HoldingSafety * needed, Dimension.Torque, 3);
        if (motor.Brake is { } brake)
        {
            context.Sheet.Check(Holds, needed, brake, RigidTrain.HoldingSafety,
                trace.From(terms.TL, terms.I, ("B", brake, Dimension.Torque)));
            if (!context.Sheet.Checks[^1].Passes) trace.Fault($"The brake must hold twice the hanging load: about {least} or more.");
        }
        else if (context.Design.Load.Find(LoadKeys.Machine) == DrivenMachine.Hoist)
        {
            trace.Omit("what holds the load at rest", "A hoist needs a brake, since a backstop would not let it lower and even a worm "
                + $"that locks can creep. State a brake_torque of about {least} or more.");
        }
        else if (!context.Design.Components.Any(entry => entry.Values.Has(ShaftKeys.Backstop)))
        {
            trace.Omit("what holds the load at rest", "The load overhauls, and nothing holds it when the motor is off. Even a worm that "
                + $"locks can creep. State a brake_torque of about {least} or more, or a shaft's backstop.");
        }
    }
}
