namespace DriveConfigurator.Core;

/// <summary>What kind of thing a verdict rests on. Later releases may add kinds.</summary>
public enum ReservationKind
{
    /// <summary>A stated value replaces a computed one, or lowers a required safety below the method's own.</summary>
    Override,
    /// <summary>A failure or a part that nothing rates.</summary>
    Omitted,
    /// <summary>A part is described too roughly to be built from.</summary>
    Sketch,
    /// <summary>A stated key reached no rating.</summary>
    Unused,
    /// <summary>The total mass leaves out parts.</summary>
    Mass,
    /// <summary>A plugin failed to load.</summary>
    Plugin,
    /// <summary>A catalog is set aside, or a user's part hides a bundled one.</summary>
    Catalog,
    /// <summary>A number may have been meant otherwise than it was read.</summary>
    Reading,

    /// <summary>A stall of the motor would pass more torque than the parts may bear.</summary>
    Stall,
}

/// <summary>Something that a reader must accept along with the verdict, and that the checks do not show.</summary>
public sealed class Reservation
{
    internal Reservation(ReservationKind kind, string brief, DriveNote note) => (Kind, Brief, Note) = (kind, brief, note);

    /// <summary>Its kind.</summary>
    public ReservationKind Kind { get; }

    /// <summary>A few words, with no full stop, to stand beside the verdict.</summary>
    public string Brief { get; }

    /// <summary>The same in full, with its component. It is among the result's notes too.</summary>
    public DriveNote Note { get; }
}
