namespace DriveConfigurator.Plugins.Agma.Worm;

/// <summary>Fails a worm set that cannot be made or cannot run, whichever shaft it gets. A sound one gets no check from here.</summary>
internal static class WormFaults
{
    // In modules, of the hob that cuts the wheel.
    private const double HobTipRadius = 0.2;

    private static readonly Criterion Core = new("core", "Core of the worm", Dimension.Length)
    {
        IsLimit = true,
        Demand = "the thread's depth",
        Capacity = "the worm's root diameter",
        Source = "This project's default",
    };

    private static readonly Criterion CoreYield = new("core_yield", "Yield of the worm's core", Dimension.Stress)
    {
        Demand = "32 √(M² + 0.75 T²) / (π df³)",
        Capacity = "Sy",
        Source = "A beam of the root diameter, on bearings at both ends of the thread",
        IsMomentary = true,
    };

    private static readonly Criterion ContactRatio = new("contact_ratio", "Contact ratio")
    {
        IsLimit = true,
        Demand = "1",
        Capacity = "εα",
        Source = "A rack and its gear, in the wheel's middle plane",
    };

    public static void Inspect(in WormGeometry set, Worksheet sheet)
    {
        double depth = set.Addendum + set.Dedendum;
        if (set.WormRoot < depth)
        {
            sheet.Check(Core, depth, set.WormRoot);
            sheet.Trace?.Fault($"The worm has next to no core: {sheet.Trace.ShowAgainst(set.WormRoot, depth, Dimension.Length)} "
                + $"under threads {sheet.Trace.ShowAgainst(depth, set.WormRoot, Dimension.Length)} deep. "
                + "Use a larger worm_diameter or a finer pitch.");
        }

        double contactRatio = MiddleContactRatio(set);
        if (contactRatio >= 1) return;

        sheet.Check(ContactRatio, 1, Math.Max(0, contactRatio));
        sheet.Trace?.Fault("Undercut leaves the wheel a contact ratio below 1. Give it more teeth, or use a larger pressure angle.");
    }

    /// <summary>No shaft can have its bearings closer than this one, so a core that yields here yields on any.</summary>
    public static void CheckCore(in WormMesh mesh, Material worm, Worksheet sheet)
    {
        if (!worm.IsSteel) return;

        WormGeometry set = mesh.Geometry;
        double peak = mesh.Duty.PeakOverRated * (mesh.Duty.PeakFactor ?? 1), span = set.ThreadLength;
        (double tangential, double thrust, double separating) = set.Forces(mesh.Input.Torque, mesh.Output.Torque);
        double moment = peak * double.Hypot(separating * span + thrust * set.WormDiameter, tangential * span) / 4;
        double torque = peak * mesh.Input.Torque.NewtonMillimetres;
        double stress = 32 * Math.Sqrt(moment * moment + 0.75 * torque * torque) / (Math.PI * Math.Pow(set.WormRoot, 3));
        double yield = ShaftSteel.LikelyYield(worm);
        if (stress <= yield) return;

        sheet.Check(CoreYield, stress, yield, working: sheet.Trace?.From(
            ("M", moment, "N·mm"), ("T", torque, "N·mm"), ("df", set.WormRoot, "mm"), ("Sy", yield, Dimension.Stress)));
        sheet.Trace?.Fault($"The worm's core of {sheet.Trace.Show(set.WormRoot, Dimension.Length)} yields even with its bearings "
            + "right beside the thread. Use a larger worm_diameter, or state a stronger steel.");
    }

    private static double MiddleContactRatio(in WormGeometry set)
    {
        Angle alpha = Angle.FromTan(set.PressureAngle.Tan / set.LeadAngle.Cos);
        double radius = set.WheelDiameter / 2, tip = radius + set.Addendum, baseRadius = radius * alpha.Cos;

        // Radii of curvature of the wheel's flank, where its contact ends and where it starts.
        double end = Math.Sqrt(tip * tip - baseRadius * baseRadius), start = radius * alpha.Sin - set.Addendum / alpha.Sin;
        if (start < 0)
        {
            start = new Undercut(new ToothSystem(set.Module, alpha), set.WheelDiameter, set.Dedendum, HobTipRadius * set.Module)
                .FormCurvature();
        }

        return (end - start) / (Math.PI * set.Module * alpha.Cos);
    }
}
