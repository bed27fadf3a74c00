using DriveConfigurator.Core.Designs;
using DriveConfigurator.Core.Quantities;
using DriveConfigurator.Core.Rating;

namespace DriveConfigurator.Core.Pipeline.Reviewing;

/// <summary>Says where a stalled motor would pass more torque than the parts may bear.</summary>
internal static class StallReview
{
    public static Reservation? Of(DriveResult result, Func<Design, DriveResult?> rate)
    {
        // Only an induction motor has the default's breakdown torque. Where the stall is the stated peak, the checks speak.
        Design design = result.Design;
        if (result.Duty.MotorShock != Shock.Uniform && !design.Motor.Has(MotorKeys.BreakdownTorque)) return null;
        if (result.Drive.Transients is { } own && (own.Stated == StatedPeak.Stall || !(own.Stall > own.Peak))) return null;

        DriveResult? stalled = PeakLimit.With(result, StatedPeak.Stall, rate);
        if (stalled?.Drive.Transients is not { Stall: { } stall, Motor: { } motor }) return null;

        Finding[] failing = [.. stalled.Findings.Where(finding => PeakLimit.Counts(finding) && !finding.Check.Passes)];
        if (failing.Length == 0) return null;

        LoadLimit limit = PeakLimit.Of(stalled, rate);
        if (limit.Value >= stall) return null;

        string passes = Units.ShowAgainst(stall, limit.Value, Dimension.Torque, design.Units);
        double permitted = Rounding.Down(Units.Convert(limit.Value, Dimension.Torque, design.Units), 4);
        string bears = $"{(limit.Kind == LimitKind.None ? "less than " : "")}{Units.Digits(permitted)} "
            + Units.Symbol(Dimension.Torque, design.Units);
        Finding weakest = limit.Governing ?? failing[0];
        Finding? broken = failing.Where(finding => finding.Check.Safety < 1).MinBy(finding => finding.Check.Safety);
        bool isLimited = design.Load.Has(LoadKeys.PeakTorque);

        string assumed = motor.BreakdownRatio is null ? $", at an assumed {Units.Digits(motor.Breakdown)} times the rated torque" : "";
        string text = $"A stall of the motor would put {passes} on the output{assumed}. The parts may bear {bears} for a moment "
            + $"({weakest.Path}). "
            + (broken is null ? "A stall eats into their safety, but none should give way. "
                : $"In a stall, {broken.Path} has a safety below 1. ")
            + "If the machine can jam, limit the torque with a slip coupling, a shear pin or a converter, and state that as "
            + "load.peak_torque; or choose a smaller motor; or state peak_torque = \"stall\" and strengthen what fails.";
        return new Reservation(ReservationKind.Stall, $"passes {passes}, and the parts may bear {bears}",
            new DriveNote(broken is null || isLimited ? NoteLevel.Info : NoteLevel.Warning, null, text));
    }
}
