using DriveConfigurator.Core;
using DriveConfigurator.Core.Pipeline;
using DriveConfigurator.Core.Rating;
using DriveConfigurator.Core.Studies.Capacity;
using DriveConfigurator.Reports.Documents;
using DriveConfigurator.Reports.Text;

namespace DriveConfigurator.Reports.Calculation;

/// <summary>The rating sheet, as a page of the report.</summary>
internal static class CapacityChapter
{
    public static Block[] Of(DrivePipeline pipeline, DriveResult result)
    {
        if (CapacityStudy.Obstacle(result) is not null || CapacityStudy.Of(pipeline, result) is not { Parts.Count: > 0 } sheet) return [];

        var wording = new CapacityWording(sheet, sheet.Result.Design.Units);
        Row RowOf(PartCapacity part)
        {
            (string power, string margin, string check) = wording.Cells(part);
            return new Row(part.Id, power, margin, check);
        }

        return
        [
            new Heading(2, "Rating sheet"),
            new Paragraph(wording.Conditions),
            new Table([new("", 2), new("", 1.6, IsNumeric: true), new("", 7)],
                [.. wording.Lines().Select(line => new Row(line.Title, line.Value, line.Remark))]),
            .. wording.Cautions().Select(one => new Paragraph(one.Label.Length == 0 ? one.Text : $"{one.Label} — {one.Text}", Tone.Quiet)),
            new Heading(4, "Greatest power in, by part"),
            new Table([new("Part", 3), new($"Power, {wording.PowerUnit}", 1.6, true), new("× load", 1.2, true), new("Set by", 5)],
                [.. sheet.Parts.Select(RowOf)]),
        ];
    }
}
