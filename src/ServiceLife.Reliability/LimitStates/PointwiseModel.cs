namespace ServiceLife.Reliability;

/// <summary>
/// A margin that depends only on the variables' values at one place and time. Its inputs are those, then t and
/// position.
/// </summary>
internal sealed class PointwiseModel : LimitStateModel
{
    private readonly RandomSpace space;
    private readonly Func<double[], double> margin;
    private readonly int[] lifelong;
    private readonly int[] trending;
    private readonly int[] loadsUsed;
    private readonly double[][] initial;
    private readonly double[][] inputs;
    private int firstStation;
    private int lastStation;
    private int lastEvaluated;

    public PointwiseModel(RandomSpace space, IReadOnlyList<LimitStatePart> parts, Func<double[], double> margin)
    {
        (this.space, this.margin) = (space, margin);
        loadsUsed = [.. parts[0].Variables.Where(v => space.Variables[v].IsLoad)];
        lifelong = [.. parts[0].Variables.Except(loadsUsed)];
        trending = [.. lifelong.Where(v => space.Variables[v].Trend is not null)];
        initial = [.. parts.Select(_ => new double[space.Variables.Length])];
        inputs = [.. parts.Select(part => (double[])[.. initial[0], 0, space.Stations[part.Station]])];
    }

    public Formula? Formula { get; init; }

    public override void Realise(ReadOnlySpan<double> z, int part, int lastYear)
    {
        (firstStation, lastStation) = part == LimitStateFunction.AllParts ? (0, inputs.Length - 1) : (part, part);
        for (int station = firstStation; station <= lastStation; station++)
        {
            double[] drawn = initial[station];
            double[] values = inputs[station];
            foreach (int v in lifelong)
            {
                values[v] = drawn[v] = space.Value(v, z, station);
            }
        }
    }

    public override double Margin(int year, ReadOnlySpan<double> loads)
    {
        double least = double.PositiveInfinity;
        for (int station = firstStation; station <= lastStation && !double.IsNaN(least); station++)
        {
            least = Math.Min(least, margin(InputsAt(station, year, loads)));
        }

        return least;
    }

    public override SafeRange SafeRange(int year, Span<double> loads, int load)
    {
        Distribution distribution = space.Variables[load].Distribution;
        double step = distribution.IsConstant ? 1 : distribution.StandardDeviation;
        loads[load] = distribution.Mean;
        SafeRange range = Reliability.SafeRange.Everything;
        for (int station = firstStation; station <= lastStation && !range.IsUndefined; station++)
        {
            double[] values = InputsAt(station, year, loads);
            double atMean = margin(values);
            values[load] = distribution.Mean + step;
            range = range.Intersect(
                Reliability.SafeRange.OfLine(atMean, (margin(values) - atMean) / step, distribution.Mean)
            );
        }

        return range;
    }

    /// <summary>
    /// Another formula of the same inputs in a year, at the place and under the loads of the last margin.
    /// </summary>
    public double Evaluate(Formula other, int year) =>
        other.Evaluate(InputsAt(lastEvaluated, year, inputs[lastEvaluated]));

    public override bool TryGradient(Span<double> byVariable)
    {
        Formula?.Gradient(inputs[lastEvaluated], byVariable);
        return Formula is not null;
    }

    public override string ExplainUndefined() => ExplainUndefined(inputs[lastEvaluated]);

    public string ExplainUndefined(double[] values)
    {
        int[] shown = [.. lifelong.Concat(loadsUsed).Where(v => space.Variables[v].IsRandom)];
        string where = string.Join(
            ", ",
            shown.Take(8).Select(v => FormattableString.Invariant($"{space.Variables[v].Name} = {values[v]:G4}"))
        );
        return (Formula?.ExplainUndefined(values) ?? base.ExplainUndefined())
            + (shown.Length == 0 ? "" : $" at {where}{(shown.Length > 8 ? ", ..." : "")}");
    }

    private double[] InputsAt(int station, int year, ReadOnlySpan<double> loads)
    {
        double[] values = inputs[lastEvaluated = station];
        values[^2] = year;
        foreach (int v in trending)
        {
            values[v] = space.Variables[v].At(initial[station][v], year);
        }

        foreach (int v in loadsUsed)
        {
            values[v] = loads[v];
        }

        return values;
    }
}
