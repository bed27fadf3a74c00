using DriveConfigurator.Core;
using DriveConfigurator.Tests.Gears;
using static DriveConfigurator.Tests.Duties.DutyBench;

namespace DriveConfigurator.Tests.Duties;

public class StartTests
{
    private const double Omega = 1470 * Math.PI / 30, RatedTorque = 11000 / Omega, Load = 1000 / (20 * 0.95);

    // With no losses, the motor's surplus over the run-up is the angular momentum that the train gains.
    [Fact]
    public void TheImpulseOfARunUpIsTheMomentumGained()
    {
        var random = new Random(4);
        for (int i = 0; i < 10; i++)
        {
            double inertia = 1 + 500 * random.NextDouble();
            DriveResult result = Conveyor("helical.efficiency=1", Set($"load.inertia={inertia:0.0000} kg m2"));

            double impulse = (3 * RatedTorque - 1000.0 / 20) * result.Figure("motor", "run_up_time");
            Assert.Equal(1, impulse / ((0.0583 + inertia / 400) * Omega), 1e-5);
        }
    }

    [Fact]
    public void AMotorThatCannotBreakAwayFails()
    {
        DriveResult result = Conveyor("motor.starting_torque=0.8");

        Assert.Equal(0.8 * RatedTorque / Load, result.At("motor/start").Safety!.Value, 1e-6);
        Assert.Equal(Verdict.Fail, result.Verdict);
    }

    [Fact]
    public void AFanStartsWhereAConveyorCannot() =>
        Assert.True(Conveyor("motor.starting_torque=0.8", "load.machine=fan").At("motor/start").Passes);

    [Fact]
    public void ACatalogMotorBringsItsInertiaAndTorques()
    {
        DriveResult result = Tool.CheckExample("hoist", "motor.start=direct", "motor.ramp=");
        Part row = result.Find("motor")!.Parts[0];
        double rated = row.Value("power")!.Value * 30000 / (Math.PI * row.Value("speed")!.Value);

        Assert.Equal(row.Value("starting_torque_ratio")!.Value * rated, result.At("motor/start").Capacity, 1e-6);
        Assert.Equal(row.Value("inertia")!.Value + result.Figure("motor", "reflected_inertia") / result.Totals.Efficiency!.Value,
            result.Figure("motor", "accelerated_inertia"), 1e-9);
    }

    [Fact]
    public void AnUnknownInertiaIsNamed() =>
        Assert.Contains("the peaks of starting and braking", Conveyor("motor.inertia=").Briefs(ReservationKind.Omitted));

    [Theory]
    [InlineData(2100, true)]
    [InlineData(1900, false)]
    public void ABackstopHoldsTwiceTheLoad(int rated, bool passes)
    {
        DriveResult result = Conveyor("load.overhauling=true", $"shaft.backstop={rated} N m");

        Assert.Equal(rated / 1000.0, result.At("shaft/backstop").Safety!.Value, 1e-9);
        Assert.Equal(passes, result.At("shaft/backstop").Passes);
        Assert.DoesNotContain("what holds the load", result.Briefs(ReservationKind.Omitted));
    }

    [Fact]
    public void AHangingLoadThatNothingHoldsIsNamed() =>
        Assert.Contains("what holds the load", Conveyor("load.overhauling=true").Briefs(ReservationKind.Omitted));

    [Fact]
    public void TheCureOfAWeakBrakePasses()
    {
        string[] check = ["check", Tool.Example("hoist"), "--json", "--set", "motor.brake_torque=60 N m"];
        string cure = Tool.Run(check).Json["cures"]![0]!["set"]![0]!.ToString();

        Assert.Contains("brake_torque", cure);
        Assert.Equal(0, Tool.Run([.. check, "--set", cure]).Exit);
    }

    [Fact]
    public void AHoistsLoadHangsUnlessTheDesignSaysOtherwise()
    {
        string[] weak = ["load.overhauling=", "motor.brake_torque=10 N m"];

        Assert.False(Tool.CheckExample("hoist", weak).At("motor/brake").Passes);
        Assert.DoesNotContain("brake", Tool.CheckExample("hoist", [.. weak, "load.overhauling=false"]).Failures());
    }

    [Fact]
    public void ABackstopIsNoBrakeForAHoist() => Assert.Contains("what holds the load",
        Tool.CheckExample("hoist", "motor.brake_torque=", "shaft1.backstop=100 N m").Briefs(ReservationKind.Omitted));

    [Fact]
    public void AStopInABrakingStepIsThatOfALoweredLoad()
    {
        const string Steps = "load.spectrum=[{ torque = 1, time = '50 %' }, { torque = -1, time = '50 %' }]";
        DriveResult lowered = Conveyor("motor.brake_torque=150 N m", "load.overhauling=true");

        Assert.Equal(lowered.Figure("motor", "stopping_time"),
            Conveyor("motor.brake_torque=150 N m", Steps).Figure("motor", "stopping_time"));
        Assert.Contains("a stop in its braking steps", Conveyor("motor.brake_torque=20 N m", Steps).Briefs(ReservationKind.Omitted));
    }

    [Fact]
    public void AStatedStartWithNoLoadInertiaIsNamed() =>
        Assert.Contains("the peaks of starting and braking", Conveyor("load.inertia=").Briefs(ReservationKind.Omitted));

    [Fact]
    public void StartsThatOutlastTheHourFail()
    {
        DriveResult result = Conveyor("motor.start=vfd", "motor.ramp=40 s", "load.starts_per_hour=120");

        Assert.Equal(3600.0 / (120 * 40), result.At("motor/starts").Safety!.Value, 1e-9);
        Assert.Equal(Verdict.Fail, result.Verdict);
    }

    // 1000 N·m at 73.5 rpm.
    [Fact]
    public void ALoweredLoadReturnsItsWholePower() =>
        Assert.Equal(1000 * 73.5 * Math.PI / 30000, Conveyor("load.overhauling=true").Figure("motor", "braking_power"), 1e-9);

    // 7² × 0.1757 s × 200 / 3600 s.
    [Fact]
    public void TheHeatOfFrequentStartsIsNamed() =>
        Assert.Contains("about 0.48 times", Conveyor("load.starts_per_hour=200").Alerts());
}
