using System.Text.Json.Nodes;
using DriveConfigurator.Core;
using DriveConfigurator.Reports.Json;

namespace DriveConfigurator.Tests.Tui;

[Collection(OneTerminal.Name)]
public sealed class JourneyTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void TheMixerDriveIsAssembledFromNothingAndCheckAgrees()
    {
        using var user = new User(folder);
        user.Select("Empty drive").Press("Enter l").Enter("65").Select("Power").Enter("7 kW").Select("Life").Enter("16640").Press("Esc");
        foreach (string type in "motor coupling shaft helical shaft helical shaft chain shaft".Split(' ')) user.Press("a").Enter(type);
        string path = folder.PathOf("mixer.toml");
        user.Sees("PASS").Press("Ctrl+S").Enter(path).Sees("Saved");

        Outcome check = Tool.Run("check", path, "--json");
        Assert.Equal(0, check.Exit);
        Assert.Equal(JsonNode.Parse(ResultJson.Of(user.Editor.Result!))!["components"]!.ToJsonString(),
            check.Json["components"]!.ToJsonString());
        Assert.InRange(user.Editor.Result!.Links.Last().Output!.Value.Speed.Rpm, 0.96 * 65, 1.04 * 65);
    }

    [Fact]
    public void TheLoadsFormShowsTheShockThatItsMachineBrings()
    {
        using User user = User.WithExample(folder, "hoist");

        user.Press("l").Select("Shock").Sees("(moderate)");
    }

    [Fact]
    public void TheRatingSheetLeadsToThePartThatSetsIt()
    {
        using User user = User.WithExample(folder, "hoist");

        user.Press("r").Sees("Rating sheet", "Rated power", "Thermal power", "Overhung load", "shaft2.B/static");
        user.Press("Enter").Sees(">shaft2");
    }

    [Fact]
    public void TheCompoundReducersFaultIsFoundAndCured()
    {
        using User user = User.WithExample(folder, "compound-reducer");
        user.Sees("FAIL  stage2/bending.driven", "would pass", ">stage2").Press("Tab Tab Enter").Sees("capacity / demand").Press("Esc f");

        DriveResult cured = user.Editor.Result!;
        Assert.All(cured.Find("stage2")!.Checks, check => Assert.True(check.Passes));

        // No gears of these teeth give the torque within the centre distance, so the whole cure takes a search.
        user.Sees("FAIL  requirements/").Press("z").Sees("FAIL  stage2/bending.driven").Press("d").Enter("all sizes").Enter("mass")
            .Press("Enter").Sees("PASS");
    }

    [Fact]
    public void ADutyBecomesASavedDesignThatPasses()
    {
        using var user = new User(folder);
        user.Press("Enter").Enter("2 kg").Sees("is a unit of mass").Press("Ctrl+A").Enter("2.2").Enter("400").Press("Enter");
        user.Enter("mass").Sees("Designs that pass").Press("Enter").Sees("PASS").Press("Ctrl+S").Enter(folder.PathOf("duty")).Press("b")
            .Sees("Bill of materials", "Motor");
        Assert.Equal(0, Tool.Run("check", folder.PathOf("duty.toml")).Exit);
    }

    [Fact]
    public void ACancelledSearchChangesNothing()
    {
        using User user = User.WithExample(folder, "duty");
        user.IsHasty = true;
        user.Type("d\r\u001b").Sees("Stopped. Nothing was changed.");
        user.IsHasty = false;
        user.Settle().Sees("EMPTY");
        Assert.False(user.Editor.IsDirty);
    }

    [Fact]
    public void AMatchedBearingChangesThatSeatAloneAndReachesTheBill()
    {
        using User user = User.WithExample(folder, "mixer");
        string Bearing(string id) => user.Editor.Result!.Find(id)!.Parts[0].Number;
        (string a, string b) = (Bearing("shaft1.A"), Bearing("shaft1.B"));

        user.Press("Down Down m Right").Sees("[shaft1.B]", "evidence", "margin").Press("Down Enter");
        Assert.Equal(a, Bearing("shaft1.A"));
        Assert.NotEqual(b, Bearing("shaft1.B"));

        user.Press("b x Enter Enter").Sees("Wrote");
        Assert.Contains(Bearing("shaft1.B"), File.ReadAllText(folder.PathOf("mixer-bom.csv")), StringComparison.Ordinal);
    }
}
