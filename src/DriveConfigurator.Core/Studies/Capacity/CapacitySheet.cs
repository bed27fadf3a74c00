using DriveConfigurator.Core.Mechanics;
using DriveConfigurator.Core.Rating;

namespace DriveConfigurator.Core.Studies.Capacity;

/// <summary>One figure of a rating sheet, in the contract's unit.</summary>
/// <param name="Kind">How far it is known.</param>
/// <param name="Value">0 where no load passes.</param>
/// <param name="Governing">The check that sets it.</param>
internal sealed record CapacityFigure(LimitKind Kind, double Value, Finding? Governing);

/// <summary>The greatest input power of the drive, in kW, that one entry of the result carries.</summary>
internal sealed record PartCapacity(string Id, CapacityFigure Power);

/// <summary>What an existing drive can carry, under the duty that its design states. A figure is null where it does not apply.</summary>
/// <param name="Result">The drive as it stands.</param>
internal sealed record CapacitySheet(DriveResult Result)
{
    /// <summary>kW out of the motor, at the load's peak, as the drive stands.</summary>
    public required double LoadPower { get; init; }

    /// <summary>N·m at the output, likewise.</summary>
    public required double LoadTorque { get; init; }

    /// <summary>The parts after the motor, by rising power.</summary>
    public required IReadOnlyList<PartCapacity> Parts { get; init; }

    /// <summary>The greatest input power that all of them carry.</summary>
    public CapacityFigure? Power => Parts is [var weakest, ..] ? weakest.Power : null;

    /// <summary>The start, stop or stall whose peak sets that power; null where the load itself does.</summary>
    public PeakCause? FixedPeak { get; init; }

    /// <summary>N·m at the output, at that power.</summary>
    public double? Torque { get; init; }

    /// <summary>That torque over the load's. The duty's own factors are counted already.</summary>
    public double? ServiceFactor => Torque / LoadTorque;

    /// <summary>The duty's factor for shocks, hours and starts.</summary>
    public double DutyFactor => Result.Duty.WithService(Result.Duty.ShockFactor);

    /// <summary>kW: what the motor's own checks allow.</summary>
    public CapacityFigure? Motor { get; init; }

    /// <summary>kW in, at the greatest oil temperature.</summary>
    public CapacityFigure? ThermalPower { get; init; }

    /// <summary>N across the last shaft's end, at the load as it stands.</summary>
    public CapacityFigure? OverhungLoad { get; init; }

    /// <summary>mm from the end's shoulder to that force.</summary>
    public double? OverhungAt { get; init; }

    /// <summary>N·m at the output, for a moment.</summary>
    public CapacityFigure? PeakTorque { get; init; }

    /// <summary>The limits that fail whatever the load. No figure takes them into account.</summary>
    public IReadOnlyList<Finding> Faults { get; init; } = [];

    /// <summary>What the figures rest on, besides the drive's own reservations.</summary>
    public IReadOnlyList<Reservation> Reservations { get; init; } = [];

    public IEnumerable<ComponentResult> Unrated => Result.Entries.Where(entry => entry.UnratedBecause is not null);

    /// <summary>Whether every part was rated, and some load passes.</summary>
    public bool IsRated => !Unrated.Any() && Power is { Kind: not LimitKind.None };
}
