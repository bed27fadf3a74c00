using DriveConfigurator.Core.Geometry.Shafts;
using DriveConfigurator.Core.Mechanics;

namespace DriveConfigurator.Core.Components.Shafts;

/// <summary>Finds the places where a shaft may be weakest: every shoulder, keyseat, groove, seat and load.</summary>
internal sealed class ShaftStations
{
    // Retaining rings need a nearly square groove.
    private const double GrooveRadius = 0.25;

    private readonly ShaftShape shaft;
    private readonly List<ShaftStation> places = [];

    private ShaftStations(ShaftShape shaft, PointLoad[] loads)
    {
        this.shaft = shaft;
        for (int i = 1; i < shaft.Sections.Length; i++) AddShoulder(shaft.Sections[i - 1], shaft.Sections[i]);
        foreach (HubSeat seat in shaft.Hubs)
        {
            if (seat.IsIntegral) AddTeeth(seat);
            else AddHub(seat);
        }

        foreach (BearingSeat bearing in shaft.Bearings)
        {
            AddSeat($"the seat of bearing {bearing.Id}", bearing.Start, bearing.PressureCenter, bearing.End);
        }

        foreach (RingGroove ring in shaft.Rings)
        {
            places.Add(new("the retaining ring's groove", ring.At, ring.Diameter) { Notch = NotchKind.Groove, Radius = GrooveRadius });
        }

        foreach (PointLoad load in loads) places.Add(new($"under {load.Name}", load.At, shaft.DiameterAt(load.At)));
    }

    /// <summary>Each place in each sense of rotation, and again at the spectrum's lightest step where that may be the worst.</summary>
    public static ShaftStation[] Of(ShaftShape shaft, ShaftLoading loading)
    {
        List<ShaftStation> places = new ShaftStations(shaft, loading.Rated[0].Loads).places;
        FreeBody[] rated = [.. loading.Rated, .. loading.Lightest], peak = [.. loading.Peak, .. loading.Lightest];
        var stations = new ShaftStation[rated.Length * places.Count];
        int count = 0;
        for (int i = 0; i < rated.Length; i++)
        {
            foreach (ShaftStation place in places)
            {
                stations[count++] = place with
                {
                    Rated = rated[i].SectionAt(place.At),
                    Peak = peak[i].SectionAt(place.At),
                    Momentary = Greatest(loading.Momentary, place.At),
                };
            }
        }

        return stations;
    }

    private static SectionLoad Greatest(IReadOnlyList<FreeBody> bodies, double at)
    {
        SectionLoad load = default;
        foreach (FreeBody body in bodies)
        {
            (double moment, double torque, double axial) = body.SectionAt(at);
            load = new SectionLoad(Math.Max(load.Moment, moment), Math.Max(load.Torque, torque), Math.Max(load.Axial, axial));
        }

        return load;
    }

    private void AddShoulder(ShaftSection left, ShaftSection right)
    {
        if ((left.EndFillet ?? right.StartFillet) is not { } radius) return;

        places.Add(new("the shoulder", left.End, Math.Min(left.Diameter, right.Diameter))
        {
            Notch = NotchKind.Shoulder,
            Radius = radius,
            ShoulderDiameter = Math.Max(left.Diameter, right.Diameter),
        });
    }

    private void AddHub(HubSeat seat)
    {
        if (seat.Key is { } key)
        {
            var keyseat = new ShaftStation($"the {seat.Name} keyseat", Math.Clamp(seat.At, key.Start, key.End), seat.Diameter)
            {
                Notch = NotchKind.Keyseat,
                Radius = ShaftFitter.UsualFillet * seat.Diameter,
                Key = key.Size,
                IsFitted = true,
            };
            places.Add(keyseat);
            places.Add(keyseat with { At = key.Start });
            places.Add(keyseat with { At = key.End });
        }

        AddSeat($"the {seat.Name} seat", seat.Start, seat.At, seat.End);
    }

    // Teeth cut on the shaft rise from it as a collar of their root diameter.
    private void AddTeeth(HubSeat seat)
    {
        double root = seat.Wheel?.RootDiameter ?? seat.Diameter;
        places.Add(new($"under the {seat.Name} teeth", seat.At, root > 0 ? Math.Min(root, seat.Diameter) : seat.Diameter));
        foreach (double face in (double[])[seat.Start, seat.End])
        {
            double d = shaft.DiameterAt(face);
            if (root <= d || face <= shaft.Start || face >= shaft.End) continue;

            ShaftSection section = ShaftSection.At(shaft.Sections, face);
            double? drawn = Math.Abs(face - section.End) < ShaftSection.Tolerance ? section.EndFillet
                : Math.Abs(face - section.Start) < ShaftSection.Tolerance ? section.StartFillet
                : null;
            places.Add(new($"the side of the {seat.Name} teeth", face, d)
            {
                Notch = NotchKind.Shoulder,
                Radius = drawn ?? ShaftFitter.UsualFillet * d,
                ShoulderDiameter = root,
            });
        }
    }

    private void AddSeat(string name, params double[] along)
    {
        foreach (double x in along)
        {
            double at = Math.Clamp(x, shaft.Start, shaft.End);
            places.Add(new(name, at, shaft.DiameterAt(at)) { IsFitted = true });
        }
    }
}
