using DriveConfigurator.Plugins.Shared;

namespace DriveConfigurator.Plugins.TrinhLe.Shafts;

/// <summary>Chapter 9: a parallel key in a fixed hub, against allowable stresses that already hold the shocks and the safety.</summary>
internal static class KeyStrength
{
    private const string Chapter = $"{TrinhLeShafts.Book}, chapter 9";

    private static readonly Factor CrushingLimit = new("key_crushing_limit", "Allowable crushing stress", Dimension.Stress)
    {
        Symbol = "[σd]",
        Formula = "from the table, by the shock and the hub's material",
        Source = $"{TrinhLeShafts.Book}, table 9.5",
    };

    private static readonly Factor ShearLimit = new("key_shear_limit", "Allowable shear stress", Dimension.Stress)
    {
        Symbol = "[τc]",
        Formula = "by the shock",
        Source = Chapter,
    };

    private static readonly Criterion Shear = new("shear", "Shear of the key", Dimension.Stress)
    {
        Demand = "2 T / (d l i b)",
        Capacity = "[τc]",
        Source = Chapter,
    };

    private static readonly Criterion Crushing = new("crushing", "Crushing of the key's flanks", Dimension.Stress)
    {
        Demand = "2 T / (d l i (h − t1))",
        Capacity = "[σd]",
        Source = Chapter,
    };

    private static readonly Criterion PeakCrushing = new("peak_crushing", "Crushing of the key's flanks at the peak", Dimension.Stress)
    {
        Demand = "Kqt σd",
        Capacity = "2.2 [σd]0",
        Source = "This project's rule: the book's allowable stress for a steady load covers a motor's usual start, of 2.2 times that",
        IsMomentary = true,
    };

    private static readonly double[] SteelHub = [150, 100, 100, 50];
    private static readonly double[] IronHub = [80, 53, 53, 27];
    private static readonly double[] Shears = [90, 60, 60, 30];

    public static IReadOnlyList<Factor> Factors => [CrushingLimit, ShearLimit];

    public static void Rate(in LoadedKey loaded, Factor kqt, Worksheet sheet)
    {
        if (loaded.HubMaterial?.Class == MaterialClass.Plastic && !sheet.TryUseGiven(CrushingLimit, out _))
        {
            sheet.Decline("the book has no figure for a plastic hub. State key_crushing_limit");
            return;
        }

        int shock = Math.Max((int)loaded.Duty.LoadShock, (int)loaded.Duty.MotorShock);
        bool isSteel = loaded.HubMaterial is null or { IsSteel: true } or { Class: MaterialClass.StainlessSteel };
        double[] flanks = isSteel ? SteelHub : IronHub;
        double crushing = sheet.Record(CrushingLimit, Member.Whole, flanks[shock],
            loaded.HubMaterial is null ? "the hub's material is unknown; one of cast iron bears about half as much" : null,
            sheet.Trace?.From().Noting(isSteel ? "a steel hub" : "as for a cast iron hub"));
        double shear = sheet.Computed(ShearLimit, Shears[shock]);

        ParallelKey key = loaded.Key;
        // The allowable stresses hold the shocks, so only what the service factor adds to them is left.
        double beyondShocks = Math.Max(1, Overloads.InRunning(loaded.Duty, sheet) / loaded.Duty.ShockFactor);
        double torque = loaded.Torque.NewtonMetres * loaded.Duty.PeakOverRated * beyondShocks;
        double forceByLength = new Torque(torque).ForceAt(loaded.Diameter) / (key.WorkingLength * key.EffectiveCount);
        double required = loaded.Duty.Safety.Key ?? 1;
        Term[]? load = sheet.Trace is null ? null :
        [
            ("T", torque, Dimension.Torque), (KeyFigures.SeatDiameter, loaded.Diameter), (KeyFigures.WorkingLength, key.WorkingLength),
            ("i", key.EffectiveCount),
        ];
        sheet.Check(Shear, forceByLength / key.Width, shear, required,
            sheet.Trace?.From([.. load!, (KeyFigures.Width, key.Width), (ShearLimit, shear)]));
        Working? working = sheet.Trace?.From(
            [.. load!, (KeyFigures.Height, key.Height), (KeyFigures.ShaftDepth, key.ShaftDepth), (CrushingLimit, crushing)]);
        if (working is not null && key.ChordHeight > 0)
        {
            working = sheet.Trace!.From([.. working.Terms, ("Y", key.ChordHeight, Dimension.Length)]).By("2 T / (d l i (h − t1 + Y))");
        }

        sheet.Check(Crushing, forceByLength / (key.Height - key.ShaftDepth + key.ChordHeight), crushing, required, working);
        if (loaded.Duty.PeakFactor is null) return;

        double peak = Overloads.AtPeak(kqt, loaded.Duty, "", sheet);
        double stress = sheet.Checks[^1].Demand / (loaded.Duty.PeakOverRated * beyondShocks);
        double steady = sheet.Options.Find(CrushingLimit.Key) ?? flanks[0];
        sheet.Check(PeakCrushing, peak * stress, Overloads.UsualPeak * steady, required,
            sheet.Trace?.From((kqt, peak), ("σd", stress, Dimension.Stress), ("[σd]0", steady, Dimension.Stress)));
    }
}
