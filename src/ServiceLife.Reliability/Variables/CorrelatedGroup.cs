namespace ServiceLife.Reliability;

/// <summary>Variables that correlations link, with the Cholesky factor of their normal images.</summary>
internal sealed record CorrelatedGroup(int[] Members, double[,] Factor)
{
    /// <summary>
    /// How many members take one value along the member. They come first, so that only fields mix with fields.
    /// </summary>
    public int Uniform { get; private init; }

    public static CorrelatedGroup[] Find(
        IReadOnlyList<RandomVariable> variables,
        IReadOnlyList<Correlation> correlations
    )
    {
        var index = variables.Select((variable, i) => (variable.Name, i)).ToDictionary();
        Validate(variables, correlations, index);
        var links = correlations
            .Where(pair =>
                pair.Coefficient != 0 && variables[index[pair.First]].IsRandom && variables[index[pair.Second]].IsRandom
            )
            .ToList();
        int[] label = [.. Enumerable.Range(0, variables.Count)];
        foreach (Correlation pair in links)
        {
            RequireAlike(variables[index[pair.First]], variables[index[pair.Second]], pair.IsOfImages);
            label.AsSpan().Replace(label[index[pair.Second]], label[index[pair.First]]);
        }

        return
        [
            .. links
                .GroupBy(pair => label[index[pair.First]])
                .Select(group =>
                {
                    int[] members =
                    [
                        .. Enumerable
                            .Range(0, variables.Count)
                            .Where(i => label[i] == group.Key)
                            .OrderBy(i => variables[i].IsField),
                    ];
                    return new CorrelatedGroup(members, Nataf.Factor([.. members.Select(i => variables[i])], group))
                    {
                        Uniform = members.Count(i => !variables[i].IsField),
                    };
                }),
        ];
    }

    /// <summary>
    /// Turns the members' independent normals into correlated ones, in place. Member m is at offsets[m] + shift.
    /// </summary>
    public void Correlate(Span<double> values, ReadOnlySpan<int> offsets, int shift)
    {
        for (int row = Members.Length - 1; row > 0; row--)
        {
            double sum = 0;
            for (int column = 0; column <= row; column++)
            {
                sum += Factor[row, column] * values[offsets[Members[column]] + shift];
            }

            values[offsets[Members[row]] + shift] = sum;
        }
    }

    /// <summary>
    /// Turns a gradient with respect to the correlated normals into one with respect to the independent ones.
    /// </summary>
    public void ToIndependentGradient(Span<double> gradient, ReadOnlySpan<int> offsets)
    {
        for (int column = 0; column < Members.Length; column++)
        {
            double sum = 0;
            for (int row = column; row < Members.Length; row++)
            {
                sum += Factor[row, column] * gradient[offsets[Members[row]]];
            }

            gradient[offsets[Members[column]]] = sum;
        }
    }

    /// <summary>The inverse of <see cref="ToIndependentGradient"/>.</summary>
    public void ToCorrelatedGradient(Span<double> gradient, ReadOnlySpan<int> offsets, int shift)
    {
        for (int column = Members.Length - 1; column >= 0; column--)
        {
            double rest = gradient[offsets[Members[column]] + shift];
            for (int row = column + 1; row < Members.Length; row++)
            {
                rest -= Factor[row, column] * gradient[offsets[Members[row]] + shift];
            }

            gradient[offsets[Members[column]] + shift] = rest / Factor[column, column];
        }
    }

    /// <summary>As <see cref="Correlate"/>, for members of which some are fields. It holds at each station.</summary>
    public void CorrelateAlong(Span<double> values, ReadOnlySpan<int> offsets, int stations)
    {
        for (int row = Members.Length - 1; row > 0; row--)
        {
            for (int station = 0; station < (row < Uniform ? 1 : stations); station++)
            {
                double sum = 0;
                for (int column = 0; column <= row; column++)
                {
                    sum += Factor[row, column] * values[offsets[Members[column]] + (column < Uniform ? 0 : station)];
                }

                values[offsets[Members[row]] + station] = sum;
            }
        }
    }

    /// <summary>The inverse of <see cref="Correlate"/>.</summary>
    public void Decorrelate(Span<double> values, ReadOnlySpan<int> offsets)
    {
        for (int row = 0; row < Members.Length; row++)
        {
            double rest = values[offsets[Members[row]]];
            for (int column = 0; column < row; column++)
            {
                rest -= Factor[row, column] * values[offsets[Members[column]]];
            }

            values[offsets[Members[row]]] = rest / Factor[row, row];
        }
    }

    private static void Validate(
        IReadOnlyList<RandomVariable> variables,
        IReadOnlyList<Correlation> correlations,
        Dictionary<string, int> index
    )
    {
        HashSet<(int, int)> seen = [];
        foreach (Correlation pair in correlations)
        {
            if (new[] { pair.First, pair.Second }.FirstOrDefault(name => !index.ContainsKey(name)) is { } unknown)
            {
                throw Refusal(
                    $"'{unknown}' is not a variable{Spelling.Suggest(unknown, variables.Select(variable => variable.Name))}"
                );
            }

            (int i, int j) = (index[pair.First], index[pair.Second]);
            if (i == j || !seen.Add((Math.Min(i, j), Math.Max(i, j))))
            {
                throw Refusal(
                    i == j ? $"{pair.First} is paired with itself" : $"{pair.First} and {pair.Second} are listed twice"
                );
            }

            if (!(Math.Abs(pair.Coefficient) < 1))
            {
                throw Refusal(
                    $"the correlation of {pair.First} and {pair.Second} must be above -1 and below 1; for ±1, use "
                        + $"one variable"
                );
            }
        }
    }

    private static void RequireAlike(RandomVariable first, RandomVariable second, bool isLearnt)
    {
        if (first.Renewal != second.Renewal || first.Renewal is { Kind: not RenewalKind.Blocks })
        {
            throw Refusal(
                $"{first.Name} and {second.Name} can be correlated only if neither renews, or both renew in the "
                    + $"same blocks of years"
            );
        }

        // A field with a common part can share that part with anything.
        bool sharesCommonPart = isLearnt || first.CommonShare > 0 || second.CommonShare > 0;
        if (first.CorrelationLength != second.CorrelationLength && !sharesCommonPart)
        {
            throw Refusal(
                $"{first.Name} and {second.Name} can be correlated only if neither is a field, or both have the "
                    + $"same correlation length"
            );
        }
    }

    private static ProblemException Refusal(string message) => new(ProblemPart.Correlations, message);
}
