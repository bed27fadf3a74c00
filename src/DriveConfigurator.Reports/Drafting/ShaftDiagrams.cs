using DriveConfigurator.Core.Geometry.Shafts;
using DriveConfigurator.Core.Mechanics;
using DriveConfigurator.Reports.Drawings;

namespace DriveConfigurator.Reports.Drafting;

/// <summary>A shaft's free body in its two planes, then its shear, moment, torque and deflection, all under the shaft's own x.</summary>
internal sealed class ShaftDiagrams(Canvas canvas, Axis axis, ShaftShape shaft, ShaftResponse response, UnitSystem units)
{
    private const double Height = 19, ArrowLength = 5.5;

    private static readonly Layer SecondPlane = Layer.Diagrams with { Color = Ink.Series[1], Width = 0.3, Line = LineType.Dashed };

    private readonly Acting[] forces =
    [
        .. response.Nominal.Loads
            .Select(load => new Acting(load.Name, load.At, load.Force, load.Offset, IsReaction: false) { Couple = load.Couple })
            .Concat(shaft.Bearings.Select((bearing, i) =>
                new Acting(bearing.Id, bearing.PressureCenter, response.Nominal.Reactions[i], default, IsReaction: true)))
            .OrderBy(force => force.At),
    ];

    private double Left => axis.At(shaft.Start).X;

    private double Right => axis.At(shaft.End).X;

    public void Draw(double top)
    {
        Row(top - 2.5, force => force.Name.Length == 0 ? "load" : force.Name, Layer.Text);
        Row(top - 5.3, force => $"x {Number(force.At - shaft.Start, Dimension.Length)}", Layer.Remarks);
        double y = top - 6;
        y = FreeBody(y, "Fy", force => force.Y);
        y = FreeBody(y, "Fz", force => force.Z);
        if (forces.Any(force => Math.Abs(force.Force.X) > 1e-6))
        {
            Caption(y -= 2.5, "Fx", Dimension.Force);
            Row(y - 0.8, force => Math.Abs(force.Force.X) < 1e-6
                ? ""
                : $"{(force.Force.X > 0 ? "→" : "←")} {Number(Math.Abs(force.Force.X), Dimension.Force)}", Layer.Text);
            y -= 2;
        }

        // Without its arm, the step that a thrust puts into the moment could not be checked.
        static bool IsOffAxis(Acting force) => Math.Abs(force.Force.X) > 1e-6 && force.Offset.Radial > 1e-6;
        if (forces.Any(IsOffAxis))
        {
            Caption(y -= 1, "Fx at y / z", Dimension.Length);
            Row(y - 0.8, force => IsOffAxis(force)
                ? $"{Number(force.Offset.Y, Dimension.Length)} / {Number(force.Offset.Z, Dimension.Length)}"
                : "", Layer.Remarks);
            y -= 2;
        }

        if (forces.Any(force => force.Couple.Radial > 1e-6))
        {
            Caption(y -= 1, "M in y / z", Dimension.Torque);
            Row(y - 0.8, force => force.Couple.Radial > 1e-6
                ? $"{Number(force.Couple.Y / 1000, Dimension.Torque)} / {Number(force.Couple.Z / 1000, Dimension.Torque)}"
                : "", Layer.Remarks);
            y -= 2;
        }

        y = Diagram(y, "Shear", Dimension.Force, point => point.Shear);
        y = Diagram(y, "Moment", Dimension.Torque, point => point.Moment);
        y = Diagram(y, "Torque", Dimension.Torque, point => new Vector(0, point.Torque, 0), hasPlanes: false);
        Diagram(y, "Deflection", Dimension.Roughness, point => 1000 * point.Deflection);
    }

    private string Number(double value, Dimension dimension) => Units.Digits(Math.Round(Units.Convert(value, dimension, units), 6));

    private void Caption(double y, string name, Dimension dimension) =>
        canvas.Text(new(Left - 25, y - 0.8), $"{name}, {Units.Symbol(dimension, units)}", size: Label.Small);

    private void Row(double y, Func<Acting, string> text, Layer layer)
    {
        Label[] labels = [.. forces.Select(force => new Label(layer, new(axis.At(force.At).X, y), text(force), Anchor.Middle, Label.Small)
            .Within(20))];
        double[] spots = Annotations.Spread([.. labels.Select(label => (label.At.X, label.Width + 1.5))]);
        for (int i = 0; i < labels.Length; i++) canvas.Add(labels[i] with { At = new(spots[i], y) });
    }

    private double FreeBody(double top, string name, Func<Vector, double> part)
    {
        double beam = top - ArrowLength - 4.5;
        Caption(beam, name, Dimension.Force);
        Row(top - 3.3, force => Number(part(force.Force), Dimension.Force), Layer.Text);
        canvas.Line(Layer.Shafts, new(Left, beam), new(Right, beam));
        foreach ((_, double at, Vector force, _, bool isReaction) in forces)
        {
            Point foot = new(axis.At(at).X, beam), head = foot + new Point(0, ArrowLength);
            Layer layer = isReaction ? Layer.Loads with { Color = Ink.Blue } : Layer.Loads;
            if (isReaction) canvas.Polygon(Layer.Bearings, [foot, foot + new Point(-1.2, -2), foot + new Point(1.2, -2)]);
            if (Math.Abs(part(force)) > 1e-6) canvas.Arrow(layer, part(force) > 0 ? foot : head, part(force) > 0 ? head : foot);
        }

        return beam - 2;
    }

    private double Diagram(double top, string name, Dimension dimension, Func<DiagramPoint, Vector> value, bool hasPlanes = true)
    {
        Func<Vector, double> whole = hasPlanes ? vector => vector.Radial : vector => Math.Abs(vector.Y);
        Vector[] values = [.. response.Diagram.Select(value)];
        double high = values.Max(whole), low = hasPlanes ? Math.Min(0, values.Min(vector => Math.Min(vector.Y, vector.Z))) : 0;
        double height = hasPlanes ? Height : Height / 2, perUnit = high - low > 1e-9
            ? height / (high - low)
            : 0, zero = top - 5 - high * perUnit;
        Point[] Curve(Func<Vector, double> part) =>
            [.. response.Diagram.Select((point, i) => new Point(axis.At(point.At).X, zero + perUnit * part(values[i])))];

        foreach (double at in forces.Select(force => force.At))
        {
            canvas.Line(Layer.Grid, new(axis.At(at).X, top - 5), new(axis.At(at).X, top - 5 - height));
        }

        Point[] resultant = Curve(whole);
        canvas.Polygon(Layer.Diagrams with { Width = 0.15 },
            [resultant[0] with { Y = zero }, .. resultant, resultant[^1] with { Y = zero }], Ink.PaleBlue);
        canvas.Line(Layer.Dimensions, new(Left, zero), new(Right, zero));
        if (hasPlanes)
        {
            canvas.Line(Layer.Diagrams, Curve(vector => vector.Y));
            canvas.Line(SecondPlane, Curve(vector => vector.Z));
        }

        Caption(top - 5 - height / 2, name, dimension);
        Point[] peaks = [.. resultant.Where(point => point.Y >= top - 5 - 1e-9)];
        Point peak = peaks.Length > 0 ? peaks[peaks.Length / 2] : resultant[0];
        canvas.Circle(Layer.Diagrams, peak, 0.4, Ink.Blue);
        canvas.Text(peak + new Point(0, 1.2), Number(high, dimension), Anchor.Middle, Label.Small);
        return top - 5 - height;
    }

    private sealed record Acting(string Name, double At, Vector Force, Vector Offset, bool IsReaction)
    {
        /// <summary>N·mm.</summary>
        public Vector Couple { get; init; }
    }
}
