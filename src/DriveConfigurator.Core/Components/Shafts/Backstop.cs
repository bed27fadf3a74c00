using DriveConfigurator.Core.Designs;
using DriveConfigurator.Core.Mechanics;
using DriveConfigurator.Core.Rating;

namespace DriveConfigurator.Core.Components.Shafts;

/// <summary>Holds a backstop on a shaft against the load that would run the drive back.</summary>
internal static class Backstop
{
    public static readonly Criterion Holds = new("backstop", "Backstop against the load", Dimension.Torque)
    {
        Demand = "TL / i",
        Capacity = "backstop",
        Source = "This project's rule, with no credit for friction",
    };

    private static readonly Criterion HoldsPeak = new("peak_backstop", "Backstop after a jam", Dimension.Torque)
    {
        Demand = "Kp TL / i",
        Capacity = "backstop",
        Source = "This project's rule: it holds the torque to which a jam has wound the drive up",
        IsMomentary = true,
    };

    public static void Check(double rated, EntryContext context)
    {
        (Worksheet sheet, Trace trace, Duty duty) = (context.Sheet, context.Trace, context.Placement.Duty);
        if (context.Drive.Flows[^1].Output is not { } output) return;

        double load = output.Torque.NewtonMetres * duty.PeakOverRated, ratio = context.Placement.Output.Speed.Rpm / output.Speed.Rpm;
        Term[] terms = [("TL", load, Dimension.Torque), ("i", ratio), ("backstop", rated, Dimension.Torque)];
        sheet.Check(Holds, load / ratio, rated, RigidTrain.HoldingSafety,
            trace.From(terms).Noting("i is the ratio from here to the output."));
        if (!sheet.Checks[^1].Passes)
        {
            string least = trace.Show(RigidTrain.HoldingSafety * load / ratio, Dimension.Torque, 3);
            trace.Fault($"The backstop must hold twice the load: about {least} or more. On a faster shaft a smaller one will do.");
        }

        // A start's peak has passed by the time that the drive stands.
        if (context.Drive.Transients is { Stated: not null, Factor: var peak })
        {
            sheet.Check(HoldsPeak, peak * load / ratio, rated, working: trace.From([(DutyFigures.PeakFactor, peak), .. terms]));
        }

        if (context.Design.Load.Get(LoadKeys.Reversing))
        {
            trace.Warn("A backstop lets the drive turn one way only, but [load] says that it reverses. A hoist needs a brake instead.");
        }
    }
}
