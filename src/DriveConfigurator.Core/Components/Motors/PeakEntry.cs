using DriveConfigurator.Core.Designs;
using DriveConfigurator.Core.Mechanics;
using DriveConfigurator.Core.Rating;

namespace DriveConfigurator.Core.Components.Motors;

/// <summary>Records the drive's one peak in the motor's entry, and says what it leaves out.</summary>
internal static class PeakEntry
{
    // The static strength of a hardened root holds for so many loads.
    private const double RarePeaks = 1e3;

    private static readonly Figure Stall = new("stall_torque", "Tstall", "Torque of a stall, at the output", Dimension.Torque)
    {
        Formula = "max(ks, kb) TN i η",
        Source = TrainTerms.Source,
    };

    private static readonly Figure Momentary = new("momentary_torque", "Tp", "Peak torque at the output", Dimension.Torque)
    {
        Formula = "Kp T",
        Source = DutyFigures.PeakFactor.Source,
    };

    public static void Record(Transients transients, EntryContext context)
    {
        (RigidTrain train, Trace trace, Duty duty) = (transients.Train, context.Trace, context.Placement.Duty);
        var terms = new TrainTerms(train, transients.Motor!, trace);
        Term rated = ("T", train.RatedTorque, Dimension.Torque);
        Term shocks = duty.ServiceFactor == transients.ShockFactor
            ? (DutyFigures.ServiceFactor, transients.ShockFactor)
            : (ServiceEntry.ForShocks, transients.ShockFactor);

        if (transients.Stated == StatedPeak.Stall)
        {
            trace.Value(Stall, transients.Stall!.Value, trace.From(terms.Ks, terms.Kb, terms.TN, terms.I, ("η", train.Losses.Stalled))
                .Noting("η leaves out the estimated losses of oil, seals and bearings."));
        }

        Working Over(Term peak, string remark) => trace.From(peak, rated).By($"{peak.Symbol} / T").Noting(remark);
        trace.Value(DutyFigures.PeakFactor, transients.Factor, transients.Cause switch
        {
            PeakCause.Stated => Over(("peak_torque", transients.Peak, Dimension.Torque), "As [load] states it."),
            PeakCause.Stall => Over((Stall, transients.Peak), "A stall, as [load] asks. T is the output torque that parts are rated for."),
            PeakCause.Start => Over((StartEntry.Peak, transients.Peak), "T is the output torque that parts are rated for."),
            PeakCause.Stop => Over((BrakeEntry.Peak, transients.Peak), "T is the output torque that parts are rated for."),
            PeakCause.Shocks => trace.From(shocks).By(shocks.Symbol).Noting(transients.Stated is null
                ? "The shocks of running are more than any other peak."
                : "The shocks of running are more than load.peak_torque."),
            _ => trace.From().Noting("State load.peak_torque, or the inertias of the load and the motor."),
        }, transients.Cause == PeakCause.Assumed ? Origin.Assumed : Origin.Computed);
        trace.Value(Momentary, transients.Peak, trace.From((DutyFigures.PeakFactor, transients.Factor), rated));

        NoteUnknowns(transients, context);
        ReserveLowPeak(transients, context);
        NoteFrequentPeaks(transients, context);
    }

    private static void NoteUnknowns(Transients transients, EntryContext context)
    {
        (RigidTrain train, MotorTorques motor, Trace trace) = (transients.Train, transients.Motor!, context.Trace);
        if (transients is { Stated: null, Start: null } && DutyReader.SpeaksOfStarting(context.Design))
        {
            string lacking = train.LoadInertia is not null ? "the motor's inertia, or name a part that has one"
                : motor.Inertia is not null ? "load.inertia"
                : "load.inertia and the motor's inertia";
            trace.Omit("the peaks of starting and braking", "The peaks of starting and braking are unknown, and parts are held against "
                + $"{Units.Digits(transients.Factor, 3)} times the load. State {lacking}.");
        }

        bool restsOnBreakdown = transients.Stated == StatedPeak.Stall || (transients.Start is not null && motor.Start != StartKind.Vfd);
        if (restsOnBreakdown && motor.BreakdownRatio is null)
        {
            trace.Omit("its breakdown torque", $"The peak takes the motor's breakdown torque as {Units.Digits(motor.Breakdown)} times the "
                + "rated one, and some motors give more. State breakdown_torque, or name a part.");
        }

        if (transients.Stated == StatedPeak.Stall)
        {
            trace.Inform("A stall is taken as gradual. A sudden jam adds the energy of the motor's rotor, which only a limiter keeps out.");
        }
    }

    private static void ReserveLowPeak(Transients transients, EntryContext context)
    {
        if (transients.Computed is not { } computed || computed <= transients.Peak * (1 + 1e-9)) return;

        string Show(double torque, double other) => context.Trace.ShowAgainst(torque, other, Dimension.Torque);
        (string stated, string own) = (Show(transients.Peak, computed), Show(computed, transients.Peak));
        context.Reserve(ReservationKind.Override, $"a peak of {stated} for {own}", $"Parts are held against a peak of {stated}, but "
            + $"starting or braking gives {own}. That holds only with a torque limiter. Without one, remove load.peak_torque.");
    }

    private static void NoteFrequentPeaks(Transients transients, EntryContext context)
    {
        double? starts = context.Design.Load.Find(LoadKeys.StartsPerHour) * context.Placement.Duty.Life;
        double? factor = transients.Computed / transients.Train.RatedTorque;
        if (!(starts > RarePeaks) || !(factor > transients.ShockFactor)) return;

        context.Trace.Omit("fatigue by the peaks of its starts", $"The drive starts about {Units.Digits(starts.Value, 2)} times in its "
            + $"life, with peaks of {Units.Digits(factor.Value, 3)} times the load. They are rated as rare, and fatigue takes only "
            + $"{Units.Digits(transients.ShockFactor, 3)} times the load. Start and stop more gently, or state them as a spectrum's peak.");
    }
}
