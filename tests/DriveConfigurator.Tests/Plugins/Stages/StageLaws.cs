using DriveConfigurator.Core;

namespace DriveConfigurator.Tests.Plugins.Stages;

/// <summary>What must hold of each of the four stage types.</summary>
public class StageLaws
{
    [Theory]
    [InlineData("planetary")]
    [InlineData("v-belt")]
    [InlineData("bevel")]
    [InlineData("worm")]
    public void ItsExamplePassesWithoutAWarning(string type)
    {
        DriveResult result = Tool.CheckExample(type);

        Assert.Equal(Verdict.Pass, result.Verdict);
        Assert.DoesNotContain(result.Notes, note => note.Level != NoteLevel.Info);
    }

    [Theory]
    [InlineData("planetary", 200)]
    [InlineData("v-belt", 60)]
    [InlineData("bevel", 100)]
    [InlineData("worm", 15)]
    public void SomeProposalPassesWithoutWarningAboutItsGeometry(string type, double mostKilowatts)
    {
        var random = new Random(6);
        Bounds usual = Tool.Pipeline.Registry.FindType(type)!.UsualRatios!.Value;
        for (int i = 0; i < 12; i++)
        {
            double ratio = usual.Min * Math.Pow(usual.Max / usual.Min, i / 11.0);
            double power = 0.1 * Math.Pow(mostKilowatts / 0.1, random.NextDouble());
            var bench = new StageBench(type)
            {
                Power = FormattableString.Invariant($"{power:0.000} kW"),
                Rpm = random.Next(700, 1800),
                Tables = $"units = \"{(i % 3 == 0 ? "us" : "si")}\"\n[load]\nlife = \"20000 h\"\nshock = \"{Key.Word((Shock)(i % 4))}\"",
            };
            Bounds ratios = new(ratio * 0.97, ratio * 1.03);

            DriveResult? sound = bench.Proposed(ratios).FirstOrDefault(result => result.Verdict == Verdict.Pass);

            Assert.True(sound is not null, $"Nothing passes at a ratio of {ratio}: {bench.Power}, {bench.Rpm} rpm");
            Assert.InRange(sound.Totals.Ratio!.Value, ratios.Min, ratios.Max);
            Assert.True(sound.Totals.Mass > 0);
            Assert.DoesNotContain(sound.Notes, note => note.Level != NoteLevel.Info
                && ((string[])["undercut", "fillet", "The face is", "diameter", "lead angle"]).Any(note.Text.Contains));
        }
    }

    [Theory]
    [InlineData("planetary", "ratio = 4\nplanets = 4\nmodule = \"3 mm\"\nmaterial = \"42CrMo4 QT\"", 4)]
    [InlineData("planetary", "center_distance = \"60 mm\"", 5)]
    [InlineData("v-belt", "pitch_diameter = [\"150 mm\", \"300 mm\"]\nbelts = 2\ncenter_distance = \"700 mm\"", 2)]
    [InlineData("v-belt", "ratio = 0.5\nbelt = \"A60\"", 0.5)]
    [InlineData("bevel", "ratio = 0.5\ndiametral_pitch = 8\nquality = \"Q7\"", 0.5)]
    [InlineData("worm", "teeth = [2, 41]\nworm_diameter = \"45 mm\"", 20.5)]
    public void AProposalKeepsWhatIsStated(string type, string keys, double ratio)
    {
        var bench = new StageBench(type, keys);
        Settings stated = bench.Design.Component("stage").Values;

        DriveResult sound = bench.Proposed(new(ratio * 0.98, ratio * 1.02)).First(result => result.Verdict == Verdict.Pass);

        Assert.Equal(ratio, sound.Totals.Ratio!.Value, ratio * 0.02);
        Assert.All(stated.Keys, key => Assert.Equal(stated.Boxed(key), sound.Design.Component("stage").Values.Boxed(key)));
    }

    [Theory]
    [InlineData("planetary", "teeth, module, face_width, material")]
    [InlineData("v-belt", "pitch_diameter, belt, belts")]
    [InlineData("bevel", "teeth, module, face_width, material")]
    [InlineData("worm", "teeth, module, worm_diameter, face_width")]
    public void ARatioAloneCarriesThePowerAndNamesWhatIsOpen(string type, string lacks)
    {
        DriveResult result = new StageBench(type, "ratio = 5").Result;

        Assert.Equal(Verdict.Incomplete, result.Verdict);
        Assert.Equal(290, result.Find("stage")!.Output!.Value.Speed.Rpm, 1e-9);
        Assert.Contains(lacks, result.Find("stage")!.UnratedBecause);
    }

    [Theory]
    [InlineData("bevel", "agma-2003", "teeth = [20, 60]\nmodule = \"3 mm\"\nface_width = \"25 mm\"\nmaterial = \"16MnCr5\"")]
    [InlineData("worm", "agma-6034", "teeth = [2, 40]\nmodule = \"4 mm\"\nworm_diameter = \"40 mm\"\nface_width = \"28 mm\"")]
    [InlineData("v-belt", "rma-classical", "pitch_diameter = [\"180 mm\", \"360 mm\"]\nbelt = \"B75\"\nbelts = 3")]
    public void EachFactorIsReportedHasASourceAndMovesARatingWhenGiven(string type, string method, string keys)
    {
        var bench = new StageBench(type, keys) { Tables = type == "v-belt" ? "" : "[load]\npeak_torque = 2.5" };
        ComponentResult plain = bench.Stage;

        Assert.Equal(method, plain.Method!.Id);
        Assert.Equal(plain.Method.Factors.ToHashSet(), plain.Steps.Select(step => step.Variable).OfType<Factor>().ToHashSet());
        foreach (Factor factor in plain.Method.Factors)
        {
            double value = 1.5 * plain.Steps.First(step => step.Variable == factor).Value;
            string text = FormattableString.Invariant($"{value:0.#####} {Units.Symbol(factor.Dimension)}");
            ComponentResult given =
                bench.And($"[component.{method}]\n{factor.Name} = {(factor.Dimension == Dimension.None ? text : $"\"{text}\"")}").Stage;
            Assert.NotEmpty(factor.Source);
            Assert.NotEqual(plain.Checks, given.Checks);
        }
    }
}
