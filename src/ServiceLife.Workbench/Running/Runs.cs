namespace ServiceLife.Workbench;

/// <summary>One line of the answer to a run.</summary>
/// <param name="Stage">"progress", "rough" or "final".</param>
internal sealed record RunNews(string Stage)
{
    public double Share { get; init; }

    public string? Html { get; init; }

    /// <summary>Of the case that the answer is about.</summary>
    public string? Drawing { get; init; }

    public bool IsPinLost { get; init; }

    /// <summary>Names the final results, to pin or to download.</summary>
    public int? Run { get; init; }
}

/// <summary>Runs scenarios as the command does, after a quick look at them, and keeps the reports that pages show.</summary>
internal sealed class Runs
{
    /// <summary>Each tab keeps its last report and its pin. Beyond this many, those that were used longest ago go.</summary>
    private const int MostKept = 40;

    /// <summary>About the design points, so many lives give Pf to about a fifth.</summary>
    private const int RoughLives = 192;

    private const int MostRoughCases = 8;

    // The last that was used comes last.
    private readonly List<(int Id, string Tab, Report Report)> kept = [];
    private int lastId;

    /// <summary>Null if it is no longer kept.</summary>
    public Report? Find(int? id)
    {
        lock (kept)
        {
            int index = kept.FindIndex(each => each.Id == id);
            if (index < 0)
            {
                return null;
            }

            kept.Add(kept[index]);
            kept.RemoveAt(index);
            return kept[^1].Report;
        }
    }

    /// <param name="scenario">As it was read.</param>
    /// <param name="tab">Names the page that asks.</param>
    /// <param name="pin">The run to show beside it.</param>
    /// <param name="tell">Takes the news, from any thread.</param>
    /// <param name="cancellation">Ends it.</param>
    public async Task ComputeAsync(
        Scenario scenario,
        string tab,
        int? pin,
        Action<RunNews> tell,
        CancellationToken cancellation
    )
    {
        Report? pinned = Find(pin);
        var settings = new SessionSettings(Environment.ProcessorCount);
        if (
            scenario is
            {
                Source: { Portfolio: null, Design: null },
                Cases: [{ Beam: not null }, ..] and { Count: <= MostRoughCases }
            }
        )
        {
            Report rough = await ScenarioRun
                .ComputeAsync(scenario, settings with { Read = Roughly }, _ => { }, cancellation)
                .ConfigureAwait(false);
            if (rough.Failures.Count == 0)
            {
                tell(new("rough") { Html = AnswerView.Rough(rough, pinned) });
            }
        }

        Report report = await ScenarioRun
            .ComputeAsync(scenario, settings, share => tell(new("progress") { Share = share }), cancellation)
            .ConfigureAwait(false);
        tell(
            new("final")
            {
                Html = AnswerView.Final(report, pinned),
                Drawing = report.Study is { } study
                    ? AnswerView.Drawing(report.Scenario, study.Verdict.Case.Definition)
                    : null,
                Run = Keep(report, tab, pin),
                IsPinLost = pin is not null && pinned is null,
            }
        );
    }

    /// <summary>Only Pf, from few lives.</summary>
    private static CaseDefinition Roughly(byte[] order)
    {
        CaseDefinition whole = CaseOrder.Read(order);
        return whole with
        {
            PopulationSize = 0,
            Rating = null,
            Options = whole.Options with { MaxSamples = RoughLives, WantsSensitivities = false },
        };
    }

    private int Keep(Report report, string tab, int? pin)
    {
        lock (kept)
        {
            kept.RemoveAll(each => each.Tab == tab && each.Id != pin);
            kept.Add((++lastId, tab, report));
            kept.RemoveRange(0, Math.Max(0, kept.Count - MostKept));
            return lastId;
        }
    }
}
