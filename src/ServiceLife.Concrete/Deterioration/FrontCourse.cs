namespace ServiceLife.Concrete;

/// <summary>
/// How far diffusion has got at each node of one life. Stations share it if they differ only in how salty they are.
/// </summary>
internal sealed class FrontPace(int nodes)
{
    /// <summary>The number of the life that it is of.</summary>
    public int Life { get; set; } = -1;

    /// <inheritdoc cref="IngressFront.Spread"/>
    public double[] Spreads { get; } = new double[nodes];

    /// <inheritdoc cref="IngressFront.Clock"/>
    public double[] Clocks { get; } = new double[nodes];
}

/// <summary>
/// A front at each node of one life. Stations share it unless something that drives it varies along the beam.
/// </summary>
internal sealed class FrontCourse(Exposure exposure, BeamInputs inputs, TimeGrid grid, FrontPace pace)
{
    private readonly IngressFront front = exposure.CreateFront(inputs);
    private readonly bool changes = exposure.Ingress.Inputs.Any(inputs.VariesInTime);
    private int life = -1;

    /// <summary>The last node of the original cover.</summary>
    public int Replaced { get; } = exposure.Repairs.CoverReplacedAt is { } age ? grid.At(age).Node : int.MaxValue;

    public double[] Depths { get; } = new double[grid.Count];

    public FrontPace Pace => pace;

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
        bool hasPace = pace.Life == number && !changes;
        double reached = 0;
        for (int node = 1; node <= lastNode; node++)
        {
            double depth = hasPace ? DepthByPace(node) : Advance(station, node);
            Depths[node] = reached = Math.Max(node - 1 == Replaced ? 0 : reached, depth);
        }

        (life, pace.Life) = (number, number);
    }

    private double DepthByPace(int node) => pace.Clocks[node] > 0 ? front.DepthAt(pace.Spreads[node]) : 0;

    private double Advance(int station, int node)
    {
        if (changes)
        {
            inputs.MoveTo(station, grid.Years[node]);
        }

        double depth = front.AdvanceTo(grid.Years[node]);
        (pace.Spreads[node], pace.Clocks[node]) = (front.Spread, front.Clock);
        return depth;
    }
}
