using DriveConfigurator.Core.Components.Motors;
using DriveConfigurator.Core.Designs;
using DriveConfigurator.Core.Geometry;
using DriveConfigurator.Core.Mechanics;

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

        RigidTrain train = TrainOf(components, design.Load, duty, flows);
        if (duty.PeakFactor is null) return new LoadedDrive(duty, geometry, flows) { Train = train };

        StatedPeak? stated = design.Load.TryGet(LoadKeys.PeakTorque, out StatedPeak? peak) ? peak : null;
        var transients = new Transients(train, (components[0].Component as Motor)?.Torques, stated, duty);
        Duty withPeak = duty with { PeakFactor = transients.Factor };
        flows = Array.ConvertAll(flows, flow => flow with { Placement = flow.Placement! with { Duty = withPeak } });
        return new LoadedDrive(withPeak, geometry, flows) { Train = train, Transients = transients };
    }

    private static RigidTrain TrainOf(IReadOnlyList<ResolvedComponent> components, Settings load, Duty duty, ComponentFlow[] flows)
    {
        (double ratio, double efficiency, double back, double starting) = (1, 1, 1, 1);
        for (int i = 0; i < flows.Length; i++)
        {
            (Flow input, double own) = (flows[i].Input!.Value, flows[i].Efficiency);
            ratio *= flows[i].Ratio!.Value;
            efficiency *= own;
            back *= Efficiency(components[i], component => component.BackEfficiency(input, own));
            starting *= Math.Max(1e-6, Efficiency(components[i], component => component.StartingEfficiency(input, own)));
        }

        Flow output = flows[^1].Output!.Value;
        double rated = output.Torque.NewtonMetres * duty.PeakOverRated;
        double? demanded = duty.Basis == PowerBasis.Motor ? Demand.Of(load).TorqueAt(output.Speed.Rpm) : null;
        bool isCentrifugal = load.Find(LoadKeys.Machine)?.IsCentrifugal() == true;
        double lightest = isCentrifugal ? 0 : 1;
        foreach (LoadStep step in duty.Spectrum) lightest = Math.Min(lightest, step.IsBraking ? 0 : step.Torque);

        return new RigidTrain(ratio, efficiency, demanded ?? rated, rated)
        {
            BackEfficiency = back,
            StartingEfficiency = starting,
            SlowEfficiencies = duty.HasSpeeds ? Array.ConvertAll(RigidTrain.SlowSpeeds, one => SlowShare(components, flows, one)) : null,
            LoadInertia = load.Find(LoadKeys.Inertia),
            LightestShare = lightest,
            IsOverhauling = load.Get(LoadKeys.Overhauling),
            IsCentrifugal = isCentrifugal,
        };
    }

    // A stated efficiency is that of the nominal speed, and falls as the estimate does.
    private static double SlowShare(IReadOnlyList<ResolvedComponent> components, ComponentFlow[] flows, double speed)
    {
        double share = 1;
        for (int i = 0; i < flows.Length; i++)
        {
            if (!components[i].IsStage) continue;

            (Flow nominal, _, _, Duty duty) = flows[i].Placement!;
            Flow slowed = Flow.Of(speed * nominal.Power.Kilowatts, speed * nominal.Speed.Rpm);
            double slow = Efficiency(components[i], stage => stage.EstimateEfficiency(slowed, duty, null));
            double fast = Efficiency(components[i], stage => stage.EstimateEfficiency(nominal, duty, null));
            if (slow > 0 && slow < fast) share *= slow / fast;
        }

        return share;
    }

    private static double Efficiency(ResolvedComponent component, Func<Component, double> question)
    {
        double answer = component.Ask<double?>(one => question(one)) ?? 1;
        if (answer is >= 0 and <= 1) return answer;

        component.RejectAnswer($"an efficiency of {Units.Digits(answer)}");
        return 1;
    }
}
