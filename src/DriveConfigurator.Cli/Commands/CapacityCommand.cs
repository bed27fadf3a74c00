using System.CommandLine;
using DriveConfigurator.Core;
using DriveConfigurator.Core.Rating;
using DriveConfigurator.Core.Studies.Capacity;
using DriveConfigurator.Reports.Json;
using DriveConfigurator.Reports.Text;

namespace DriveConfigurator.Cli.Commands;

/// <summary><c>drivecfg capacity FILE</c></summary>
internal static class CapacityCommand
{
    public static Command Create(Session session)
    {
        Argument<string> file = DesignOptions.FileArgument();
        var command = new ExampledCommand("capacity", "Show what the drive can carry: power, torque, heat, overhung load and peak.",
            "capacity mixer.toml", "capacity mixer.toml --set load.life=\"50000 h\" --units us") { file };
        var options = new DesignOptions(command, session) { WarnsOfDoubts = false };
        command.SetAction(parsed =>
        {
            DriveResult result = session.Pipeline.Check(options.Read(parsed, parsed.GetRequiredValue(file)));
            CapacitySheet sheet = CapacityStudy.Of(session.Pipeline, result);
            session.Print(parsed.GetValue(options.Json) ? CapacityJson.Of(sheet) : CapacityReport.Of(sheet));
            return sheet.IsRated ? ExitCode.Pass : ExitCode.Fail;
        });
        return command;
    }
}
