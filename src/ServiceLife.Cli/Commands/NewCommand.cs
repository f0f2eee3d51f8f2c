using System.CommandLine;

namespace ServiceLife.Cli;

/// <summary>servicelife new: writes a starter scenario, with the schema and any table that it needs.</summary>
internal static class NewCommand
{
    public const string SchemaFile = "scenario.schema.json";

    public static IReadOnlyList<(string Name, string Job, string? Table)> Templates { get; } =
    [
        ("beam", "The life of a new reinforced beam, in the fewest lines", null),
        ("prestressed", "A pretensioned girder in bending, shear and service", null),
        ("us-beam", "A reinforced beam with input and results in US units", null),
        ("chlorides", "A beam in de-icing salt or by the sea", null),
        ("sweep", "Humidities and loads compared", null),
        ("existing", "The remaining life of a beam that stands; add your surveys to it", null),
        ("repair", "Rival repairs, and which costs least", null),
        ("maintenance", "What to do about a rusting car park, in which year, and for how much", null),
        ("options", "Rival protections for a new beam in the sea, by their life-cycle cost", null),
        ("life365", "A salted slab with no loads, by the model of Life-365", null),
        ("optimum", "The amount of steel that costs least", null),
        ("portfolio", "The ranking of an inventory", "inventory.csv"),
        ("bridge", "A bridge girder under traffic, with its rating", null),
        ("nbi", "The ranking of a US National Bridge Inventory file", "bridges.txt"),
        ("formula", "Your own limit-state formula", null),
    ];

    public static Workbench.Template[] WholeTemplates() =>
        [
            .. Templates.Select(template => new Workbench.Template(
                template.Name,
                template.Job,
                Text($"{template.Name}.yaml"),
                template.Table is { } table ? (table, Text(table)) : null
            )),
        ];

    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string?>("TEMPLATE")
        {
            Description = "Without one, they are listed.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var file = new Option<string>("--out")
        {
            Description = "The file to write; - prints it instead. [default: <TEMPLATE>.yaml]",
            HelpName = "FILE",
        };
        var command = new Command("new", "Write a commented starter scenario.") { name, file };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(name) is not { } wanted)
            {
                terminal.Table(
                    ["Template", "For"],
                    Templates.Select(template => new[] { template.Name, template.Job })
                );
                terminal.Line("Write one with 'servicelife new TEMPLATE'.");
                return ExitCode.Done;
            }

            string[] names = [.. Templates.Select(template => template.Name)];
            if (
                Templates.FirstOrDefault(template => template.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase))
                is not
                ({ } found, _, var table)
            )
            {
                terminal.Errors([
                    $"'{wanted}' is not one of the templates "
                        + $"{string.Join(", ", names)}{Spelling.Suggest(wanted, names)}",
                ]);
                return ExitCode.BadInput;
            }

            Write(found, table, parsed.GetValue(file) ?? $"{found}.yaml", terminal);
            return ExitCode.Done;
        });
        return command;
    }

    /// <summary>servicelife schema.</summary>
    public static Command CreateSchema(Terminal terminal)
    {
        var command = new Command("schema", "Print the JSON Schema of scenarios, which gives completion in editors.");
        command.SetAction(_ => terminal.Output.Write(ScenarioSchema.Text()));
        return command;
    }

    private static void Write(string template, string? table, string path, Terminal terminal)
    {
        if (path == "-")
        {
            terminal.Output.Write(Text($"{template}.yaml"));
            return;
        }

        try
        {
            if (Path.Exists(path))
            {
                throw new OutputException($"{path} exists, and is left as it is; choose another name with --out");
            }

            string folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? "").FullName;
            Save(path, $"# yaml-language-server: $schema={SchemaFile}\n{Text($"{template}.yaml")}");
            string[] companions =
            [
                .. new[] { table, SchemaFile }.OfType<string>().Where(name => !Path.Exists(Path.Combine(folder, name))),
            ];
            foreach (string name in companions)
            {
                Save(Path.Combine(folder, name), name == SchemaFile ? ScenarioSchema.Text() : Text(name));
            }

            terminal.Line(
                $"Wrote {string.Join(" and ", companions.Prepend(path))}. Put in your own figures, then: "
                    + $"servicelife run {path}"
            );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new OutputException($"{path} cannot be written: {error.Message}");
        }
    }

    private static void Save(string path, string text)
    {
        var file = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
        try
        {
            using (file)
            {
                file.Write(System.Text.Encoding.UTF8.GetBytes(text));
            }
        }
        catch (Exception error) when (error is IOException or ArgumentException)
        {
            // What is left would stop the next try, as a file that exists is never overwritten.
            File.Delete(path);
            throw;
        }
    }

    private static string Text(string name)
    {
        using var reader = new StreamReader(EmbeddedFont.Resource(typeof(NewCommand).Assembly, name));
        return reader.ReadToEnd();
    }
}
