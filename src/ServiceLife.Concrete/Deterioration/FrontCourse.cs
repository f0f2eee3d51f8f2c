namespace ServiceLife.Concrete;

/// <summary>
/// A front at each node of one life. Stations share it unless something that drives it varies along the beam.
/// </summary>
internal sealed class FrontCourse(Exposure exposure, BeamInputs inputs, TimeGrid grid)
{
    private readonly IngressFront front = exposure.CreateFront(inputs);
    private readonly bool changes = exposure.Ingress.Inputs.Any(inputs.VariesInTime);
    private int life = -1;

    /// <summary>The last node of the original cover.</summary>
    public int Replaced { get; } = exposure.Repairs.CoverReplacedAt is { } age ? grid.At(age).Node : int.MaxValue;

    public double[] Depths { get; } = new double[grid.Count];

    /// <inheritdoc cref="IngressFront.Spread"/>
    public double[] Spreads { get; } = new double[grid.Count];

    /// <inheritdoc cref="IngressFront.Clock"/>
    public double[] Clocks { get; } = new double[grid.Count];

    /// <inheritdoc cref="IngressFront.Origin"/>
    public double Origin => front.Origin;

    /// <summary>Does nothing if it has been run for the life of that number.</summary>
    public void Run(int number, int station, int lastNode)
    {
        if (life == number)
        {
            return;
        }

        inputs.MoveTo(station, 0);
        front.Begin();
        for (int node = 1; node <= lastNode; node++)
        {
            if (changes)
            {
                inputs.MoveTo(station, grid.Years[node]);
            }

            Depths[node] = Math.Max(node - 1 == Replaced ? 0 : Depths[node - 1], front.AdvanceTo(grid.Years[node]));
            (Spreads[node], Clocks[node]) = (front.Spread, front.Clock);
        }

        life = number;
    }
}
