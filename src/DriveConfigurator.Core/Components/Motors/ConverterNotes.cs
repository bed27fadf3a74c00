using DriveConfigurator.Core.Designs;
using DriveConfigurator.Core.Rating;

namespace DriveConfigurator.Core.Components.Motors;

/// <summary>What other speeds, and a load that drives, ask of the motor and its supply.</summary>
internal static class ConverterNotes
{
    private static readonly Figure Returned = new("braking_power", "Pb", "Greatest power that the load returns", Dimension.Power)
    {
        Formula = "PL k",
        Source = "The power flow, with no credit for losses",
    };

    public static void Add(EntryContext context, Settings motor)
    {
        (Duty duty, Trace trace) = (context.Placement.Duty, context.Trace);
        bool overhauls = DutyReader.Overhauls(context.Design.Load);
        (double returned, bool varies) = (overhauls && duty.Spectrum.IsEmpty ? 1 : 0, false);
        foreach (LoadStep step in duty.Spectrum)
        {
            if (step.IsBraking || overhauls) returned = Math.Max(returned, step.Torque * step.Speed);
            varies |= step.Speed is not (0 or 1);
        }

        if (returned > 0 && context.Drive.Flows[^1].Output is { } output)
        {
            double load = output.Power.Kilowatts * duty.PeakOverRated;
            trace.Value(Returned, load * returned, trace.From(("PL", load, Dimension.Power), ("k", returned))
                .Noting("k is the greatest share of torque times speed at which the load drives."));
            if (varies || motor.Get(MotorKeys.Start) == StartKind.Vfd)
            {
                trace.Inform($"The load returns up to {trace.Show(load * returned, Dimension.Power, 3)}, for which a converter needs a "
                    + "braking resistor or a feed back to the mains.");
            }
        }

        if (duty.HasBrakingSteps && context.Drive.Train is { Losses.Back: 0 })
        {
            trace.Omit("braking through a worm that locks", "The spectrum has braking steps, but the load cannot drive the worm, so the "
                + "drive may judder or jam in them. Choose a worm with more starts.");
        }

        if (varies && !motor.Has(MotorKeys.Start)) trace.Inform("The spectrum's speeds need a converter. With one, state start = \"vfd\".");
        if (duty.TopSpeed > 1)
        {
            string top = trace.Show(duty.TopSpeed * context.Placement.Input.Speed.Rpm, Dimension.Speed);
            trace.Inform($"The motor runs at up to {top}, with a weakened field. Its own limit of speed is not checked.");
        }
    }
}
