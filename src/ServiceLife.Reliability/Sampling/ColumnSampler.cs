using System.Collections.Concurrent;
using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.InteropServices;

namespace ServiceLife.Reliability;

/// <summary>
/// Crude Monte Carlo on a formula of one place and one time. Each variable is a column of samples, and each operation
/// works on whole columns in SIMD lanes. Blocks have a fixed size and their own random numbers, so any thread may do
/// any.
/// </summary>
internal sealed class ColumnSampler(Formula formula, RandomSpace space, ulong seed)
{
    /// <summary>The samples that one stream of random numbers serves.</summary>
    public const int BlockSize = 32 * FormulaColumns.Length;

    private readonly int[] random =
    [
        .. space.WithCorrelated(formula.UsedInputs).Where(v => space.Variables[v].IsRandom),
    ];
    private readonly ConcurrentBag<FormulaColumns> spare = [];

    /// <summary>Null if the limit state is not such a formula.</summary>
    public static ColumnSampler? For(LimitStateFunction function, RandomSpace space, ulong seed) =>
        function is FormulaFunction { ChangesWithTime: false, Parts.Count: 1 } plain
            ? new(plain.Formula, space, seed)
            : null;

    /// <summary>
    /// Of some samples from the start of a block on: how many fail, how many of those have no value, and the inputs of
    /// the first such.
    /// </summary>
    public (long Failed, long Undefined, double[]? FirstUndefined) Count(
        long firstBlock,
        long samples,
        SpareCores cores
    )
    {
        var tallies = new (long Failed, long Undefined, double[]? FirstUndefined)[
            (samples + BlockSize - 1) / BlockSize
        ];
        cores.For(tallies.Length, (_, block) =>
        {
            FormulaColumns columns = spare.TryTake(out FormulaColumns? used)
                ? used
                : new(formula, [.. space.Variables.Select(variable => variable.Distribution.Mean), 1, 0]);
            tallies[block] = CountBlock(
                columns,
                firstBlock + block,
                (int)Math.Min(BlockSize, samples - ((long)block * BlockSize))
            );
            spare.Add(columns);
        });
        return tallies.Aggregate(
            (sum, next) =>
                (sum.Failed + next.Failed, sum.Undefined + next.Undefined, sum.FirstUndefined ?? next.FirstUndefined)
        );
    }

    private static bool AllPositive(ReadOnlySpan<double> margins) =>
        Vector.GreaterThanAll(MemoryMarshal.Cast<double, Vector<double>>(margins)[0], Vector<double>.Zero);

    private (long Failed, long Undefined, double[]? FirstUndefined) CountBlock(
        FormulaColumns columns,
        long block,
        int samples
    )
    {
        var stream = new LaneStream(new RandomStream(seed, RandomPurpose.Estimate, block));
        (long failed, long undefined, double[]? first) = (0, 0, null);
        for (; samples > 0; samples -= FormulaColumns.Length)
        {
            Draw(stream, columns);
            ReadOnlySpan<double> margins = columns.Evaluate();
            for (int start = 0; start < margins.Length; start += Vector<double>.Count)
            {
                for (
                    int i = AllPositive(margins[start..]) ? samples : start;
                    i < Math.Min(samples, start + Vector<double>.Count);
                    i++
                )
                {
                    failed += margins[i] > 0 ? 0 : 1;
                    undefined += double.IsNaN(margins[i]) ? 1 : 0;
                    first ??= double.IsNaN(margins[i]) ? columns.InputsOf(i) : null;
                }
            }
        }

        return (failed, undefined, first);
    }

    private void Draw(LaneStream stream, FormulaColumns columns)
    {
        foreach (int v in random)
        {
            if (GroupOf(v) is not { } group)
            {
                space.Variables[v].Distribution.Draw(stream, columns.Input(v));
            }
            else if (group.Members[0] == v)
            {
                DrawTogether(group, stream, columns);
            }
        }
    }

    private CorrelatedGroup? GroupOf(int variable)
    {
        foreach (CorrelatedGroup group in space.Groups)
        {
            if (group.Members.Contains(variable))
            {
                return group;
            }
        }

        return null;
    }

    private void DrawTogether(CorrelatedGroup group, LaneStream stream, FormulaColumns columns)
    {
        foreach (int v in group.Members)
        {
            stream.FillNormal(columns.Input(v));
        }

        // From the last row of the Cholesky factor up, so that the rows above still hold independent normals.
        for (int row = group.Members.Length - 1; row >= 0; row--)
        {
            Span<double> images = columns.Input(group.Members[row]);
            TensorPrimitives.Multiply(images, group.Factor[row, row], images);
            for (int column = 0; column < row; column++)
            {
                Vectors.Accumulate(images, group.Factor[row, column], columns.Input(group.Members[column]));
            }

            space.Variables[group.Members[row]].Distribution.FromStandardNormals(images);
        }
    }
}
