using DriveConfigurator.Core.Geometry.Shafts;
using DriveConfigurator.Core.Mechanics;
using DriveConfigurator.Core.Rating;

namespace DriveConfigurator.Core.Components.Shafts;

/// <summary>One bearing's entry in the result: its loads, its limits, and its life by the design's method.</summary>
internal static class BearingEntry
{
    private static readonly Figure Position = new("position", "x", "Position", Dimension.Length);

    private static readonly Figure ReactionY = new("reaction_y", "Ry", "Reaction in y", Dimension.Force)
    {
        Source = BearingFigures.RadialLoad.Source,
    };

    private static readonly Figure ReactionZ = new("reaction_z", "Rz", "Reaction in z", Dimension.Force)
    {
        Source = BearingFigures.RadialLoad.Source,
    };

    private static readonly Figure Undirected = new("overhung_reaction", "Ro", "Reaction to the overhung load", Dimension.Force)
    {
        Formula = "(F |xF − x0| + M) / |x − x0|",
        Source = "Statics; its direction is unknown, so it is added in full",
    };

    private static readonly Figure MinimumLoad = new("minimum_load", "Frm", "Minimum load", Dimension.Force)
    {
        Formula = "k C",
        Source = "A rule of thumb: k is 0.01 for balls and 0.02 for rollers",
    };

    private static readonly Criterion SpeedLimit = new("speed", "Limiting speed", Dimension.Speed)
    {
        Demand = "n",
        Capacity = "the limiting speed",
        Source = "The catalog",
        IsLimit = true,
    };

    public static void Place(double at, StatedBearing stated, Trace? trace) =>
        trace?.Value(Position, at, origin: stated.At is null ? Origin.Assumed : Origin.Given);

    public static void Rate(EntryContext entry, StatedBearing stated, int index, ShaftResponse response)
    {
        BearingService service = response.ServiceOf(index);
        RecordLoads(index, response.Loading, entry.Trace);
        Duty duty = entry.Placement.Duty;
        if (duty.HasSpeeds)
        {
            entry.Trace.Value(BearingFigures.MeanSpeed, duty.MeanSpeed * service.Speed.Rpm,
                entry.Trace.From(("n0", DutyFigures.Speed, service.Speed.Rpm), ("Σ si ti", duty.MeanSpeed)));
        }

        if (stated.Part is not null) entry.Parts.Add(stated.Part);
        if (stated is not { Row: { Bearing: { } bearing } row })
        {
            entry.Sheet.Decline(stated.Part is null
                ? "it lacks part. Name a bearing, or let `match` find one"
                : "the catalog gives it no dynamic load rating, or a type that is not rated");
            return;
        }

        RecordCatalog(row, service.Radial, entry.Trace);
        if (row.LimitingSpeed is { } limit)
        {
            entry.Sheet.Check(SpeedLimit, duty.TopSpeed * service.Speed.Rpm, limit, 1, TopSpeed.Working(service.Speed, duty, entry.Trace));
        }
        else
        {
            entry.Sheet.Trace?.Inform("The catalog has no limiting speed, so the speed is not checked.");
        }

        entry.Rate(MethodFamily.Bearings, service.On(bearing, duty));
        CheckLightThrust(row, service, entry.Sheet);
    }

    // The methods warn from half of C0. SKF allows small and light bearings half as much, and only the catalog tells them apart.
    private static void CheckLightThrust(BearingRow row, BearingService service, Worksheet sheet)
    {
        if (row.Bearing is not { Type: BearingType.DeepGroove, StaticLoad: { } rating }) return;

        double share = service.GreatestThrust / rating;
        sheet.CheckValidity(!(share is > 0.25 and <= 0.5 && (row.Bore <= 12 || row.IsOfLightSeries)),
            "The thrust is above a quarter of the static rating, too much for a small or light deep groove bearing. "
            + "Use a heavier series, or an angular contact or tapered pair.");
    }

    // Where the load reverses, each figure is that of the sense in which it is greater.
    private static void RecordLoads(int index, ShaftLoading loading, Trace trace)
    {
        (FreeBody loaded, FreeBody pushed) = (loading.Rated[0], loading.Rated[0]);
        foreach (FreeBody body in loading.Rated)
        {
            if (body.RadialOn(index) > loaded.RadialOn(index)) loaded = body;
            if (Math.Abs(body.Reactions[index].X) > Math.Abs(pushed.Reactions[index].X)) pushed = body;
        }

        Vector reaction = loaded.Reactions[index];
        trace.Value(ReactionY, reaction.Y, MomentBalance(loaded, index, vector => vector.Y));
        trace.Value(ReactionZ, reaction.Z, MomentBalance(loaded, index, vector => vector.Z));
        Term[] planes = [(ReactionY, reaction.Y), (ReactionZ, reaction.Z)];
        if (loaded.Undirected is not []) RecordUndirected(loaded, index, trace);
        trace.Value(BearingFigures.RadialLoad, loaded.RadialOn(index), loaded.Undirected is []
            ? trace.From(planes)
            : trace.From([.. planes, (Undirected, loaded.UndirectedOn(index))]).By("√(Ry² + Rz²) + Ro"));

        double axial = Math.Abs(pushed.Reactions[index].X);
        double[] induced = [pushed.Supports.First.InducedThrust * pushed.RadialOn(0),
            pushed.Supports.Second.InducedThrust * pushed.RadialOn(1)];
        Working working = induced[0] + induced[1] > 0
            ? trace.From(("S", induced[index], Dimension.Force), ("S2", induced[1 - index], Dimension.Force),
                ("Ka", -Math.Sign(pushed.Reactions[index].X) * pushed.Thrust, Dimension.Force))
                .By("max(S, S2 + Ka)").Noting("S2 is its partner's induced thrust, and Ka the shaft's thrust against it")
            : axial > 0 ? trace.From(("Ka", pushed.Thrust, Dimension.Force)).Noting("all of the shaft's thrust")
            : trace.From().By("0").Noting("it takes no thrust");
        trace.Value(BearingFigures.AxialLoad, axial, working);
    }

    private static void RecordUndirected(FreeBody body, int index, Trace trace)
    {
        (double own, double other) = PlacesOf(body, index);
        (double force, double at, double moment) = (0, other, 0);
        foreach (FreeBody alone in body.Undirected)
        {
            PointLoad load = alone.Loads[0];
            if (load.Force.Y == 0) moment = Math.Abs(load.Couple.Y) / 1000;
            else (force, at) = (load.Force.Y, load.At + load.Couple.Y / load.Force.Y);
        }

        trace.Value(Undirected, body.UndirectedOn(index), trace.From(
            ("F", force, Dimension.Force), ("xF", at, Dimension.Length), ("x0", other, Dimension.Length), ("M", moment, Dimension.Torque),
            ("x", own, Dimension.Length)).Noting("x0 is the other bearing"));
    }

    private static (double Own, double Other) PlacesOf(FreeBody body, int index) =>
        index == 0 ? (body.Supports.First.At, body.Supports.Second.At) : (body.Supports.Second.At, body.Supports.First.At);

    // The moments about the other bearing, in one plane.
    private static Working MomentBalance(FreeBody body, int index, Func<Vector, double> plane)
    {
        (double own, double other) = PlacesOf(body, index);
        List<Term> terms = [("x", own, Dimension.Length), ("x0", other, Dimension.Length)];
        List<string> moments = [], names = ["x0 is the other bearing"];
        foreach (PointLoad load in body.Loads)
        {
            if (plane(load.Force) == 0 && load.Force.X * plane(load.Offset) == 0 && plane(load.Couple) == 0) continue;

            int i = names.Count;
            names.Add($"{i} is {load.Name}");
            moments.Add($"F{i} (x0 − x{i})");
            terms.AddRange([($"F{i}", plane(FreeBody.Tidy(load.Force)), Dimension.Force), ($"x{i}", load.At, Dimension.Length)]);
            if (plane(FreeBody.Tidy(load.Couple)) != 0)
            {
                moments.Add($"M{i}");
                terms.Add(($"M{i}", -plane(load.Couple) / 1000, Dimension.Torque));
            }

            if (load.Force.X * plane(FreeBody.Tidy(load.Offset)) == 0) continue;
            moments.Add($"Fx{i} e{i}");
            terms.AddRange([($"Fx{i}", load.Force.X, Dimension.Force), ($"e{i}", plane(load.Offset), Dimension.Length)]);
        }

        return moments.Count == 0
            ? new Working([]).By("0").Noting("no load acts in this plane")
            : new Working(terms).By($"({string.Join(" + ", moments)}) / (x − x0)").Noting(string.Join("; ", names));
    }

    public static void RecordCatalog(BearingRow row, double radial, Trace trace)
    {
        Bearing bearing = row.Bearing!;
        trace.Value(BearingFigures.DynamicLoad, bearing.DynamicLoad, origin: Origin.Given);
        if (bearing.StaticLoad is { } rating) trace.Value(BearingFigures.StaticLoad, rating, origin: Origin.Given);
        if (row.TypeName is null)
        {
            trace.Warn($"The catalog gives {row.Part.Number} no type, so it is rated as a deep groove ball bearing.");
        }

        double share = bearing.HasBalls ? 0.01 : 0.02;
        double least = share * bearing.DynamicLoad;
        trace.Value(MinimumLoad, least, trace.From(("k", share), (BearingFigures.DynamicLoad, bearing.DynamicLoad)));
        if (radial < least)
        {
            trace.Warn($"The radial load of {trace.ShowAgainst(radial, least, Dimension.Force, 3)} is below the usual minimum of " +
                $"{trace.ShowAgainst(least, radial, Dimension.Force, 3)}, so it may skid. " +
                "A lighter bearing or a spring preload cures that.");
        }
    }
}
