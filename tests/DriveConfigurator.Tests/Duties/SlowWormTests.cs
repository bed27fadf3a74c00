using DriveConfigurator.Core;
using static DriveConfigurator.Tests.Duties.DutyBench;

namespace DriveConfigurator.Tests.Duties;

/// <summary>A worm loses far more from rest and at low speed than in running, and the parts ahead of it carry that.</summary>
public class SlowWormTests
{
    private const string Drive = """
        format = 1

        [load]
        torque = "150 N·m"
        life = "10000 h"

        [[component]]
        type = "motor"
        power = "1.5 kW"
        speed = "1440 rpm"

        [[component]]
        type = "coupling"
        rated_torque = "7 N·m"

        [[component]]
        id = "shaft"
        type = "shaft"
        diameter = "25 mm"
        efficiency = 1

        [[component]]
        type = "worm"
        teeth = [1, 40]
        module = "4 mm"
        worm_diameter = "40 mm"
        face_width = "28 mm"
        """;

    private static readonly string[] Gentle = ["motor.start=vfd", "motor.inertia=0.004 kg m2", "load.inertia=0.5 kg m2"];

    [Fact]
    public void TheTorqueThatBreaksItAwayPassesThroughTheCouplingAndTheShaft()
    {
        DriveResult result = Tool.Check(Drive, Gentle);
        double breakaway = result.At("motor/start").Demand, running = result.Find("shaft")!.Input!.Value.Torque.NewtonMetres;

        Assert.True(breakaway > 2 * running);
        Assert.Equal(breakaway, result.At("coupling/peak").Demand, 1e-6);
        Assert.Equal(breakaway / running, result.Figure("shaft", "Kpeak"), 1e-6);
    }

    [Fact]
    public void ASlowStepLoadsThemAsADriveOfThatSpeedDoes()
    {
        DriveResult stepped = Tool.Check(Drive, "load.spectrum=[{ torque = 1, speed = 0.1, time = '1 min' }]");
        DriveResult slow = Tool.Check(Drive, "motor.speed=144 rpm");
        double TorqueIn(DriveResult result) => result.Find("shaft")!.Input!.Value.Torque.NewtonMetres * result.Figure("shaft", "Ko");

        Assert.Equal(slow.At("coupling/torque").Demand, stepped.At("coupling/torque").Demand, 1e-6);
        Assert.Equal(TorqueIn(slow), TorqueIn(stepped), 1e-6);
    }

    [Fact]
    public void ABrakedStopBehindAWormThatLocksAtRestIsNamed() => Assert.Contains("the end of a braked stop",
        Tool.Check(Drive, [.. Gentle, "load.inertia=30 kg m2", "motor.brake_torque=10 N m"]).Briefs(ReservationKind.Omitted));
}
