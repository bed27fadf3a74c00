using DriveConfigurator.Core.Mechanics;

namespace DriveConfigurator.Core.Components.Motors;

/// <summary>The rigid train's figures as terms, for starting and braking. Each is recorded at its first use.</summary>
internal sealed class TrainTerms(RigidTrain train, MotorTorques motor, Trace trace)
{
    public const string Source = "The drive as one rigid train; the treatment of losses is this project's";

    private const string OfMotor = "The design or the motor's catalog; else this project's default";

    private static readonly Figure LoadTorque = new("load_torque", "TL", "Torque of the load, at the output", Dimension.Torque)
    {
        Source = "[load], or else the power flow",
    };

    private static readonly Figure BackEfficiency = new("back_efficiency", "e", "Efficiency while the load drives")
    {
        Formula = "the product of 2 − 1 / η of each component; a worm has its own",
        Source = Source,
    };

    private static readonly Figure MotorInertia = new("inertia", "Jm", "Inertia on the motor's shaft", Dimension.Inertia);
    private static readonly Figure Starting = new("starting_torque", "ks", "Torque at rest, over the rated one") { Source = OfMotor };
    private static readonly Figure Breakdown = new("breakdown_torque", "kb", "Breakdown torque, over the rated one") { Source = OfMotor };

    public Term TN => (Motor.RatedTorque, motor.Rated);

    public Term Omega => ("ω", motor.Speed.RadiansPerSecond, "rad/s");

    public Term I => ("i", train.Ratio);

    public Term Eta => ("η", train.Efficiency);

    public Term JL => ("JL", train.LoadInertia!.Value, Dimension.Inertia);

    public Term TL => Recorded(LoadTorque, train.LoadTorque, Origin.Computed, trace.From().By("the load's peak demand"));

    public Term E => Recorded(BackEfficiency, train.Losses.Back, Origin.Computed);

    public Term Jm => Recorded(MotorInertia, motor.Inertia!.Value, Origin.Given);

    public Term Ks => Recorded(Starting, motor.Starting, motor.StartingRatio is null ? Origin.Assumed : Origin.Given);

    public Term Kb => Recorded(Breakdown, motor.Breakdown, motor.BreakdownRatio is null ? Origin.Assumed : Origin.Given);

    private Term Recorded(Figure figure, double value, Origin origin, Working? working = null)
    {
        trace.Value(figure, value, working, origin);
        return (figure, value);
    }
}
