using DriveConfigurator.Core;
using static DriveConfigurator.Tests.Duties.DutyBench;

namespace DriveConfigurator.Tests.Duties;

public class ServiceTests
{
    private const string Pair = "stage.iso-6336=";

    // AGMA's three usual rows, for up to 3, up to 10 and 24 hours a day.
    [Theory]
    [InlineData("belt-conveyor", 1, 1, 1.25)]
    [InlineData("heavy-conveyor", 1, 1.25, 1.5)]
    [InlineData("crusher", 1.5, 1.75, 2)]
    public void TheHoursGiveTheUsualClassesOfService(string machine, double brief, double shift, double allDay) =>
        Assert.Equal([brief, shift, allDay], ((int[])[3, 10, 24]).Select(hours =>
            Tool.Check(Drives.OneStage, $"load.machine={machine}", $"load.hours_per_day={hours}").Figure("motor", "service_factor")));

    [Theory]
    [InlineData("iso-6336", "KA")]
    [InlineData("agma-2001", "Ko")]
    [InlineData("agma-shigley", "Ko")]
    [InlineData("juvinall", "Ko")]
    [InlineData("lewis-hertz", "Ko")]
    [InlineData("trinh-le", "Ks")]
    public void TheServiceFactorIsCountedOnce(string method, string factor)
    {
        DriveResult result = Tool.Check(Drives.OneStage, Pair, $"stage.method={method}", "load.machine=crusher", "load.hours_per_day=24");

        Assert.Equal(1.75 + 0.25, result.Figure("stage", factor), 1e-12);
    }

    [Fact]
    public void AnOverrideWinsOverAStatedServiceFactor() =>
        Assert.Equal(1.25, Tool.Check(Drives.OneStage, "load.service_factor=2").Figure("stage", "KA"));

    [Theory]
    [InlineData("load.service_factor=1.1", "service factor 1.1 for 1.75")]
    [InlineData("load.shock=uniform", "uniform shock for a crusher")]
    public void WhatFlattersTheMachineIsNamed(string set, string brief) =>
        Assert.Contains(brief, Tool.Check(Drives.OneStage, Pair, "load.machine=crusher", set).Briefs(ReservationKind.Override));

    [Fact]
    public void MoreHoursOrStartsAreNeverMilder()
    {
        var random = new Random(15);
        static DriveResult Under(int hours, int starts) =>
            Overhung("load.machine=mixer", $"load.hours_per_day={hours}", $"load.starts_per_hour={starts}");

        for (int i = 0; i < 10; i++)
        {
            (int hours, int starts) = (random.Next(1, 13), random.Next(0, 100));
            NeverMilder(Under(hours + random.Next(0, 13), starts + random.Next(0, 100)), Under(hours, starts));
        }
    }

    [Theory]
    [InlineData("load.inertia=-1 kg m2", "load.inertia", "-1")]
    [InlineData("motor.inertia=-0.1 kg m2", "inertia", "-0.1")]
    [InlineData("load.hours_per_day=25", "hours_per_day", "24")]
    [InlineData("load.peak_torque=0.8", "below the load", "\"stall\"")]
    [InlineData("load.peak_torque=900 N m", "below the load", "\"stall\"")]
    [InlineData("load.machine=toaster", "toaster", "belt-conveyor")]
    [InlineData("motor.start=star", "star", "vfd")]
    [InlineData("housing.mounting=sideways", "sideways", "output-down")]
    public void BadInputExitsWith2AndNamesTheCauseAndTheChoices(string set, string cause, string choice)
    {
        Outcome outcome = Tool.Run("check", Tool.Example("hoist"), "--set", set);

        Assert.Equal(2, outcome.Exit);
        Assert.Contains(cause, outcome.Error);
        Assert.Contains(choice, outcome.Error);
    }
}
