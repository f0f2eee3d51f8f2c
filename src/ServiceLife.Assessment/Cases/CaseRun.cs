namespace ServiceLife.Assessment;

/// <summary>The work of one case, in short steps. It holds the case's samples and design points between them.</summary>
/// <param name="definition">The case.</param>
/// <param name="spare">
/// Cores that its population and its limit states may borrow; the result does not depend on them.
/// </param>
internal sealed class CaseRun(CaseDefinition definition, SpareCores? spare = null)
{
    private readonly SpareCores cores = spare ?? new(0);

    /// <summary>Complete once the steps have all been taken.</summary>
    public CaseResult Result { get; private set; } = new();

    /// <summary>Does the work as it is enumerated, yielding the share done.</summary>
    public IEnumerable<double> Steps()
    {
        ReliabilityProblem problem = definition.Beam is { } inspected ? WithEvidence(inspected) : definition.Problem;
        var space = new RandomSpace(problem.Variables, problem.Correlations, problem.Stations);
        Result = definition.Beam is { } checkedBeam
            ? Result with
            {
                Warnings = [.. Result.Warnings, .. new HandCheck(checkedBeam, space).Warnings],
            }
            : Result;
        AnalysisOptions options = definition.Options with { Cores = cores };
        LimitStateAnalysis[] analyses = LimitStateAnalysis.Prepare(problem, options);

        // What was learnt about the old beam says nothing of its replacement.
        bool needsFresh = definition.ReplacedAt is not null && !ReferenceEquals(problem, definition.Problem);
        LimitStateAnalysis[] fresh = needsFresh ? LimitStateAnalysis.Prepare(definition.Problem, options) : analyses;
        Dictionary<string, double> passing = definition.Proof?.PassingShares(problem) ?? [];
        for (int i = 0; i < analyses.Length; i++)
        {
            analyses[i].Rework = Rework(
                passing.TryGetValue(problem.LimitStates[i].Name, out double share) ? share : null,
                fresh[i]
            );
        }

        IEnumerable<IEnumerable<double>> parts = analyses.Select(
            (analysis, i) => needsFresh ? fresh[i].Steps().Concat(analysis.Steps()) : analysis.Steps()
        );
        foreach (
            double share in SharedSteps.Of(
                definition is { Beam: { } beam, PopulationSize: > 0 }
                    ? parts.Append(PopulationSteps(beam, space))
                    : parts,
                cores
            )
        )
        {
            yield return share;
        }

        Result = Result with
        {
            LimitStates =
            [
                .. analyses.Select(analysis => Trimmed(analysis.Result, passing.ContainsKey(analysis.Result.Name))),
            ],
        };
    }

    private ReliabilityProblem WithEvidence(RandomBeam beam)
    {
        ReliabilityProblem problem = definition.Problem;
        if (definition.Inspections.Count > 0)
        {
            var updating = new Updating(beam, problem, definition.Inspections, definition.StructureShare);
            (problem, Result) = (
                updating.Problem,
                Result with
                {
                    Inspections = updating.Rows,
                    Warnings = updating.Warnings,
                }
            );
        }

        return definition.Proof?.AppliedTo(problem) ?? problem;
    }

    private Func<Func<int, Estimate>, Func<int, Estimate>> Rework(double? passingShare, LimitStateAnalysis fresh) =>
        curve =>
        {
            Func<int, Estimate> proven = passingShare is { } share
                ? year => ProofLoad.Conditioned(curve(year), share)
                : curve;
            return definition.ReplacedAt is { } age ? Replacement.Curve(age, proven, fresh.At) : proven;
        };

    /// <summary>
    /// Drops what describes a beam that has been replaced, and the remarks on FORM where it does not see the proof
    /// load.
    /// </summary>
    private LimitStateResult Trimmed(LimitStateResult result, bool isProven) =>
        result with
        {
            Sensitivities = [.. result.Sensitivities.Where(row => !(row.Year > definition.ReplacedAt))],
            Warnings =
            [
                .. result.Warnings.Where(text => !(isProven && text.StartsWith("FORM", StringComparison.Ordinal))),
            ],
        };

    private IEnumerable<double> PopulationSteps(RandomBeam beam, RandomSpace space)
    {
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
            Result = Result with
            {
                Warnings = [.. Result.Warnings, $"there are no stochastic finite-element moments: {error.Message}"],
            };
        }

        BeamLoad imposed = beam.Beam.Loads[0];
        double scale = beam.Variables[imposed.Value.Index].Scale;
        Result = Result with
        {
            Histories = [.. population.Histories.Where(row => !(row.Year > definition.ReplacedAt))],
            Resistance =
            [
                .. population
                    .Resistances.Select(
                        (sampled, epoch) =>
                            new ResistanceRow(
                                beam.Epochs[epoch],
                                imposed.Points.Count > 0 ? "kN" : "kN/m",
                                perturbed?[epoch].Mean / scale,
                                perturbed?[epoch].Sd / scale,
                                sampled.Mean / scale,
                                sampled.Sd / scale
                            )
                    )
                    .Where(row => !(row.Year > definition.ReplacedAt)),
            ],
        };
    }
}
