using System.Text.Json;
using DriveConfigurator.Core.Studies.Capacity;

namespace DriveConfigurator.Reports.Json;

/// <summary>What <c>capacity --json</c> prints. A figure is 0 where no load passes, and null where it does not apply.</summary>
internal static class CapacityJson
{
    public static string Of(CapacitySheet sheet) => JsonText.Document(json =>
    {
        json.WriteString("name", sheet.Result.Name);
        json.Number("power", sheet.Power?.Value);
        json.Number("torque", sheet.Torque);
        json.Number("service_factor", sheet.ServiceFactor);
        json.Number("duty_factor", sheet.DutyFactor);
        json.WriteString("governing", sheet.Power?.Governing?.Path);
        Write(json, "thermal_power", sheet.ThermalPower);
        Write(json, "overhung_load", sheet.OverhungLoad);
        json.Number("overhung_at", sheet.OverhungAt);
        Write(json, "peak_torque", sheet.PeakTorque);
        Write(json, "motor_power", sheet.Motor);

        json.WriteStartArray("parts");
        foreach (PartCapacity part in sheet.Parts)
        {
            json.WriteStartObject();
            json.WriteString("id", part.Id);
            json.Number("power", part.Power.Value);
            json.WriteString("governing", part.Power.Governing?.Path);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.Texts("faults", sheet.Faults.Select(fault => fault.Path));
        json.Texts("unrated", sheet.Unrated.Select(entry => entry.Id));
        ResultJson.WriteReservations(json, sheet.Reservations);
        ResultJson.WriteNotes(json, sheet.Result.Notes.Union(sheet.Reservations.Select(reservation => reservation.Note)));
    });

    private static void Write(Utf8JsonWriter json, string name, CapacityFigure? figure)
    {
        json.Number(name, figure?.Value);
        json.WriteString($"{name}_governing", figure?.Governing?.Path);
    }
}
