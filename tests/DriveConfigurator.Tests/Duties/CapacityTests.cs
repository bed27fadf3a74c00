using System.Text.Json.Nodes;
using DriveConfigurator.Core;
using static DriveConfigurator.Tests.Duties.DutyBench;

namespace DriveConfigurator.Tests.Duties;

public class CapacityTests
{
    private const double Under = 0.9995, Over = 1.002;

    public static TheoryData<string, string[]> Units => new()
    {
        { "hoist", [] },
        { "hoist", ["load.peak_torque=", "motor.start=direct", "motor.ramp="] },
        { "agitator", [] },
        { "agitator", ["load.peak_torque=stall", "stage1.method=agma-2001"] },
        { "mixer", [] },
        { "mixer", ["load.machine=mixer", "load.hours_per_day=24"] },
        { "conveyor", [] },
        { "chop-saw", [] },
        { "bevel", [] },
        { "worm", ["load.service_factor=1.25"] },
        { "planetary", [] },
        { "v-belt", [] },
    };

    private static JsonNode Sheet(string example, params string[] sets) =>
        Tool.Run(["capacity", Tool.Example(example), "--json", .. sets.SelectMany(set => (string[])["--set", set])]).Json;

    private static bool Passes(DriveResult result, Func<Finding, bool> counts) =>
        result.Findings.Where(counts).All(finding => finding.Check.Passes);

    private static double PowerIn(DriveResult result) => result.Links.First().Output!.Value.Power.Kilowatts * result.Duty.PeakOverRated;

    // The load that draws this power. The efficiency follows the load, so it takes a few rounds.
    private static DriveResult AtPower(string example, string[] sets, double power)
    {
        DriveResult result = Tool.CheckExample(example, sets);
        if (result.Duty.Basis == PowerBasis.Motor) return Tool.CheckExample(example, [.. sets, Set($"motor.power={power:0.000000} kW")]);

        double torque = result.Links.Last().Output!.Value.Torque.NewtonMetres * result.Duty.PeakOverRated;
        while (Math.Abs(PowerIn(result) / power - 1) > 1e-5) result = AtTorque(example, sets, torque *= power / PowerIn(result));
        return result;
    }

    private static DriveResult AtTorque(string example, string[] sets, double torque) =>
        Tool.CheckExample(example, [.. sets, "load.power=", "load.force=", Set($"load.torque={torque:0.000000} N m")]);

    [Theory]
    [MemberData(nameof(Units))]
    public void EachPartPassesJustUnderItsPowerAndFailsJustOver(string example, string[] sets)
    {
        JsonNode sheet = Sheet(example, sets);
        (string Id, double Power)[] parts = [.. sheet["parts"]!.AsArray().Select(part => ((string)part!["id"]!, (double)part["power"]!))];

        Assert.Equal(parts.OrderBy(part => part.Power), parts);
        Assert.Equal(parts[0].Power, (double)sheet["power"]!);
        Assert.All(parts.Where(part => part.Power > 0).Take(6), part =>
        {
            Assert.True(Passes(AtPower(example, sets, Under * part.Power), finding => finding.Component.Id == part.Id));
            Assert.False(Passes(AtPower(example, sets, Over * part.Power), finding => finding.Component.Id == part.Id));
        });
    }

    [Theory]
    [InlineData("hoist")]
    [InlineData("agitator")]
    public void CheckPassesJustUnderEachFigureAndFailsJustOver(string example)
    {
        JsonNode sheet = Sheet(example);
        double load = Tool.CheckExample(example).Links.Last().Output!.Value.Torque.NewtonMetres;
        void Divides(string figure, Func<double, DriveResult> at)
        {
            Assert.True(at(Under * (double)sheet[figure]!).Verdict == Verdict.Pass, figure);
            Assert.True(at(Over * (double)sheet[figure]!).Verdict == Verdict.Fail, figure);
        }

        Divides("power", power => AtPower(example, [], power));
        Divides("torque", torque => AtTorque(example, [], torque));
        Divides("service_factor", factor => AtTorque(example, [], factor * load));
        Divides("overhung_load", force => Tool.CheckExample(example, Set($"load.overhung.radial={force:0.0000} N")));
        Divides("peak_torque", torque => Tool.CheckExample(example, Set($"load.peak_torque={torque:0.0000} N m")));
    }

    [Theory]
    [InlineData("hoist")]
    [InlineData("mixer")]
    [InlineData("worm")]
    public void TheOilReachesItsLimitAtTheThermalPower(string example)
    {
        double power = (double)Sheet(example)["thermal_power"]!;
        bool IsCool(double share) => Passes(AtPower(example, ["housing.cooling=natural"], share * power),
            finding => finding.Check.Name is "heat" or "thermal");

        Assert.True(IsCool(Under));
        Assert.False(IsCool(Over));
    }

    [Fact]
    public void TheRatingOfAUnitDoesNotDependOnItsPresentLoad() => Assert.Equal(1,
        (double)Sheet("mixer", "load.power=0.5 kW")["power"]! / (double)Sheet("mixer", "load.power=60 kW")["power"]!, 1e-3);

    [Fact]
    public void AFaultOfGeometryIsReportedAndDoesNotStopIt()
    {
        Outcome outcome = Tool.Run("capacity", Tool.Example("hoist"), "--json", "--set", "coupling.max_bore=20 mm");

        Assert.Equal(0, outcome.Exit);
        Assert.Contains("coupling/bore.driver", outcome.Json["faults"]!.AsArray().Select(fault => (string)fault!));
        Assert.Equal((double)Sheet("hoist")["power"]!, (double)outcome.Json["power"]!, 0.01);
    }

    [Fact]
    public void AnUnratedPartIsNamedAndExitsWith1()
    {
        Outcome outcome = Tool.Run("capacity", Tool.Example("mixer"), "--json", "--set", "stage1.material=");

        Assert.Equal(1, outcome.Exit);
        Assert.Contains("stage1", outcome.Json["unrated"]!.AsArray().Select(id => (string)id!));
    }

    [Fact]
    public void ABriefHasNoRatingYet()
    {
        Outcome outcome = Tool.Run("capacity", Tool.Example("duty"));

        Assert.Equal(2, outcome.Exit);
        Assert.Contains("State", outcome.Error);
    }

    [Fact]
    public void ALightLoadThatFailsByItsPeakDoesNotHideTheRating()
    {
        string[] pulled = ["load.machine=belt-conveyor", "load.overhung={ radial = '3 kN' }"];

        Assert.Equal(Verdict.Fail, Tool.CheckExample("agitator", [.. pulled, "load.power=0.05 kW"]).Verdict);
        Assert.Equal((double)Sheet("agitator", pulled)["power"]!,
            (double)Sheet("agitator", [.. pulled, "load.power=0.05 kW"])["power"]!, 0.005);
    }

    [Fact]
    public void AnOverloadedUnitKeepsItsMomentaryTorque() =>
        Assert.Equal(1, (double)Sheet("hoist", "load.force=25 kN")["peak_torque"]! / (double)Sheet("hoist")["peak_torque"]!, 0.01);

    [Fact]
    public void ARatingThatAStartSetsSaysSo() => Assert.Contains("The start's peak sets the rated power",
        Tool.Run("capacity", Tool.Example("hoist"), "--set", "motor.start=direct", "--set", "load.peak_torque=").Output);

    [Fact]
    public void ALoadAtWhichOtherPartsFailIsNoRating() => Assert.Equal(0, (double)Sheet("agitator", "motor.start=direct")["power"]!);

    [Fact]
    public void AShaftOnTaperedBearingsCanBeSized() =>
        Assert.Equal(0, Tool.Run("size", Tool.Example("agitator"), "shaft3", "--for", "diameter", "--checks", "fatigue,yield,thrust").Exit);
}
