using DriveConfigurator.Core;
using static DriveConfigurator.Tests.Duties.DutyBench;

namespace DriveConfigurator.Tests.Duties;

public class OverhungTests
{
    private const double Gravity = 9.80665;

    [Theory]
    [InlineData("hoist")]
    [InlineData("agitator")]
    [InlineData("mixer")]
    public void TheWorstDirectionIsNeverMilderThanAStatedOne(string example)
    {
        var random = new Random(15);
        for (int i = 0; i < 6; i++)
        {
            string load = $"radial = '{random.Next(0, 6000)} N', at = '{random.Next(0, 300)} mm', axial = '{random.Next(-2000, 2000)} N', "
                + $"moment = '{random.Next(-300, 300)} N m', mass = '{random.Next(0, 80)} kg'";
            string unknown = $"load.overhung={{ {load} }}";
            DriveResult eitherSense = Tool.CheckExample(example, unknown);
            foreach (string rotation in (string[])["motor.rotation=cw", "motor.rotation=ccw"])
            {
                DriveResult stated = Tool.CheckExample(example, unknown, $"load.overhung.direction={random.Next(0, 360)} deg", rotation);

                NeverMilder(Tool.CheckExample(example, unknown, rotation), stated);
                NeverMilder(eitherSense, stated, stated.Links.Last().Id);
            }
        }
    }

    [Fact]
    public void SomeDirectionReachesTheWorst()
    {
        double greatest = Enumerable.Range(0, 36)
            .Max(step => Overhung($"load.overhung.direction={10 * step} deg").Figure("out.B", "radial_load"));

        Assert.InRange(greatest / Overhung().Figure("out.B", "radial_load"), 0.998, 1);
    }

    // By the lever rule: the mesh puts 1693.7 N on each bearing, and they are 100 mm apart.
    [Theory]
    [InlineData("moment = '200 N m'", 2000, 2000)]
    [InlineData("radial = '1 kN', at = '470 mm'", 5000, 6000)]
    public void AMomentOrAForceBeyondTheTipFollowsTheLeverRule(string load, double onA, double onB)
    {
        DriveResult result = Overhung($"load.overhung={{ {load} }}");

        Assert.Equal(1693.7 + onA, result.Figure("out.A", "radial_load"), 0.5);
        Assert.Equal(1693.7 + onB, result.Figure("out.B", "radial_load"), 0.5);
    }

    [Fact]
    public void AMassLowersTheCriticalSpeed() => Assert.True(
        Overhung("load.overhung.mass=100 kg").At("out/critical_speed").Capacity < 0.5 * Overhung().At("out/critical_speed").Capacity);

    [Fact]
    public void WithNoShaftToCarryItTheDesignIsIncomplete() =>
        Assert.Equal(Verdict.Incomplete, Tool.Check(Drives.OneStage, "load.overhung={ radial = '5 kN' }").Verdict);

    [Theory]
    [InlineData("output-down")]
    [InlineData("output-up")]
    public void OnEndAMassIsAThrust(string mounting)
    {
        double Thrust(int mass) =>
            Overhung($"housing.mounting={mounting}", $"load.overhung={{ mass = '{mass} kg' }}").Figure("out.A", "axial_load");

        // The shaft weighs 2.9 kg, and a solid wheel of 180 by 30 mm about 5.5 kg.
        Assert.InRange(Thrust(0) / Gravity, 8, 9.5);
        Assert.Equal(100 * Gravity, Thrust(100) - Thrust(0), 0.5);
        Assert.Equal(0, Overhung("load.overhung={ mass = '100 kg' }").Figure("out.A", "axial_load"));
    }

    [Fact]
    public void OnEndTheOilReachesTheTopMeshButNotTheUpperBearings()
    {
        DriveResult onEnd = Tool.CheckExample("agitator"), upright = Tool.CheckExample("agitator", "housing.mounting=horizontal");

        Assert.True(onEnd.Figure("housing", "oil_volume") > upright.Figure("housing", "oil_volume"));
        Assert.Contains("upper bearings", onEnd.Briefs(ReservationKind.Omitted));
        Assert.DoesNotContain("upper bearings", upright.Briefs(ReservationKind.Omitted));
    }

    // A chain's pull follows the torque. A liquid's push and a weight do not, and take only the factor for shock, here 1.
    [Theory]
    [InlineData("belt-conveyor", "radial = '5 kN'", 4 * 8000)]
    [InlineData("agitator", "radial = '5 kN'", 8000)]
    public void OnlyAPullGrowsWithThePeak(string machine, string load, double onB) => Assert.Equal(4 * 1693.7 + onB,
        Overhung($"load.machine={machine}", "load.peak_torque=4", $"load.overhung={{ {load}, at = '30 mm' }}")
            .At("out.B/static").Demand, 2.0);

    [Fact]
    public void AnAgitatorThatPassesAlsoPassesAtPartLoad() => Assert.All((string[])["3", "1", "0.2"], power =>
        Assert.Equal(Verdict.Pass, Tool.CheckExample("agitator", $"load.power={power} kW").Verdict));

    [Fact]
    public void AWeightDoesNotGrowWithThePeak()
    {
        // With no torque to speak of, the mass alone loads bearing B, by the lever rule.
        DriveResult result = Overhung("motor.power=0.001 kW", "load.peak_torque=4", "load.overhung={ mass = '500 kg', at = '30 mm' }");

        Assert.Equal(1.6 * 500 * Gravity, result.At("out.B/static").Demand, 2.0);
    }
}
