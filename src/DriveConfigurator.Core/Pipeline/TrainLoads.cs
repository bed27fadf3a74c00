using DriveConfigurator.Core.Components.Motors;
using DriveConfigurator.Core.Designs;
using DriveConfigurator.Core.Geometry;
using DriveConfigurator.Core.Mechanics;
using DriveConfigurator.Core.Plugins;

namespace DriveConfigurator.Core.Pipeline;

/// <summary>Finds a drive's peak from its settled flow, and gives that peak to the duty of every part.</summary>
internal static class TrainLoads
{
    public static LoadedDrive Apply(
        IReadOnlyList<ResolvedComponent> components, Design design, Duty duty, DriveGeometry geometry, ComponentFlow[] flows)
    {
        bool isKnown = flows.Length > 0 && Array.TrueForAll(flows, flow => flow.Placement is not null);
        bool isNeeded = duty.PeakFactor is not null || duty.HasSpeeds || duty.HasBrakingSteps;
        if (!isKnown || !isNeeded) return new LoadedDrive(duty, geometry, flows);

        TrainLosses[] losses = LossesFromEach(components, flows);
        RigidTrain train = TrainOf(design.Load, duty, flows, losses[0]);
        Transients? transients = null;
        if (duty.PeakFactor is not null)
        {
            StatedPeak? stated = design.Load.TryGet(LoadKeys.PeakTorque, out StatedPeak? peak) ? peak : null;
            transients = new Transients(train, (components[0].Component as Motor)?.Torques, stated, duty);
            duty = duty with { PeakFactor = transients.Factor };
        }

        // The motor has checks of its own for the losses of a start and of slow steps.
        for (int i = 0; i < flows.Length; i++)
        {
            Duty own = components[i].Component is Motor ? duty : AheadOf(losses[i + 1], train, duty);
            flows[i] = flows[i] with { Placement = flows[i].Placement! with { Duty = own } };
        }

        return new LoadedDrive(duty, geometry, flows) { Train = train, Transients = transients };
    }

    /// <summary>Records where a component's duty differs from the drive's.</summary>
    public static void Record(Duty own, Duty drive, Trace trace)
    {
        if (own.SlowLossFactor != 1) trace.Value(DutyFigures.SlowLossFactor, own.SlowLossFactor);
        if (own.PeakFactor == drive.PeakFactor) return;

        trace.Value(DutyFigures.PeakFactor, own.PeakFactor!.Value, trace.From()
            .By("the drive's peak times kw, or the load times η / ηs if that is more")
            .Noting("A stage after this one loses more when it is slow. η and ηs are the efficiencies from here to the output, "
                + "running and from rest."));
    }

    // To break a worm away or to turn it slowly, the parts ahead of it carry more than the flows say.
    private static Duty AheadOf(TrainLosses after, RigidTrain train, Duty duty)
    {
        double slow = 1;
        foreach (LoadStep step in duty.Spectrum)
        {
            if (step is { Speed: > 0, IsBraking: false }) slow = Math.Max(slow, step.Torque / after.ShareAt(step.Speed));
        }

        if (slow > TrainLosses.Slight)
        {
            duty = duty with
            {
                SlowLossFactor = slow,
                ServiceFactor = duty.ServiceFactor ?? duty.ShockFactor,
                PeakFactor = duty.PeakFactor * slow,
            };
        }

        double breakaway = train.IsCentrifugal ? 0 : train.LoadTorque / train.RatedTorque * after.Running / after.Starting;
        return breakaway > duty.PeakFactor * (1 + 1e-9) && after.Running > TrainLosses.Slight * after.Starting
            ? duty with { PeakFactor = breakaway }
            : duty;
    }

    private static RigidTrain TrainOf(Settings load, Duty duty, ComponentFlow[] flows, TrainLosses losses)
    {
        double ratio = 1;
        foreach (ComponentFlow flow in flows) ratio *= flow.Ratio!.Value;

        Flow output = flows[^1].Output!.Value;
        double rated = output.Torque.NewtonMetres * duty.PeakOverRated;
        double? demanded = duty.Basis == PowerBasis.Motor ? Demand.Of(load).TorqueAt(output.Speed.Rpm) : null;
        bool isCentrifugal = load.Find(LoadKeys.Machine)?.IsCentrifugal() == true;
        double least = isCentrifugal ? 0 : 1;
        foreach (LoadStep step in duty.Spectrum) least = Math.Min(least, step.IsBraking ? -step.Torque : step.Torque);

        return new RigidTrain(ratio, losses, demanded ?? rated, rated)
        {
            LoadInertia = load.Find(LoadKeys.Inertia),
            LeastShare = least,
            IsOverhauling = DutyReader.Overhauls(load),
            IsCentrifugal = isCentrifugal,
        };
    }

    // From each component to the output; the last is that of none.
    private static TrainLosses[] LossesFromEach(IReadOnlyList<ResolvedComponent> components, ComponentFlow[] flows)
    {
        var losses = new TrainLosses[flows.Length + 1];
        losses[^1] = TrainLosses.None;
        for (int i = flows.Length - 1; i >= 0; i--) losses[i] = LossesOf(components[i], flows[i]).Then(losses[i + 1]);
        return losses;
    }

    private static TrainLosses LossesOf(ResolvedComponent component, ComponentFlow flow)
    {
        ((Flow input, _, _, Duty duty), double running) = (flow.Placement!, flow.Efficiency);
        double EstimateAt(double speed) => Efficiency(component,
            stage => stage.EstimateEfficiency(Flow.Of(speed * input.Power.Kilowatts, speed * input.Speed.Rpm), duty, null));

        // A stated efficiency is that of the nominal speed, and falls as the estimate does.
        double nominal = component.IsStage ? EstimateAt(1) : 1;
        double ShareAt(double speed) => EstimateAt(speed) is var slow and > 0 && slow < nominal ? slow / nominal : 1;

        bool isStated = component.Entry.Values.Has(ComponentKeys.Efficiency);
        double starting = Math.Max(1e-6, Efficiency(component, one => one.StartingEfficiency(input, running)));
        return new TrainLosses(running, starting)
        {
            Back = Efficiency(component, one => one.BackEfficiency(input, running)),
            Stalled = isStated ? running : Math.Max(running, nominal),
            LocksAtRest = starting < TrainLosses.Locking && starting < running,
            SlowShares = component.IsStage && duty.HasSpeeds ? Array.ConvertAll(TrainLosses.SlowSpeeds, ShareAt) : null,
        };
    }

    private static double Efficiency(ResolvedComponent component, Func<Component, double> question)
    {
        double answer = component.Ask<double?>(one => question(one)) ?? 1;
        if (answer is >= 0 and <= 1) return answer;

        component.RejectAnswer($"an efficiency of {Units.Digits(answer)}");
        return 1;
    }
}
