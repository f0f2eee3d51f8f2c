using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;
using Correlation = ServiceLife.Reliability.Correlation;

namespace ServiceLife.Assessment;

/// <summary>
/// Bayesian updating of a beam's variables from inspections. The result is an ordinary problem, so no sample carries a
/// weight for them.
/// </summary>
internal sealed class Updating
{
    /// <summary>The prior scatter from place to place counts as this many readings.</summary>
    private const double PriorReadings = 4;

    private const double SurprisingScore = 3;
    private const double SurprisingChance = 0.01;

    private readonly RandomBeam beam;
    private readonly RandomSpace space;
    private readonly int[] variables;
    private readonly SampledInputs inputs;
    private readonly BeamLife life;
    private readonly Belief belief;
    private readonly double[] images;

    /// <exception cref="ArithmeticException">The model cannot explain an inspection.</exception>
    public Updating(
        RandomBeam beam,
        ReliabilityProblem prior,
        IReadOnlyList<Inspection> inspections,
        double structureShare
    )
    {
        this.beam = beam;
        space = new RandomSpace(prior.Variables, prior.Correlations, prior.Stations);
        variables = [.. inspections.SelectMany(inspection => RandomInputs(inspection, prior)).Distinct().Order()];
        inputs = new SampledInputs(beam, space, variables.Select(v => new Input(v)));
        (life, belief, images) = (
            new BeamLife(beam.Beam, inputs, beam.Grid),
            new Belief(variables.Length, structureShare),
            new double[space.Dimension]
        );

        Spread[] before = [.. inspections.Select(Predict)];
        foreach (Inspection inspection in inspections)
        {
            try
            {
                Learn(inspection, prior);
            }
            catch (ArithmeticException error)
            {
                throw new ArithmeticException($"inspection {inspection.Name}: {error.Message}", error);
            }
        }

        Rows =
        [
            .. inspections.Zip(before, (inspection, then) =>
                new InspectionRow(
                    inspection.Name,
                    inspection.Of.Quantity,
                    inspection.Of.Unit,
                    inspection.Age,
                    inspection.Places,
                    inspection.Readings is { } readings ? Spread.Of(readings) : new(100, double.NaN),
                    then,
                    Predict(inspection)
                )
            ),
        ];
        Warnings.AddRange(
            Rows.Where((row, i) => inspections[i].Readings is not null && IsUnmatched(row))
                .Select(row =>
                    $"inspection {row.Name}: after all updates the model's mean is {row.After.Mean:G3} "
                    + $"{row.Unit}, against {row.Measured.Mean:G3} measured"
                )
        );
        Warnings.AddRange(
            Rows.Where(row => row.Places > PriorReadings && row.After.Sd < 0.6 * row.Measured.Sd)
                .Select(row =>
                    $"inspection {row.Name}: the readings scatter more (sd {row.Measured.Sd:G3}) than the updated "
                    + $"model ({row.After.Sd:G3}), so Pf may be too low"
                )
        );
        Problem = Posterior(prior);
    }

    public ReliabilityProblem Problem { get; }

    public IReadOnlyList<InspectionRow> Rows { get; }

    public List<string> Warnings { get; } = [];

    /// <summary>The variables that an inspection can teach something about.</summary>
    public static int[] RandomInputs(Inspection inspection, ReliabilityProblem problem) =>
        [.. RandomBeam.Indices(inspection.Of.Inputs).Where(v => problem.Variables[v].IsRandom)];

    private static bool IsUnmatched(InspectionRow row) =>
        Math.Abs(row.After.Mean - row.Measured.Mean)
        > (0.1 * row.Measured.Mean) + (3 * row.After.Sd / Math.Sqrt(row.Places));

    private void Learn(Inspection inspection, ReliabilityProblem prior)
    {
        var curve = new ResponseCurve(
            belief,
            [.. RandomInputs(inspection, prior).Select(v => Array.IndexOf(variables, v))],
            z => Measure(inspection, z)
        );
        if (inspection.Readings is { } readings)
        {
            LearnReadings(inspection.Name, curve, readings);
        }
        else
        {
            LearnAllPositive(inspection.Name, curve, inspection.Places);
        }
    }

    /// <summary>
    /// The conjugate normal update of the structure's mean score, with the local variance pooled from prior and
    /// readings.
    /// </summary>
    private void LearnReadings(string name, ResponseCurve curve, double[] readings)
    {
        (double between, double within) = belief.Variances(curve.Direction);
        (double mean, double sd) = readings.MeanStandardDeviation();
        int count = readings.Length;
        double squares = count > 1 ? (count - 1) * Math.Pow(curve.SpreadFor(mean, sd), 2) : 0;
        double local = ((PriorReadings * within) + squares) / (PriorReadings + count - 1);
        double score = curve.ScoreFor(mean, Math.Sqrt(local))
            ?? throw new ArithmeticException(
                $"the model cannot give a mean of {mean:G3}; check the unit, or widen the scatter of its inputs"
            );

        double ofMean = between + (local / count);
        if (Math.Abs(score) > SurprisingScore * Math.Sqrt(ofMean))
        {
            Warnings.Add(
                $"inspection {name}: data and model disagree; the mean reading of {mean:G3} is "
                    + $"{Math.Abs(score) / Math.Sqrt(ofMean):0.0} sd from what was expected"
            );
        }

        belief.Revise(curve.Direction, between / ofMean * score, between * local / count / ofMean, local);
    }

    /// <summary>
    /// The posterior of the structure's mean score is found by quadrature, and replaced by a normal one with its
    /// moments.
    /// </summary>
    private void LearnAllPositive(string name, ResponseCurve curve, int places)
    {
        (double between, double within) = belief.Variances(curve.Direction);
        double Moment(int order) =>
            ResponseCurve.Over(0, Math.Sqrt(between), score =>
                Math.Pow(score, order) * Math.Pow(curve.PositiveShare(score, Math.Sqrt(within)), places)
            );
        double chance = Moment(0);
        if (!(chance > 1e-7))
        {
            throw new ArithmeticException(
                "the model says that corrosion must have been seen; give readings of cover and ingress before it"
            );
        }

        if (chance < SurprisingChance)
        {
            Warnings.Add(
                $"inspection {name}: data and model disagree; the chance of seeing no corrosion was {100 * chance:G2} %"
            );
        }

        double mean = Moment(1) / chance;
        belief.Revise(curve.Direction, mean, (Moment(2) / chance) - (mean * mean), within);
    }

    private double Measure(Inspection inspection, Vector<double> z)
    {
        for (int i = 0; i < variables.Length; i++)
        {
            images.AsSpan(space.Offset(variables[i]), space.Width(variables[i])).Fill(z[i]);
        }

        inputs.Realise(images);
        int node = inspection.Age == 0 ? 0 : beam.Grid.At(inspection.Age).Node;
        life.Begin(Math.Max(1, node));
        SectionLife section = life.Cast(beam.Beam.Mesh.Midspan);
        section.Visit(node);
        return inspection.Of.Read(section, node);
    }

    private Spread Predict(Inspection inspection)
    {
        double[] values = [.. belief.Sample(2000, belief.Covariance).Select(z => Measure(inspection, z))];
        return inspection.Readings is null
            ? new(100.0 * values.Count(value => value > 0) / values.Length, double.NaN)
            : Spread.Of(values);
    }

    private ReliabilityProblem Posterior(ReliabilityProblem prior)
    {
        Matrix<double> covariance = belief.Covariance;
        RandomVariable Updated(RandomVariable variable, int i) =>
            i < 0
                ? variable
                : variable with
                {
                    Distribution = UpdatedDistribution.Of(
                        variable.Distribution,
                        belief.Mean[i],
                        Math.Sqrt(covariance[i, i])
                    ),
                    Nominal = variable.Nominal ?? variable.Distribution.Mean,
                    CommonShare = variable.CommonShare > 0 ? Math.Clamp(belief.CommonShare(i), 1e-6, 1) : 0,
                };
        IEnumerable<Correlation> links =
            from i in Enumerable.Range(0, variables.Length)
            from j in Enumerable.Range(0, i)
            let coefficient = covariance[i, j] / Math.Sqrt(covariance[i, i] * covariance[j, j])
            select new Correlation(prior.Variables[variables[i]].Name, prior.Variables[variables[j]].Name, coefficient)
            {
                IsOfImages = true,
            };
        return prior with
        {
            Variables = [.. prior.Variables.Select((variable, v) => Updated(variable, Array.IndexOf(variables, v)))],
            Correlations = [.. prior.Correlations, .. links],
        };
    }
}
