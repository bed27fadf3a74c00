using DriveConfigurator.Core.Designs;
using DriveConfigurator.Core.Geometry.Shafts;
using DriveConfigurator.Core.Mechanics;

namespace DriveConfigurator.Core.Components.Shafts;

/// <summary>Records what the driven machine and the mounting put on a shaft.</summary>
internal static class MachineEntry
{
    private static readonly Figure Shoulder = new("end_shoulder_at", "xs", "Shoulder of the shaft's end", Dimension.Length)
    {
        Formula = "the step to the output's section; with none, the hub's inner face",
        Source = "The shaft's layout",
    };

    private static readonly Figure Place = new("overhung_at", "xF", "Overhung load at", Dimension.Length)
    {
        Formula = "xs + a",
        Source = "load.overhung; unless stated, a is half of the end",
    };

    private static readonly Figure Weight = new("overhung_weight", "G", "Weight of the overhung mass", Dimension.Force)
    {
        Formula = "m g",
        Source = "Statics",
    };

    private static readonly Figure OwnWeight = new("weight", "Gs", "Weight along the shaft", Dimension.Force)
    {
        Formula = "the shaft's and its wheels' mass, times g",
        Source = "Statics of a shaft on end, with its wheels as solid blanks",
    };

    public static void Record(LaidShaft shaft, ShaftLoading loading, Trace trace)
    {
        SteadyLoads steady = loading.Steady;
        if (steady.OwnWeight > 0) trace.Value(OwnWeight, steady.OwnWeight);
        if (shaft.Site.Overhung is not { } machine) return;

        var end = OutputEnd.Of(shaft.Places!, shaft.Shape);
        trace.Value(Shoulder, end.Shoulder);
        trace.Value(Place, steady.MachineAt, trace.From((Shoulder, end.Shoulder), ("a", steady.MachineAt - end.Shoulder, Dimension.Length)),
            machine.At is null ? Origin.Assumed : Origin.Computed);
        if (machine.Mass > 0)
        {
            trace.Value(Weight, steady.Weight.Length, trace.From(("m", machine.Mass, Dimension.Mass), ("g", Units.Gravity, "m/s²")));
        }

        if (machine.Direction is null) NoteWorst(machine, trace);
        if (shaft.Shape is { } shape && shape.IsBetweenBearings(shape.Output.At))
        {
            trace.Warn("The output hub lies between the bearings, so load.overhung counts from that hub's face. "
                + "If the machine sits on an end, move output_at there.");
        }
    }

    private static void NoteWorst(OverhungLoad machine, Trace trace)
    {
        string thrust = machine.Axial == 0 ? "" : ", with the thrust either way";
        string sense = machine.IsInEitherSense ? ", in either sense of rotation" : "";
        string cure = machine.IsInEitherSense ? "its direction and the motor's rotation" : "its direction";
        string others = machine.IsInEitherSense ? " The other shafts are rated for a motor that turns ccw." : "";
        trace.Inform($"Each bearing and section of this shaft takes the overhung load in its own worst direction{thrust}{sense}. "
            + $"The diagrams show one of these.{others} State {cure} to take less.");
    }
}
