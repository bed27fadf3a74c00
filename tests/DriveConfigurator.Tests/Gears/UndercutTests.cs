using CsCheck;
using DriveConfigurator.Core;

namespace DriveConfigurator.Tests.Gears;

public class UndercutTests
{
    private const string Steel = "module = '2 mm'; face_width = '24 mm'; quality = 'ISO 8'; material = '42CrMo4 QT'";

    private static GearGeometry Pair(int pinion, int wheel, double pressure = 20, double helix = 0, double shift = 0) => new(
        new ToothSystem(1, Angle.FromDegrees(pressure), Angle.FromDegrees(helix)),
        new GearBlank(pinion, 10, Rack.Metric) { ProfileShift = shift }, new GearBlank(wheel, 10, Rack.Metric));

    // Rolls the rack past each point of the involute, from above the pitch circle down, until it cuts one away.
    private static double RolledFormRadius(GearGeometry pair)
    {
        Gear gear = pair.Pinion;
        (double r, double rb, Angle alpha, Rack rack) = (gear.ReferenceDiameter / 2, gear.BaseDiameter / 2, pair.PressureAngle, gear.Rack);
        double cornerV = gear.ProfileShift - rack.Dedendum + rack.RootRadius;
        double cornerU = Math.PI / 4 + (cornerV - gear.ProfileShift) * alpha.Tan - rack.RootRadius / alpha.Cos;

        bool IsCut(double radius)
        {
            double fromSpace = Math.PI / gear.Teeth - pair.HalfToothAngle(gear, 2 * radius);
            for (double turn = -1.2; turn <= 1.2; turn += 1e-4)
            {
                double u = (radius * Math.Sin(fromSpace + turn) - r * turn) * pair.HelixAngle.Cos;
                double v = radius * Math.Cos(fromSpace + turn) - r;
                if (double.Hypot(u - cornerU, v - cornerV) < rack.RootRadius - 1e-7) return true;
            }

            return false;
        }

        (double cut, double whole) = (rb, r + 0.5);
        for (int i = 0; i < 20; i++) (cut, whole) = IsCut((cut + whole) / 2) ? ((cut + whole) / 2, whole) : (cut, (cut + whole) / 2);
        return whole;
    }

    [Fact]
    public void TheFormDiameterIsWhereTheRolledRackStopsCutting() =>
        Gen.Select(Gen.Int[7, 12], Gen.Double[14.5, 20], Gen.Double[0, 20], Gen.Double[-0.3, 0.05]).Sample((teeth, alpha, beta, shift) =>
        {
            GearGeometry pair = Pair(teeth, 60, alpha, beta, shift);

            Assert.Equal(RolledFormRadius(pair), double.Hypot(pair.Pinion.BaseDiameter / 2, pair.Pinion.UndercutCurvature), 1e-4);
        }, seed: "0000000000004", iter: 12, threads: 1);

    [Theory]
    [InlineData(15, 60)]
    [InlineData(12, 60)]
    [InlineData(11, 44)]
    public void AnOrdinaryPairRunsFromItsFormDiameterToItsTip(int pinion, int wheel)
    {
        GearGeometry pair = Pair(pinion, wheel);
        double form = RolledFormRadius(pair), rb = pair.Pinion.BaseDiameter / 2, tip = pinion / 2.0 + 1;
        double expected = (Math.Sqrt(tip * tip - rb * rb) - Math.Sqrt(form * form - rb * rb)) / pair.BasePitch;

        DriveResult result = Stages.Check($"type = 'spur'; teeth = [{pinion}, {wheel}]; {Steel}");

        Assert.Equal(Verdict.Pass, result.Verdict);
        Assert.Equal(expected, result.Find("stage")!.Value("contact_ratio")!.Value, 2e-3);
        Assert.Contains("undercut", result.Alerts());
    }

    [Theory]
    [InlineData("iso-6336")]
    [InlineData("agma-2001")]
    [InlineData("trinh-le")]
    public void TipsThatTouchNothingCarryNothing(string method)
    {
        string stage = $"type = 'spur'; teeth = [12, 60]; {Steel}; method = '{method}'";
        ComponentResult whole = Stages.Check(stage).Find("stage")!;
        double active = whole.Value("active_tip_diameter", Member.Driven)!.Value;
        ComponentResult turned = Stages.Check($"{stage}; tip_diameter = ['28 mm', '{active - 1e-6} mm']").Find("stage")!;

        Assert.True(active < 123.5);
        Assert.All(whole.MethodChecks.Zip(turned.MethodChecks), both => Assert.Equal(1, both.First.Demand / both.Second.Demand, 5e-3));
    }

    [Theory]
    [InlineData("contact_ratio", "teeth = [8, 40]")]
    [InlineData("contact_ratio", "teeth = [12, 12]; pressure_angle = '14.5 deg'")]
    [InlineData("interference.driver", "teeth = [14, 80]; rack = [{ dedendum = 1.25 }, { addendum = 1.24 }]")]
    [InlineData("interference.driver", "teeth = [14, 40]; internal = true")]
    public void WhatTrulyCannotRunStillFails(string check, string keys) =>
        Assert.Contains(check, Stages.Check($"type = 'spur'; {keys}; {Steel}").Failures());

    [Fact]
    public void ASmallBevelPinionRunsToo() =>
        Assert.Equal(Verdict.Pass,
            Stages.Check("type = 'bevel'; teeth = [10, 10]; module = '4 mm'; face_width = '9 mm'; material = '16MnCr5'").Verdict);

    [Fact]
    public void TheSearchTakesNoUndercutPinionFromStock()
    {
        using var folder = new TempFolder();
        string brief = folder.Write("brief.toml", Stages.Text("type = 'spur'; ratio = 4") + "[search]\nstock_only = true\n");

        Assert.Equal(0, Tool.Run("design", brief, "-o", folder.PathOf("out.toml")).Exit);
        Assert.DoesNotContain("undercut", Tool.Check(File.ReadAllText(folder.PathOf("out.toml"))).Alerts());
    }
}
