using System.CommandLine;
using System.CommandLine.Parsing;
using DriveConfigurator.Cli.Commands;
using DriveConfigurator.Cli.Commands.Catalog;
using DriveConfigurator.Cli.Commands.Plugins;
using DriveConfigurator.Core;
using DriveConfigurator.Core.Files;
using DriveConfigurator.Core.Input;

namespace DriveConfigurator.Cli;

/// <summary>Parses the arguments, runs the command, and turns whatever goes wrong into a message and an exit status.</summary>
internal static class CommandLine
{
    public static int Run(string[] arguments, Session session)
    {
        try
        {
            ParseResult parsed = Root(session).Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (Mistakes(parsed) is [_, ..] mistakes) throw new InputException(mistakes);
            return parsed.Invoke(new InvocationConfiguration
            {
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
                Output = session.Output,
                Error = session.Error,
            });
        }
        catch (Exception fault)
        {
            return Report(fault is AggregateException several ? several.Flatten().InnerExceptions[0] : fault, session);
        }
    }

    public static RootCommand Root(Session session)
    {
        var root = new RootCommand("Designs and rates mechanical drives. With a design file, or nothing, it opens the terminal UI.");
        root.Add(NewCommand.Create(session));
        root.Add(CheckCommand.Create(session));
        root.Add(CapacityCommand.Create(session));
        root.Add(ExplainCommand.Create(session));
        root.Add(CompareCommand.Create(session));
        root.Add(SizeCommand.Create(session));
        root.Add(SweepCommand.Create(session));
        root.Add(DesignCommand.Create(session));
        root.Add(MatchCommand.Create(session));
        root.Add(BomCommand.Create(session));
        root.Add(ReportCommand.Create(session));
        root.Add(CatalogCommand.Create(session));
        root.Add(PluginCommand.Create(session));
        root.Add(SchemaCommand.Create(session));
        root.Add(CompletionCommand.Create(session));
        UiCommand.Install(root, session);
        HelpWithExamples.Install(root);
        return root;
    }

    private static int Report(Exception fault, Session session)
    {
        IEnumerable<string> lines = fault switch
        {
            InputException input => input.Errors.Select(error => $"error: {error}"),
            OperationCanceledException => ["Stopped. Nothing was changed."],
            _ when FileFault.Is(fault) => [$"error: A file or stream cannot be used: {FileFault.Cause(fault)}"],
            _ => [$"error: drivecfg has a fault of its own ({fault.GetType().Name}: {fault.Message}). "
                + "Please report it with the design file and the command."],
        };
        try
        {
            foreach (string line in lines) session.Tell(line);
            if (Environment.GetEnvironmentVariable("DRIVECFG_DEBUG") is "1") session.Tell(fault.ToString());
        }
        catch (Exception lost) when (FileFault.Is(lost))
        {
            // Standard error is gone too; the exit status is all that is left.
        }

        return fault is OperationCanceledException ? ExitCode.Fail : ExitCode.BadInput;
    }

    // The parser takes a mistyped option for a file's name, so those are found here.
    private static List<InputError> Mistakes(ParseResult parsed)
    {
        CommandResult command = parsed.CommandResult;
        string name = "drivecfg";
        for (SymbolResult? level = command; level is CommandResult { Parent: not null } inner; level = level.Parent)
        {
            name = name.Insert("drivecfg".Length, $" {inner.Command.Name}");
        }

        IEnumerable<string> loose = command.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens)
            .Select(token => token.Value).Concat(parsed.UnmatchedTokens);
        bool isLiteral = parsed.Tokens.Any(token => token.Type == TokenType.DoubleDash);
        if (!isLiteral && loose.FirstOrDefault(token => token is ['-', '-' or (>= 'a' and <= 'z'), ..]) is { } typo)
        {
            return [new InputError(name,
                $"Unknown option '{typo}'. {Spelling.Choices(typo, command.Command.Options.Select(option => option.Name), "options")}")];
        }

        if (parsed.Errors.Count > 0 && command.Command.Subcommands.Count > 0 && loose.FirstOrDefault() is { } word)
        {
            return [new InputError(name, $"Unknown command '{word}'. "
                + $"{Spelling.Choices(word, command.Command.Subcommands.Select(known => known.Name), "commands")}")];
        }

        return [.. parsed.Errors.Select(error => new InputError(name,
            $"{error.Message.ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal)} See '{name} --help'."))];
    }
}
