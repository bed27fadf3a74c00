using DriveConfigurator.Core.Designs;
using DriveConfigurator.Core.Pipeline;

namespace DriveConfigurator.Core.Studies.Sweeping;

/// <summary>Gathers the reservations of a sweep from a few of its points, since a review of each would cost many ratings.</summary>
internal static class SweepReservations
{
    /// <param name="pipeline">The pipeline.</param>
    /// <param name="samples">The first point, and then the steps along each axis.</param>
    public static List<Reservation> Of(DrivePipeline pipeline, Design[] samples)
    {
        DriveResult[] results = [.. samples.Select(design => Rate(pipeline, design)).OfType<DriveResult>()];
        if (results.Length == 0) return [];

        // A key that one end of the sweep uses is not unused, and a stall's figures at one end say nothing of the other.
        (DriveResult first, DriveResult last) = (results[0], results[^1]);
        IEnumerable<Reservation> reviewed = first.Reservations.Concat(last.Reservations).Where(reservation =>
            reservation.Kind is not (ReservationKind.Unused or ReservationKind.Stall)
            || (IsIn(first, reservation) && IsIn(last, reservation)));

        // Nobody typed a range's inner steps. SweepDoubts reads what was typed.
        return [.. reviewed.Concat(results.SelectMany(result => result.RatingReservations))
            .Where(reservation => reservation.Kind != ReservationKind.Reading)
            .DistinctBy(reservation => $"{reservation.Note.Component} {reservation.Brief}").OrderBy(reservation => (int)reservation.Kind)];
    }

    private static bool IsIn(DriveResult result, Reservation reservation) =>
        result.Reservations.Any(other => other.Note == reservation.Note);

    private static DriveResult? Rate(DrivePipeline pipeline, Design design)
    {
        try
        {
            return pipeline.Check(design);
        }
        catch (InputException)
        {
            return null;
        }
    }
}
