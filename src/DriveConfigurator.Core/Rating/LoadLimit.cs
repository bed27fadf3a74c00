namespace DriveConfigurator.Core.Rating;

/// <summary>How the search for a greatest load ended.</summary>
internal enum LimitKind
{
    /// <summary>The checks pass at the value, and fail just above it.</summary>
    Found,

    /// <summary>They still pass at the value, and nothing greater was tried.</summary>
    AtLeast,

    /// <summary>They fail even at the least value.</summary>
    None,
}

/// <summary>The greatest value of a load at which some checks pass.</summary>
/// <param name="Kind">How far it is known.</param>
/// <param name="Value">Of the load that was varied.</param>
/// <param name="Result">The drive at that value.</param>
/// <param name="Governing">The check that fails first; null where none does.</param>
internal sealed record LoadLimit(LimitKind Kind, double Value, DriveResult Result, Finding? Governing);
