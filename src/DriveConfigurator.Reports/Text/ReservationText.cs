using DriveConfigurator.Core;

namespace DriveConfigurator.Reports.Text;

/// <summary>A result's reservations as they stand beside its verdict, in every view: one line for each kind.</summary>
internal static class ReservationText
{
    /// <summary>Such as ("Given", "stage1, stage2: KA = 1.25, KHβ = 1.").</summary>
    public static IEnumerable<(string Label, string Text)> Lines(IEnumerable<Reservation> reservations)
    {
        foreach (List<Reservation> kind in ByKind(reservations))
        {
            IEnumerable<string> clauses = kind.GroupBy(one => one.Brief).GroupBy(Ids, same => same.Key)
                .Select(briefs => (briefs.Key.Length == 0 ? "" : $"{briefs.Key}: ") + string.Join(", ", briefs));
            yield return (Label(kind[0].Kind), $"{string.Join("; ", clauses)}.");
        }
    }

    /// <summary>The lines for the head of a text report.</summary>
    public static string Head(IEnumerable<Reservation> reservations)
    {
        var head = new System.Text.StringBuilder();
        foreach ((string label, string text) in Lines(reservations)) head.Append(TerminalText.Wrap(text, $"  {label,-9}"));
        return head.ToString();
    }

    /// <summary>Such as "Mind: overrides, unused keys."; empty where there are none.</summary>
    public static string InShort(IReadOnlyList<Reservation> reservations) =>
        reservations.Count == 0 ? "" : $"Mind: {string.Join(", ", ByKind(reservations).Select(kind => Noun(kind[0].Kind)))}.";

    private static string Noun(ReservationKind kind) => kind switch
    {
        ReservationKind.Override => "overrides",
        ReservationKind.Omitted => "omissions",
        ReservationKind.Sketch => "a sketch",
        ReservationKind.Unused => "unused keys",
        ReservationKind.Mass => "a partial mass",
        ReservationKind.Plugin => "a faulty plugin",
        ReservationKind.Stall => "a stall",
        ReservationKind.Reading => "a number with two readings",
        _ => "your catalogs",
    };

    private static string Ids(IEnumerable<Reservation> same) =>
        string.Join(", ", same.Select(one => one.Note.Component).OfType<string>().Distinct());

    private static string Label(ReservationKind kind) => kind switch
    {
        ReservationKind.Override => "Given",
        ReservationKind.Omitted => "Omits",
        _ => kind.ToString(),
    };

    private static List<List<Reservation>> ByKind(IEnumerable<Reservation> reservations)
    {
        var kinds = new List<List<Reservation>>();
        foreach (Reservation reservation in reservations)
        {
            if (kinds.Find(kind => kind[0].Kind == reservation.Kind) is { } same) same.Add(reservation);
            else kinds.Add([reservation]);
        }

        return kinds;
    }
}
