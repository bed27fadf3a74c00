using System.Text;
using DriveConfigurator.Core.Studies.Capacity;

namespace DriveConfigurator.Reports.Text;

/// <summary>What <c>capacity</c> prints: the drive's figures, what they leave out, and then each part's greatest power.</summary>
internal static class CapacityReport
{
    public static string Of(CapacitySheet sheet)
    {
        var wording = new CapacityWording(sheet, sheet.Result.Design.Units);
        var text = new StringBuilder(TerminalText.Wrap(sheet.Result.Name, "RATING  "));
        text.Append(TerminalText.Wrap(wording.Conditions, "  ")).Append('\n');

        CapacityLine[] lines = [.. wording.Lines()];
        int titles = lines.Max(line => line.Title.Length), values = lines.Max(line => line.Value.Length);
        foreach (CapacityLine line in lines)
        {
            text.Append(TerminalText.Wrap(line.Remark, $"  {line.Title.PadRight(titles)}  {line.Value.PadRight(values)}  "));
        }

        (string Label, string Text)[] cautions = [.. wording.Cautions()];
        if (cautions.Length > 0) text.Append('\n');
        foreach ((string label, string caution) in cautions) text.Append(TerminalText.Wrap(caution, $"  {label,-9}"));
        if (sheet.Parts.Count == 0) return text.ToString();

        var table = new TextTable("lrrl").Row("Greatest power in, by part", wording.PowerUnit, "× load", "set by");
        foreach (PartCapacity part in sheet.Parts)
        {
            (string power, string margin, string check) = wording.Cells(part);
            table.Row($"  {part.Id}", power, margin, check);
        }

        return text.Append('\n').Append(table).ToString();
    }
}
