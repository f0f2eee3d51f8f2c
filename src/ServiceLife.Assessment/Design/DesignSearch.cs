namespace ServiceLife.Assessment;

internal enum DesignGoal
{
    MeetTargets,
    LeastCost,
}

/// <summary>
/// Chooses the points of a lattice at which to compute cases. It is written by hand because each value is a whole case:
/// several must be asked for at once, some parameters are whole numbers, and an unsafe design has no cost at all.
/// </summary>
/// <param name="goal">What is sought.</param>
/// <param name="last">For each parameter, the highest index.</param>
internal sealed class DesignSearch(DesignGoal goal, int[] last)
{
    private readonly List<(int[] Point, double? Cost)> tried = [];

    /// <summary>
    /// Takes a result: its cost, which is infinite for a design that is not acceptable, and null if that is not known.
    /// </summary>
    public void Record(int[] point, double? cost) => tried.Add((point, cost));

    /// <summary>Each round's points must be recorded before the next is asked for.</summary>
    public IEnumerable<int[][]> Rounds()
    {
        int divisions = last.Length > 2 ? 2 : 4;
        yield return Untried(last.Select(top => Enumerable.Range(0, divisions + 1).Select(i => top * i / divisions)));
        foreach (int[][] round in goal == DesignGoal.MeetTargets ? Bisect() : Descend(divisions))
        {
            yield return round;
        }
    }

    /// <summary>Halves each gap in which the verdict changes, so that it works round a value that has none.</summary>
    private IEnumerable<int[][]> Bisect()
    {
        while (true)
        {
            (int At, bool? Meets)[] sorted =
            [
                .. tried
                    .Select(entry => (entry.Point[0], entry.Cost is { } cost ? double.IsFinite(cost) : (bool?)null))
                    .Order(),
            ];
            TargetChoice choice = TargetChoice.Among([.. sorted.Select(entry => entry.Meets)]);
            (int At, bool? Meets)[] open =
                choice.Good < 0
                    ? sorted
                    : sorted[Math.Min(choice.Good, choice.Bad)..(Math.Max(choice.Good, choice.Bad) + 1)];
            int[][] middles = Untried([
                open.Zip(open[1..])
                    .Where(gap => gap.First.Meets != gap.Second.Meets)
                    .Select(gap => (gap.First.At + gap.Second.At) / 2),
            ]);
            if (middles.Length == 0)
            {
                yield break;
            }

            yield return middles;
        }
    }

    /// <summary>
    /// A pattern search. It looks along the diagonals too, so that it can follow a valley or a safety floor.
    /// </summary>
    private IEnumerable<int[][]> Descend(int divisions)
    {
        int[] steps = [.. last.Select(top => Math.Max(1, top / divisions / 2))];
        while (tried.MinBy(entry => entry.Cost ?? double.PositiveInfinity) is { Cost: < double.PositiveInfinity } best)
        {
            int[][] around = Untried(
                last.Select(
                    (top, axis) =>
                        Enumerable
                            .Range(-1, 3)
                            .Select(sign => Math.Clamp(best.Point[axis] + (sign * steps[axis]), 0, top))
                )
            );
            if (around.Length > 0)
            {
                yield return around;
            }
            else if (steps.Any(step => step > 1))
            {
                steps = [.. steps.Select(step => (step + 1) / 2)];
            }
            else
            {
                yield break;
            }
        }
    }

    private int[][] Untried(IEnumerable<IEnumerable<int>> axes) =>
        [
            .. Lattice
                .Points(axes)
                .DistinctBy(point => string.Join(',', point))
                .Where(point => !tried.Any(entry => entry.Point.SequenceEqual(point))),
        ];
}
