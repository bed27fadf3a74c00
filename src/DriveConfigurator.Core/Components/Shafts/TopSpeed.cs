namespace DriveConfigurator.Core.Components.Shafts;

/// <summary>A limit of speed holds for the spectrum's fastest step.</summary>
internal static class TopSpeed
{
    public static Working Working(Speed nominal, Duty duty, Trace trace, params Term[] more) => duty.TopSpeed == 1
        ? trace.From([(DutyFigures.Speed, nominal.Rpm), .. more])
        : trace.From([(DutyFigures.Speed, nominal.Rpm), ("s", duty.TopSpeed), .. more]).By("s n").Noting("At the fastest step.");
}
