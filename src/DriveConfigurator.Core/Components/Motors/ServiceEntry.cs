using DriveConfigurator.Core.Designs;
using DriveConfigurator.Core.Rating;

namespace DriveConfigurator.Core.Components.Motors;

/// <summary>Records the drive's service factor, in the motor's entry.</summary>
internal static class ServiceEntry
{
    public static readonly Figure ForShocks = new("shock_factor", "KA", "Factor for the shocks")
    {
        Formula = "by the shock of the motor and of the load",
        Source = "ISO 6336-1, guide values",
    };

    private static readonly Figure ForHours = new("hours_allowance", "Δ", "Allowance for the hours a day")
    {
        Formula = "−0.25 up to 3 h a day, 0 up to 10 h, else 0.25",
        Source = "This project's rule, which gives AGMA's usual classes of service",
    };

    private static readonly Figure ForStarts = new("starts_factor", "fs", "Factor for the starts an hour")
    {
        Formula = "table, by the starts and the load's shock",
        Source = "Rossi's table for gear reducers",
    };

    public static void Record(EntryContext context)
    {
        (Duty duty, Settings load, Trace trace) = (context.Drive.Duty, context.Design.Load, context.Trace);
        if (duty.PeakFactor is null) return;

        string machine = load.Find(LoadKeys.Machine) is { } kind && !load.Has(LoadKeys.Shock) ? $", as of a {Key.Word(kind)}" : "";
        trace.Value(ForShocks, duty.ShockFactor,
            trace.From().Noting($"The motor's shock is {Key.Word(duty.MotorShock)}, the load's {Key.Word(duty.LoadShock)}{machine}."));
        ReserveMildShock(load, context);

        Service service = Service.Of(load, duty);
        if (duty.IsServiceFactorStated) RecordStated(duty.ServiceFactor!.Value, service, context);
        else if (duty.ServiceFactor is not null) RecordWorked(service, load, trace);
    }

    private static void RecordWorked(Service service, Settings load, Trace trace)
    {
        static Origin Of(double? stated) => stated is null ? Origin.Assumed : Origin.Computed;

        (double? hours, double? starts) = (load.Find(LoadKeys.HoursPerDay), load.Find(LoadKeys.StartsPerHour));
        trace.Value(ForHours, service.ForHours, trace.From(("hours a day", hours ?? Service.UsualHours)), Of(hours));
        trace.Value(ForStarts, service.ForStarts, trace.From(("starts an hour", starts ?? 0)), Of(starts));
        trace.Value(DutyFigures.ServiceFactor, service.Factor,
            trace.From((ForShocks, service.ForShocks), (ForHours, service.ForHours), (ForStarts, service.ForStarts))
                .Noting("Each method takes this or its own factor for shock, whichever is greater."));
        if (starts > Service.MostStarts)
        {
            trace.Omit($"more than {Service.MostStarts} starts an hour", $"The table for starts ends at {Service.MostStarts} an hour, "
                + "and its last factor is taken. State a service_factor that allows for more, or state the starts as steps of a spectrum.");
        }
    }

    private static void RecordStated(double stated, Service service, EntryContext context)
    {
        context.Trace.Value(DutyFigures.ServiceFactor, stated, context.Trace.From().Noting("load.service_factor"), Origin.Given);

        double own = Math.Max(service.ForShocks, service.Factor);
        if (stated >= own * (1 - 1e-9)) return;

        string Show(double value, double other) => Units.ShowAgainst(value, other, Dimension.None, digits: 3);
        context.Reserve(ReservationKind.Override, $"service factor {Show(stated, own)} for {Show(own, stated)}",
            $"The stated service factor of {Show(stated, own)} is below the {Show(own, stated)} that the shocks, hours and starts "
            + "would give. Every part is rated with the stated one.");
    }

    private static void ReserveMildShock(Settings load, EntryContext context)
    {
        if (load.Find(LoadKeys.Machine) is not { } machine || load.Find(LoadKeys.Shock) is not { } stated) return;
        if (stated >= machine.Shock()) return;

        context.Reserve(ReservationKind.Override, $"{Key.Word(stated)} shock for a {Key.Word(machine)}",
            $"The load's shock is stated as {Key.Word(stated)}, and that of a {Key.Word(machine)} is usually "
            + $"{Key.Word(machine.Shock())}. Remove load.shock, unless this machine is known to run so smoothly.");
    }
}
