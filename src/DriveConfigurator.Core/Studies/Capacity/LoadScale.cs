using DriveConfigurator.Core.Designs;
using DriveConfigurator.Core.Rating;

namespace DriveConfigurator.Core.Studies.Capacity;

/// <summary>The one key that sets the load which a drive's parts are rated for: the demand, or else the motor's power.</summary>
internal sealed class LoadScale(DriveResult result)
{
    public bool FollowsMotor { get; } = result.Duty.Basis == PowerBasis.Motor;

    public NumberKey Key => FollowsMotor
        ? MotorKeys.Power
        : Array.Find([LoadKeys.Power, LoadKeys.Torque, LoadKeys.Force], result.Design.Load.Has)!;

    /// <summary>The key's value as the drive stands.</summary>
    public double Stated => FollowsMotor ? result.Components[0].Input!.Value.Power.Kilowatts : result.Design.Load.Get(Key);

    public Design With(double value)
    {
        Design design = result.Design;
        return FollowsMotor
            ? design.With(design.Components[0].Id, design.Motor.With(Key, value))
            : design.With(DesignKeys.Load, Key, value);
    }
}
