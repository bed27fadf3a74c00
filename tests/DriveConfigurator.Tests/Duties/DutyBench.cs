using System.Globalization;
using DriveConfigurator.Core;
using DriveConfigurator.Tests.Cases;

namespace DriveConfigurator.Tests.Duties;

/// <summary>The drives of the duty cases, varied with --set.</summary>
internal static class DutyBench
{
    /// <summary>10 kW at 1000 rpm into 20/60 teeth of module 3. The output's bearings are at 20 and 120 mm, its shoulder at 150.</summary>
    public static DriveResult Overhung(params string[] sets) => Check("duty/overhung-load", sets);

    /// <summary>1000 N·m and 48 kg·m² behind a ratio of 20 at 95 %, and a motor of 11 kW at 1470 rpm.</summary>
    public static DriveResult Conveyor(params string[] sets) => Check("elements/start-conveyor", sets);

    /// <summary>30 N·m through a coupling of 100 N·m, from a motor of 49.39 N·m that gives three times that.</summary>
    public static DriveResult Coupled(params string[] sets) => Check("duty/peak-and-capacity", sets);

    public static DriveResult Check(string name, params string[] sets) =>
        Tool.Check(File.ReadAllText(Path.Combine(CaseFile.Folder, name + ".toml")), sets);

    public static string Set(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    public static Check At(this DriveResult result, string path) => result.Findings.Single(finding => finding.Path == path).Check;

    public static double Figure(this DriveResult result, string id, string name) => result.Find(id)!.Value(name)!.Value;

    public static string Briefs(this DriveResult result, ReservationKind kind) =>
        string.Join('\n', result.Reservations.Where(one => one.Kind == kind).Select(one => one.Brief));

    /// <summary>Asserts that no strength or life check of the harsher duty has more margin than its twin.</summary>
    /// <remarks>The estimated friction of bearings follows their loads, and moves every torque ahead of them a little.</remarks>
    public static void NeverMilder(DriveResult harsher, DriveResult other, string within = "") => Assert.All(
        other.Findings.Where(finding => !finding.Check.Criterion.IsLimit && finding.Path.StartsWith(within, StringComparison.Ordinal)),
        finding => Assert.True(harsher.At(finding.Path).Margin <= finding.Check.Margin * (1 + 1e-3), finding.Path));
}
