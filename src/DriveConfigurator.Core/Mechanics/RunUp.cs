using DriveConfigurator.Core.Designs;

namespace DriveConfigurator.Core.Mechanics;

/// <summary>A start from rest to the nominal speed. Torques are in N·m at the motor, but the peak is that at the output.</summary>
internal sealed class RunUp
{
    private readonly RigidTrain train;
    private readonly MotorTorques motor;
    private readonly double loadInertia;

    public RunUp(RigidTrain train, MotorTorques motor, double motorInertia, double loadInertia)
    {
        (this.train, this.motor, this.loadInertia) = (train, motor, loadInertia);
        ReflectedInertia = loadInertia / (train.Ratio * train.Ratio);
        Inertia = motorInertia + ReflectedInertia / train.Efficiency;

        MeanLoad = train.RunUpLoad;
        MeanTorque = motor.Start == StartKind.Vfd ? OnRamp(MeanLoad) : motor.Mean;

        double[] loads = train.LoadTorques;
        WorstLoad = PeakUnder(loads[1]) > PeakUnder(loads[0]) ? loads[1] : loads[0];
    }

    /// <summary>JL / i², in kg·m².</summary>
    public double ReflectedInertia { get; }

    /// <summary>J: all that the motor accelerates.</summary>
    public double Inertia { get; }

    /// <summary>L, over the run-up.</summary>
    public double MeanLoad { get; }

    public double MeanTorque { get; }

    /// <summary>Seconds; null where the motor never reaches its speed.</summary>
    public double? Time => MeanTorque > MeanLoad ? Inertia * motor.Speed.RadiansPerSecond / (MeanTorque - MeanLoad) : null;

    /// <summary>S allows for the twist and the backlash that a sudden torque takes up. It is this project's default.</summary>
    public double Surge => motor.Start == StartKind.Direct ? 1.5 : 1;

    /// <summary>The load's torque at the output under which the peak is greatest.</summary>
    public double WorstLoad { get; }

    /// <summary>The motor's greatest torque in that start.</summary>
    public double TopTorque => TopUnder(train.AtMotor(WorstLoad));

    public double Peak => Math.Max(train.LoadTorque, PeakUnder(WorstLoad));

    private double OnRamp(double load) => Math.Min(motor.AtRest, load + Inertia * motor.Speed.RadiansPerSecond / motor.Ramp);

    private double TopUnder(double load) => motor.Start == StartKind.Vfd ? OnRamp(load) : motor.VoltageShare * motor.Greatest;

    private double PeakUnder(double torque)
    {
        double load = train.AtMotor(torque);
        return Math.Abs(torque + Surge * loadInertia * Math.Max(0, TopUnder(load) - load) / (Inertia * train.Ratio));
    }
}
