using DriveConfigurator.Core.Components.Couplings;
using DriveConfigurator.Core.Designs;
using DriveConfigurator.Core.Studies.Search.Briefs;
using DriveConfigurator.Core.Studies.Search.Stages;

namespace DriveConfigurator.Core.Studies.Search.Finishing;

/// <summary>Gives each open coupling the smallest catalog part that passes, or else the torque rating to ask a maker for.</summary>
internal static class CouplingChoice
{
    public static DriveResult Fill(Brief brief, DriveResult result)
    {
        foreach (ComponentEntry entry in result.Design.Components.Where(entry => entry.Type is CouplingType
            && brief.Resolve(entry)?.Lacks is not []))
        {
            (Design design, ComponentResult[] links) = (result.Design, [.. result.Links]);
            int at = Array.FindIndex(links, link => link.Id == entry.Id);
            if (links[at].Input is not { } flow) continue;
            Duty duty = result.Drive.Flows[at].Placement?.Duty ?? result.Duty;
            double load = flow.Torque.NewtonMetres * duty.PeakOverRated, peak = load * duty.PeakFactor ?? 0;
            double torque = load * duty.SlowLossFactor * Coupling.ServiceFactorOf(entry.Values, duty);
            double[] seats = [.. ((double?[])
            [
                (links[at - 1].Shape)?.Output.Diameter
                    ?? (links[at - 1].Parts is [var motor] ? motor.Value("shaft_diameter") : null),
                (links.ElementAtOrDefault(at + 1)?.Shape)?.Input.Diameter,
            ]).OfType<double>()];

            // The catalog's figures only shorten the list: the pipeline has the last word.
            IPartCatalog catalog = brief.Pipeline.Catalog;
            IEnumerable<Settings> parts = catalog.Offered(CouplingType.Part.Kind, design.Search.All(SearchKeys.Catalogs))
                .Where(part => CouplingType.HasStatedRatings(entry.Values, part))
                .Where(part => (part.Value("peak_torque") ?? Coupling.UsualOverload * part.Value("rated_torque")) >= peak)
                .Where(part => part.Value("rated_torque") >= torque && !(part.Value("max_speed") < duty.TopSpeed * flow.Speed.Rpm)
                    && !seats.Any(seat => seat > part.Value("max_bore") || seat < part.Value("min_bore")))
                .OrderBy(part => part.Evidence == Evidence.Unverified).ThenBy(part => part.Value("rated_torque"))
                .ThenBy(part => part.Value("mass"))
                .Take(3).Select(part => Settings.Empty.With(CouplingType.Part, catalog.NameOf(part)));
            double toAskFor = RoundSizes.Above(Math.Max(torque, peak / Coupling.UsualOverload));
            foreach (Settings values in parts.Append(Settings.Empty.With(CouplingType.RatedTorque, toAskFor)))
            {
                result = brief.Pipeline.Check(design.With(entry.Id, entry.Values.With(values)));
                if (result.Find(entry.Id)!.Checks.All(check => check.Passes)) break;
            }
        }

        return result;
    }
}
