using DriveConfigurator.Core;
using static DriveConfigurator.Tests.Duties.DutyBench;

namespace DriveConfigurator.Tests.Duties;

public class SpectrumTests
{
    private static void Same(DriveResult expected, DriveResult actual)
    {
        Assert.Equal(expected.Findings.Select(finding => finding.Path), actual.Findings.Select(finding => finding.Path));
        Assert.All(expected.Findings.Where(finding => finding.Check.Demand > 0), finding =>
            Assert.True(Math.Abs(actual.At(finding.Path).Margin / finding.Check.Margin - 1) < 1e-4, finding.Path));
    }

    [Theory]
    [InlineData("hoist")]
    [InlineData("agitator")]
    [InlineData("mixer")]
    [InlineData("conveyor")]
    [InlineData("chop-saw")]
    [InlineData("bevel")]
    [InlineData("worm")]
    [InlineData("planetary")]
    [InlineData("v-belt")]
    public void OneStepAtNominalSpeedEqualsNoSpectrum(string example) => Same(
        Tool.CheckExample(example, "load.spectrum="),
        Tool.CheckExample(example, "load.spectrum=[{ torque = 1, speed = 1, time = '1 min' }]"));

    [Fact]
    public void SplittingOrReorderingStepsChangesNothing() => Same(
        Overhung("load.spectrum=[{ torque = 1, time = '20 s' }, { torque = -0.4, speed = 1.5, time = '40 s' }]"),
        Overhung("load.spectrum=[{ torque = -0.4, speed = 1.5, time = '10 s' }, { torque = 1, time = '20 s' }, "
            + "{ torque = -0.4, speed = 1.5, time = '30 s' }]"));

    [Theory]
    [InlineData("iso-6336")]
    [InlineData("agma-2001")]
    public void RestingHalfTheTimeEqualsHalfTheLife(string method)
    {
        DriveResult half = Overhung($"stage.method={method}", "load.life=2500 h");
        DriveResult resting = Overhung($"stage.method={method}",
            "load.spectrum=[{ torque = 1, time = '50 %' }, { torque = 0, speed = 0, time = '50 %' }]");

        Assert.All((string[])["stage/contact.driver", "stage/bending.driven", "out.B/dynamic"], path =>
            Assert.Equal(1, resting.At(path).Margin / half.At(path).Margin, 1e-4));
    }

    [Fact]
    public void TheTopSpeedMeetsEveryLimitOfSpeed()
    {
        DriveResult result = Overhung("load.spectrum=[{ torque = 1, time = '90 %' }, { torque = 0.1, speed = 3, time = '10 %' }]");

        Assert.Equal(1000, result.At("out.B/speed").Demand, 1e-6);
        Assert.Equal(3 * Overhung().At("out/critical_speed").Demand, result.At("out/critical_speed").Demand, 1e-6);
    }

    [Fact]
    public void AMethodOfOneSpeedIsRatedAgainAtTheTopSpeed()
    {
        DriveResult stepped = Overhung("stage.method=agma-2001",
            "load.spectrum=[{ torque = 1, time = '90 %' }, { torque = 0.5, speed = 3, time = '10 %' }]");
        DriveResult fast = Overhung("stage.method=agma-2001", "motor.speed=3000 rpm", "motor.power=15 kW");

        Assert.Equal(fast.At("stage/bending.driver").Margin, stepped.At("stage.top-speed/bending.driver").Margin, 1e-9);
    }

    // Goodman's line, between 1 for a pulsating load and 0.7 for a fully reversed one.
    [Theory]
    [InlineData("-1", 0.7)]
    [InlineData("-0.5", 0.7 / 0.85)]
    [InlineData("0.5", 1)]
    public void BrakingLowersTheRootsStrength(string torque, double ym) => Assert.Equal(ym,
        Overhung($"load.spectrum=[{{ torque = 1, time = '50 %' }}, {{ torque = {torque}, time = '50 %' }}]")
            .Find("stage")!.Value("YM", Member.Driver)!.Value, 1e-9);

    // A motor's current follows its torque whatever the sign, and its rms is that of the time.
    [Fact]
    public void BrakingHeatsTheMotorAsDrivingDoes()
    {
        double Heat(string torque) => Coupled($"load.spectrum=[{{ torque = 1, time = '30 s' }}, {{ torque = {torque}, time = '30 s' }}]")
            .At("motor/power").Demand;

        Assert.Equal(30 * 1450 * Math.PI / 30000 * Math.Sqrt((1 + 0.36) / 2), Heat("-0.6"), 1e-6);
        Assert.Equal(Heat("0.6"), Heat("-0.6"));
    }

    [Fact]
    public void ASlowStepWarmsTheOilLessAndAFastOneMore()
    {
        double Sump(string speed) => Tool
            .CheckExample("agitator", $"load.spectrum=[{{ torque = 1, time = '9 s' }}, {{ torque = 1, speed = {speed}, time = '9 s' }}]")
            .Figure("housing", "sump_temperature");

        Assert.True(Sump("0.5") < Sump("1") && Sump("1") < Sump("1.5"));
    }

    [Theory]
    [InlineData("planetary", 0.1)]
    [InlineData("agitator", 0.1)]
    [InlineData("agitator", 0.5)]
    [InlineData("bevel", 0.2)]
    public void OneSlowStepIsNoMilderThanADriveOfThatSpeed(string example, double speed)
    {
        DriveResult nominal = Tool.CheckExample(example);
        double rpm = nominal.Links.First().Output!.Value.Speed.Rpm, torque = nominal.Links.Last().Output!.Value.Torque.NewtonMetres;
        string[] load = ["rating.basis=load", "load.power=", "load.speed=", Set($"load.torque={torque:0.0000} N m")];
        DriveResult slow = Tool.CheckExample(example, [.. load, Set($"motor.speed={speed * rpm:0.0000} rpm")]);
        DriveResult stepped = Tool.CheckExample(example, [.. load, Set($"load.spectrum=[{{ torque = 1, speed = {speed}, time = 1 }}]")]);

        Assert.All(slow.Findings.Where(finding => finding.Check.Criterion.Name is "contact" or "bending" or "dynamic"), finding =>
            Assert.True(stepped.At(finding.Path).Margin <= 1.01 * finding.Check.Margin, finding.Path));
    }

    [Fact]
    public void ARestDoesNotLowerTheRmsThatPartsAreRatedFor() => Assert.Equal(30,
        Coupled("rating.basis=load-rms", "load.spectrum=[{ torque = 1, time = '10 s' }, { torque = 0, speed = 0, time = '90 s' }]")
            .Find("shaft")!.Output!.Value.Torque.NewtonMetres, 1e-9);

    [Fact]
    public void OnTheMotorsBasisAFastStepStillAsksForPower() => Assert.Equal(2 * 10,
        Overhung("load.spectrum=[{ torque = 1, speed = 2, time = 1 }]").At("motor/power").Demand, 1e-9);

    // 13.7 kW for a fifth of the time is 6.1 kW with full cooling, and 8.9 kW with a third of it at rest.
    [Theory]
    [InlineData(0, true)]
    [InlineData(1, false)]
    public void AMotorThatNeedsItsCoolingAtRestIsNamed(int speed, bool isNamed) => Assert.Equal(isNamed,
        Coupled("load.torque=90 N m", $"load.spectrum=[{{ torque = 1, time = '20 s' }}, {{ torque = 0, speed = {speed}, time = '80 s' }}]")
            .Briefs(ReservationKind.Omitted).Contains("cooling at low speed", StringComparison.Ordinal));
}
