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
            .CheckExample("agitator", $"load.spectrum=[{{ torque = 1, time = '1 min' }}, {{ torque = 1, speed = {speed}, time = '1 min' }}]")
            .Figure("housing", "sump_temperature");

        Assert.True(Sump("0.5") < Sump("1") && Sump("1") < Sump("1.5"));
    }
}
