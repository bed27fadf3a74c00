using DriveConfigurator.Core.Designs;
using DriveConfigurator.Core.Mechanics;
using DriveConfigurator.Core.Rating;

namespace DriveConfigurator.Core.Components.Motors;

/// <summary>Checks that the motor starts its load, and records the run-up and its peak.</summary>
internal static class StartEntry
{
    /// <summary>This project's default, for a supply 10 % low.</summary>
    public const double StartSafety = 1.2;

    // Rules of thumb for a start on the mains: its seconds, the load's inertia over the motor's, and the current over the rated one.
    private const double LongestStart = 10, HeaviestLoad = 10, StartingCurrent = 7;

    // The share of the rated load's heat below which that of the starts is not mentioned.
    private const double SlightHeat = 0.25;

    private const string GentlerStart = "Confirm it with the motor's maker, or use start = \"vfd\" (rule of thumb).";

    public static readonly Figure Peak = new("starting_peak", "Tstart", "Peak of a start, at the output", Dimension.Torque)
    {
        Formula = "max(TL, |R + S JL (Ttop − L) / (J i)|)",
        Source = TrainTerms.Source + ", and so is S, for the twist and the backlash that a sudden torque takes up",
    };

    private static readonly Figure Reflected =
        Declare("reflected_inertia", "Jr", "Load's inertia at the motor", Dimension.Inertia, "JL / i²");

    private static readonly Figure Whole =
        Declare("accelerated_inertia", "J", "Inertia to accelerate", Dimension.Inertia, "Jm + Jr / η");

    private static readonly Figure Load =
        Declare("run_up_load", "L", "Load at the motor in a run-up", Dimension.Torque, "TL / (i η)");

    private static readonly Figure Mean =
        Declare("run_up_torque", "Tmean", "Mean torque in a run-up", Dimension.Torque, "(ks + kb) TN / 2");

    private static readonly Figure Top =
        Declare("top_torque", "Ttop", "Greatest torque in a run-up", Dimension.Torque, "max(ks, kb) TN");

    private static readonly Figure Time =
        Declare("run_up_time", "ta", "Run-up time", Dimension.Duration, "J ω / (Tmean − L)");

    private static readonly Figure AtRest =
        Declare("torque_at_rest", "T0", "Motor's torque at rest", Dimension.Torque, "ks TN");

    private static readonly Criterion Start = new("start", "Start under load", Dimension.Torque)
    {
        Demand = "TL / (i ηs)",
        Capacity = "T0",
        Source = "This project's rule; the required safety allows for a supply 10 % low",
    };

    private static readonly Criterion RunUpCheck = new(Start.Name, "Run-up under load", Dimension.Torque)
    {
        Demand = "L",
        Capacity = "Tmean",
        Source = Start.Source,
    };

    private static readonly Criterion StartsFit = new("starts", "Time of an hour's starts", Dimension.Duration)
    {
        Demand = "z ta",
        Capacity = "an hour",
        Source = "Kinematics",
    };

    public static void Rate(Transients transients, EntryContext context)
    {
        (RigidTrain train, MotorTorques motor, Trace trace) = (transients.Train, transients.Motor!, context.Trace);
        var terms = new TrainTerms(train, motor, trace);
        if (transients.Start is { } start)
        {
            RecordRunUp(start, train, motor, terms, trace);
            WarnOfHardStart(start, motor, trace);
            CheckFrequentStarts(start, motor, context);
        }

        Check(train, motor, terms, context);
        if (motor.Start != StartKind.Vfd && motor.StartingRatio is null && !train.IsCentrifugal)
        {
            trace.Omit("its starting torque", $"The motor's starting torque is taken as {Units.Digits(motor.Starting)} times the rated "
                + "one, and some motors give less than half of that. State starting_torque, or name a part.");
        }
    }

    private static Figure Declare(string name, string symbol, string title, Dimension dimension, string formula) =>
        new(name, symbol, title, dimension) { Formula = formula, Source = TrainTerms.Source };

    // A fan needs no torque at rest, but the motor must still carry it up to speed.
    private static void Check(RigidTrain train, MotorTorques motor, TrainTerms terms, EntryContext context)
    {
        (Worksheet sheet, Trace trace) = (context.Sheet, context.Trace);
        double load = train.RunUpLoad;
        double breakaway = train.IsCentrifugal ? 0 : train.LoadTorque / (train.Ratio * train.Losses.Starting);
        if (motor.Mean / load < StartSafety && motor.Mean / load < motor.AtRest / breakaway)
        {
            sheet.Check(RunUpCheck, load, motor.Mean, StartSafety,
                trace.From(("L", load, Dimension.Torque), ("Tmean", motor.Mean, Dimension.Torque)));
        }
        else
        {
            trace.Value(AtRest, motor.AtRest, motor.Start switch
            {
                StartKind.Direct => trace.From(terms.Ks, terms.TN),
                StartKind.Soft => trace.From(terms.Ks, terms.TN).By("0.5 ks TN").Noting("At 70 % of the voltage."),
                _ => trace.From(terms.Kb, terms.TN).By("min(1.5, kb) TN").Noting("A converter's usual limit (rule of thumb)."),
            });
            Working working = trace.From(terms.TL, terms.I, ("ηs", train.Losses.Starting), (AtRest, motor.AtRest));
            sheet.Check(Start, breakaway, motor.AtRest, StartSafety, train.IsCentrifugal
                ? working.By("0").Noting("A fan or a centrifugal pump needs no torque at rest.")
                : working.Noting("ηs is the drive's efficiency from rest."));
        }

        if (sheet.Checks[^1].Passes) return;

        string worm = train.Losses.Starting < 0.95 * train.Efficiency
            ? $" From rest the drive's efficiency is only {Units.Digits(train.Losses.Starting, 2)}."
            : "";
        trace.Fault($"The motor has too little torque to start the load.{worm} Choose a larger motor"
            + (motor.Start == StartKind.Direct ? " or one with more starting torque." : ", or another start."));
    }

    private static void RecordRunUp(RunUp start, RigidTrain train, MotorTorques motor, TrainTerms terms, Trace trace)
    {
        Term j = (Whole, start.Inertia), load = (Load, start.MeanLoad);
        trace.Value(Reflected, start.ReflectedInertia, trace.From(terms.JL, terms.I));
        trace.Value(Whole, start.Inertia, trace.From(terms.Jm, (Reflected, start.ReflectedInertia), terms.Eta));

        Working ofLoad = trace.From(terms.TL, terms.I, terms.Eta);
        if (train.IsCentrifugal) ofLoad = ofLoad.By("TL / (3 i η)").Noting("It rises with the square of the speed.");
        trace.Value(Load, start.MeanLoad, ofLoad);

        Term worst = start.WorstLoad == train.LoadTorque && !train.IsCentrifugal
            ? load
            : (Term)("L", train.AtMotor(start.WorstLoad), Dimension.Torque);
        trace.Value(Mean, start.MeanTorque, MotorWorking(Mean, load, j, motor, terms, trace));
        trace.Value(Top, start.TopTorque, MotorWorking(Top, worst, j, motor, terms, trace));
        if (start.Time is { } seconds) trace.Value(Time, seconds, trace.From(j, terms.Omega, (Mean, start.MeanTorque), load));

        Term resisting = ("R", start.WorstLoad, Dimension.Torque);
        trace.Value(Peak, start.Peak, trace
            .From(terms.TL, resisting, ("S", start.Surge), terms.JL, (Top, start.TopTorque), worst, j, terms.I)
            .Noting("R is the load's torque in the start that is worst."));
    }

    private static Working MotorWorking(Figure figure, Term load, Term inertia, MotorTorques motor, TrainTerms terms, Trace trace) =>
        motor.Start switch
        {
            StartKind.Direct => trace.From(terms.Ks, terms.Kb, terms.TN),
            StartKind.Soft => trace.From(terms.Ks, terms.Kb, terms.TN).By($"0.5 {figure.Formula}").Noting("At 70 % of the voltage."),
            _ => trace.From((AtRest, motor.AtRest), load, inertia, terms.Omega, ("ramp", motor.Ramp, Dimension.Duration))
                .By("min(T0, L + J ω / ramp)"),
        };

    private static void WarnOfHardStart(RunUp start, MotorTorques motor, Trace trace)
    {
        if (start.Time is not { } seconds) return;

        string takes = trace.Show(seconds, Dimension.Duration, 2);
        double ratio = start.ReflectedInertia / motor.Inertia!.Value;
        if (motor.Start == StartKind.Vfd)
        {
            if (seconds > 1.01 * motor.Ramp) trace.Inform($"The converter cannot follow its ramp: the run-up takes {takes}.");
        }
        else if (seconds > LongestStart)
        {
            trace.Warn($"The run-up takes {takes}, in which the rotor may overheat. {GentlerStart}");
        }
        else if (ratio > HeaviestLoad)
        {
            trace.Warn($"The load has {Units.Digits(ratio, 2)} times the motor's inertia. {GentlerStart}");
        }
    }

    private static void CheckFrequentStarts(RunUp start, MotorTorques motor, EntryContext context)
    {
        const double Hour = 3600;
        if (start.Time is not { } seconds || context.Design.Load.Find(LoadKeys.StartsPerHour) is not { } starts) return;

        Trace trace = context.Trace;
        string these = $"{Units.Digits(starts)} starts an hour of {trace.Show(seconds, Dimension.Duration, 2)}";
        if (starts * seconds > Hour)
        {
            context.Sheet.Check(StartsFit, starts * seconds, Hour, working: trace.From(("z", starts), (Time, seconds)));
            trace.Fault($"{these} take more than the hour. Choose a larger motor or a shorter ramp, or start less often.");
            return;
        }

        // On a converter the current follows the torque.
        bool isConverted = motor.Start == StartKind.Vfd;
        double current = isConverted ? start.MeanTorque / motor.Rated : StartingCurrent * Math.Sqrt(motor.VoltageShare);
        double heat = current * current * starts * seconds / Hour;
        if (heat <= SlightHeat) return;

        trace.Omit("the motor's heat from its starts", $"{these} heat the windings about {Units.Digits(heat, 2)} times as much as the "
            + "rated load does, and the check of its power leaves that out. "
            + (isConverted ? "Confirm it with the motor's maker." : GentlerStart));
    }
}
