namespace ServiceLife.Assessment;

/// <summary>The work of one case, in short steps. It holds the case's samples and design points between them.</summary>
internal sealed class CaseRun(CaseDefinition definition)
{
    /// <summary>The share of a beam's progress that its population takes.</summary>
    private const double PopulationShare = 0.25;

    /// <summary>Complete once the steps have all been taken.</summary>
    public CaseResult Result { get; private set; } = new(definition.Id);

    /// <summary>Does the work as it is enumerated, yielding the share done.</summary>
    public IEnumerable<double> Steps()
    {
        LimitStateAnalysis[] analyses = LimitStateAnalysis.Prepare(definition.Problem, definition.Options);
        double start = definition.Beam is null ? 0 : PopulationShare;
        foreach (double share in definition.Beam is { } beam ? PopulationSteps(beam) : [])
        {
            yield return start * share;
        }

        for (int i = 0; i < analyses.Length; i++)
        {
            foreach (double share in analyses[i].Steps())
            {
                yield return start + ((1 - start) * (i + share) / analyses.Length);
            }
        }

        Result = Result with { LimitStates = [.. analyses.Select(analysis => analysis.Result)] };
    }

    private IEnumerable<double> PopulationSteps(RandomBeam beam)
    {
        ReliabilityProblem problem = definition.Problem;
        var space = new RandomSpace(problem.Variables, problem.Correlations, problem.Stations);
        Result = Result with { Warnings = new HandCheck(beam, space).Warnings };
        var population = new Population(beam, space, definition.PopulationSize, definition.Options.Seed);
        foreach (double share in population.Steps())
        {
            yield return share;
        }

        (double Mean, double Sd)[]? perturbed = null;
        try
        {
            perturbed = new StochasticFiniteElements(beam, space).Compute();
        }
        catch (ArithmeticException error)
        {
            Result = Result with { Warnings = [.. Result.Warnings, $"there are no stochastic finite-element moments: {error.Message}"] };
        }

        BeamLoad imposed = beam.Beam.Loads[0];
        double scale = beam.Variables[imposed.Value.Index].Scale;
        Result = Result with
        {
            Histories = [.. population.Histories],
            Resistance =
            [
                .. population.Resistances.Select((sampled, epoch) => new ResistanceRow(
                    beam.Epochs[epoch],
                    imposed.Points.Count > 0 ? "kN" : "kN/m",
                    perturbed?[epoch].Mean / scale,
                    perturbed?[epoch].Sd / scale,
                    sampled.Mean / scale,
                    sampled.Sd / scale)),
            ],
        };
    }
}
