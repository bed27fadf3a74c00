using DriveConfigurator.Core;
using static DriveConfigurator.Tests.Duties.DutyBench;

namespace DriveConfigurator.Tests.Duties;

public class PeakTests
{
    [Fact]
    public void IsoTeethMeetTheFlatTopsOfTheirLifeCurves()
    {
        string[] given = [.. ((string[])["KV", "KHbeta", "KFbeta", "KHalpha", "KFalpha"]).Select(name => $"stage.iso-6336.{name}=1.1")];
        DriveResult result = Tool.Check(Drives.OneStage, ["load.peak_torque=5", .. given]);
        ComponentResult stage = result.Find("stage")!;
        (Check flank, Check root) = (result.At("stage/peak_contact.driver"), result.At("stage/peak_bending.driver"));

        Assert.Equal(result.At("stage/contact.driver").Demand * Math.Sqrt(5 / 1.25), flank.Demand, 1e-6);
        Assert.Equal(result.At("stage/bending.driver").Demand * 5 / 1.25, root.Demand, 1e-6);

        // ISO 6336-2 and -3, for a case-hardened steel.
        double staticNotch = 0.44 * stage.Value("YS", Member.Driver)!.Value + 0.12;
        Assert.Equal(1.6 * stage.Value("sigma_Hlim", Member.Driver)!.Value, flank.Capacity, 1e-6);
        Assert.Equal(2 * 2.5 * staticNotch * stage.Value("sigma_Flim", Member.Driver)!.Value, root.Capacity, 1e-6);
    }

    [Theory]
    [InlineData("mixer")]
    [InlineData("conveyor")]
    [InlineData("chop-saw")]
    [InlineData("bevel")]
    [InlineData("worm")]
    [InlineData("planetary")]
    [InlineData("hoist")]
    public void EveryPartFeelsThePeakOrIsNamed(string example)
    {
        DriveResult low = Tool.CheckExample(example, "load.peak_torque=3"), high = Tool.CheckExample(example, "load.peak_torque=6");
        IEnumerable<IGrouping<ComponentResult, Finding>> parts = low.Findings
            .Where(finding => !finding.Check.Criterion.IsLimit && finding.Component.Type is not ("motor" or "requirements"))
            .GroupBy(finding => finding.Component);

        Assert.NotEmpty(parts);
        Assert.All(parts, part => Assert.True(part.Any(finding => high.At(finding.Path).Margin < 0.9 * finding.Check.Margin), part.Key.Id));
        NeverMilder(high, low);
    }

    [Fact]
    public void AMethodWithNoRuleForThePeakIsNamed() => Assert.Contains(
        "the peak torque, under rma-classical", Tool.CheckExample("v-belt", "load.peak_torque=3").Briefs(ReservationKind.Omitted));

    [Fact]
    public void ABearingsStaticLoadFollowsThePeak() =>
        Assert.Equal(4 * 1693.7, Overhung("load.overhung=", "load.peak_torque=4").At("out.B/static").Demand, 1.0);

    [Theory]
    [InlineData("3")]
    [InlineData("300 %")]
    [InlineData("90 N m")]
    public void APeakIsARatioOrATorque(string peak) =>
        Assert.Equal(90, Coupled($"load.peak_torque={peak}").At("coupling/peak").Demand, 1e-9);

    // 3 × 49.39 N·m against twice the coupling's 60.
    [Fact]
    public void AStallThatWouldBreakAPartIsNamedWithBothTorquesAndTheCures()
    {
        DriveResult result = Coupled("load.peak_torque=", "coupling.rated_torque=60 N m");
        Reservation stall = Assert.Single(result.Reservations, one => one.Kind == ReservationKind.Stall);

        Assert.Equal(Verdict.Pass, result.Verdict);
        Assert.Matches(@"passes 148\.2 N·m, and the parts may bear (119\.9|120) N·m", stall.Brief);
        Assert.Equal(NoteLevel.Warning, stall.Note.Level);
        Assert.Contains("slip coupling", stall.Note.Text);
        Assert.Equal(Verdict.Fail, Coupled("coupling.rated_torque=60 N m").Verdict);
    }

    [Fact]
    public void AStallThatThePartsBearIsNotMentioned() => Assert.Empty(Coupled("load.peak_torque=").Briefs(ReservationKind.Stall));

    [Fact]
    public void APeakStatedBelowThatOfTheStartIsNamed() =>
        Assert.Contains("a peak of 2000 N·m for 4851 N·m", Conveyor("load.peak_torque=2").Briefs(ReservationKind.Override));

    [Fact]
    public void ADesignThatSaysNothingOfItsServiceHasNoPeak()
    {
        DriveResult result = Overhung("load.overhung=");

        Assert.DoesNotContain(result.Findings, finding => finding.Check.Name.StartsWith("peak_", StringComparison.Ordinal));
        Assert.Equal(1693.7, result.At("out.B/static").Demand, 0.1);
    }

    [Fact]
    public void AStallDoesNotDependOnHowLightTheLoadIs()
    {
        static double Stall(string power) =>
            Tool.CheckExample("agitator", "load.peak_torque=stall", $"load.power={power}").Figure("motor", "stall_torque");

        Assert.InRange(Stall("0.1 kW") / Stall("5 kW"), 1, 1.02);
    }

    // AGMA 2001's charts for carburized steel begin at YN = 2.7 and ZN = 1.47.
    [Theory]
    [InlineData("bending", "YN", 2.7, 4)]
    [InlineData("contact", "ZN", 1.47, 2)]
    public void AgmaTeethMeetTheStartsOfTheirCharts(string check, string lifeFactor, double atStart, double stressGain)
    {
        DriveResult result = Tool.Check(Drives.OneStage, "stage.iso-6336=", "stage.method=agma-2001", "load.peak_torque=4");
        (Check running, Check peak) = (result.At($"stage/{check}.driver"), result.At($"stage/peak_{check}.driver"));
        double limit = running.Capacity / result.Find("stage")!.Value(lifeFactor, Member.Driver)!.Value;

        Assert.Equal(stressGain, peak.Demand / running.Demand, 1e-9);
        Assert.Equal(atStart, peak.Capacity / limit, 0.005);
    }

    [Fact]
    public void AWormWheelBearsThreeTimesItsWearRatingForAMoment()
    {
        DriveResult result = Tool.CheckExample("worm", "load.shock=uniform", "load.peak_torque=4");
        double Margin(string name) => result.Findings.Single(finding => finding.Check.Criterion.Name == name).Check.Margin;

        Assert.Equal(3.0 / 4, Margin("peak_wear") / Margin("wear"), 1e-9);
    }
}
