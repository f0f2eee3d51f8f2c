namespace ServiceLife.Concrete;

/// <summary>What the finite elements need to know of a beam at one time. Forces are nodal and downward, in N.</summary>
internal sealed class BeamState(BeamMesh mesh)
{
    public BeamMesh Mesh => mesh;

    public double Length { get; set; }

    public ISectionResponse[] Sections { get; } = new ISectionResponse[mesh.Count];

    public double[] FixedForces { get; } = new double[mesh.Count];

    /// <summary>For a load factor of 1.</summary>
    public double[] RisingForces { get; } = new double[mesh.Count];
}

/// <summary>
/// Mixed beam elements: deflection and moment are both nodal unknowns, linear along each element, and the curvature
/// follows from each node's section. Nodal moments are then in exact equilibrium, however far the sections have
/// yielded.
/// </summary>
internal sealed class BeamElements
{
    private const int MaxIterations = 400;
    private const double Tolerance = 1e-9;

    private readonly BeamMesh mesh;
    private readonly BandedMatrix tangent;

    // Deflection and moment of node j are at 2j and 2j + 1; its equilibrium and compatibility equations likewise.
    private readonly double[] unknowns;
    private readonly double[] residual;
    private readonly double[] perLoadFactor;
    private readonly double[] curvatures;
    private readonly double[] flexibilities;
    private double[] residualAtCollapse = [];
    private double shortfallAtCollapse;

    public BeamElements(BeamMesh mesh)
    {
        this.mesh = mesh;
        tangent = new BandedMatrix(2 * mesh.Count, 3);
        (unknowns, residual, perLoadFactor) = (
            new double[2 * mesh.Count],
            new double[2 * mesh.Count],
            new double[2 * mesh.Count]
        );
        (curvatures, flexibilities) = (new double[mesh.Count], new double[mesh.Count]);
    }

    public double LoadFactor { get; private set; }

    /// <summary>The node that reached its capacity in the last collapse.</summary>
    public int CriticalStation { get; private set; }

    public double Deflection(int station) => unknowns[2 * station];

    public double Moment(int station) => unknowns[(2 * station) + 1];

    /// <summary>Finds equilibrium under a given load factor.</summary>
    /// <exception cref="ArithmeticException">The iteration did not converge.</exception>
    public void Load(BeamState state, double loadFactor)
    {
        LoadFactor = loadFactor;
        Iterate(state, toCollapse: false, fromLast: true);
    }

    /// <summary>
    /// The load factor at which the first section crushes or ruptures. It is an unknown, in place of that section's
    /// moment.
    /// </summary>
    /// <exception cref="ArithmeticException">The iteration did not converge.</exception>
    public double Collapse(BeamState state, bool fromLast = false)
    {
        if (!fromLast)
        {
            Array.Clear(unknowns);
            LoadFactor = 0;
        }

        Iterate(state, toCollapse: true, fromLast);
        return LoadFactor;
    }

    /// <summary>Factorises the tangent at the collapse just found, for <see cref="CollapseChange"/>.</summary>
    public void Linearise(BeamState state)
    {
        Assemble(state);
        Factorise(state);
        residualAtCollapse = [.. residual];
        shortfallAtCollapse = Shortfall(state, CriticalStation);
    }

    /// <summary>
    /// The first-order change of the collapse load factor for a slightly different beam: −K⁻¹ ΔR with the unknowns
    /// held, where the critical section stays at its own capacity. It costs one back-substitution.
    /// </summary>
    public double CollapseChange(BeamState perturbed)
    {
        Assemble(perturbed);
        for (int i = 0; i < residual.Length; i++)
        {
            residual[i] -= residualAtCollapse[i];
        }

        tangent.Solve(residual);
        int critical = (2 * CriticalStation) + 1;
        return (Shortfall(perturbed, CriticalStation) - shortfallAtCollapse + residual[critical])
            / perLoadFactor[critical];
    }

    /// <summary>How far a node's moment is from the capacity that a rising load drives it towards.</summary>
    private double Shortfall(BeamState state, int station) =>
        (
            perLoadFactor[(2 * station) + 1] > 0
                ? state.Sections[station].Capacity.Most
                : state.Sections[station].Capacity.Least
        ) - Moment(station);

    private void Iterate(BeamState state, bool toCollapse, bool fromLast)
    {
        (double damping, double lastChange) = (1, double.PositiveInfinity);
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            // A cracked section has no stiffness to speak of at zero moment, so a cold start begins with the elastic
            // solution.
            Assemble(state, asElastic: iteration == 0 && !fromLast);
            Factorise(state);
            tangent.Solve(residual);
            double rise = toCollapse ? RiseToFirstCapacity(state) : 0;
            LoadFactor += damping * rise;
            (double largestChange, double largest) = (0, 0);
            for (int i = 0; i < unknowns.Length; i++)
            {
                double change = (rise * perLoadFactor[i]) - residual[i];
                unknowns[i] += damping * change;
                (largestChange, largest) =
                    i % 2 == 1
                        ? (Math.Max(largestChange, Math.Abs(change)), Math.Max(largest, Math.Abs(unknowns[i])))
                        : (largestChange, largest);
            }

            // Deflections are linear in the curvatures, so they are right once the moments have stopped moving.
            if (iteration > 0 && largestChange <= Tolerance * (1 + largest))
            {
                return;
            }

            // Across the kink of a yielding section Newton can swing back and forth, which shorter steps stop.
            damping =
                iteration > 2 && largestChange > 0.8 * lastChange
                    ? Math.Max(0.05, damping / 2)
                    : Math.Min(1, 1.5 * damping);
            lastChange = largestChange;
        }

        throw new ArithmeticException("the finite-element iteration did not converge");
    }

    private double RiseToFirstCapacity(BeamState state)
    {
        double least = double.PositiveInfinity;
        for (int station = 0; station < mesh.Count; station++)
        {
            int moment = (2 * station) + 1;
            double rise = (Shortfall(state, station) + residual[moment]) / perLoadFactor[moment];
            if (!mesh.IsLooseEnd(station) && Math.Abs(perLoadFactor[moment]) > 1e-9 && rise < least)
            {
                (least, CriticalStation) = (rise, station);
            }
        }

        return least;
    }

    private void Assemble(BeamState state, bool asElastic = false)
    {
        for (int j = 0; j < mesh.Count; j++)
        {
            (curvatures[j], flexibilities[j]) = asElastic
                ? (0, 1e-14)
                : state.Sections[j].At(mesh.IsLooseEnd(j) ? 0 : Moment(j));
        }

        for (int j = 0; j < mesh.Count; j++)
        {
            (double shearJump, double slopeJump) = (0, 0);
            for (int other = Math.Max(0, j - 1); other <= Math.Min(mesh.Count - 1, j + 1); other++)
            {
                double perLength = other == j ? 0 : 1 / ElementLength(state, j, other);
                shearJump += (Moment(other) - Moment(j)) * perLength;
                slopeJump += (Deflection(other) - Deflection(j)) * perLength;
            }

            residual[2 * j] = mesh.IsSupport(j)
                ? Deflection(j)
                : shearJump + state.FixedForces[j] + (LoadFactor * state.RisingForces[j]);
            residual[(2 * j) + 1] = mesh.IsLooseEnd(j)
                ? Moment(j)
                : slopeJump + (state.Length * mesh.Weighted(curvatures, j));
        }
    }

    private void Factorise(BeamState state)
    {
        tangent.Clear();
        for (int j = 0; j < mesh.Count; j++)
        {
            (int equilibrium, int compatibility) = (2 * j, (2 * j) + 1);
            for (int other = j - 1; other <= j + 1; other += 2)
            {
                if (other < 0 || other == mesh.Count)
                {
                    continue;
                }

                double length = ElementLength(state, j, other);
                if (!mesh.IsSupport(j))
                {
                    tangent[equilibrium, (2 * other) + 1] += 1 / length;
                    tangent[equilibrium, (2 * j) + 1] -= 1 / length;
                }

                if (!mesh.IsLooseEnd(j))
                {
                    tangent[compatibility, 2 * other] += 1 / length;
                    tangent[compatibility, 2 * j] -= 1 / length;
                    tangent[compatibility, (2 * other) + 1] += length / 6 * flexibilities[other];
                    tangent[compatibility, (2 * j) + 1] += length / 3 * flexibilities[j];
                }
            }

            tangent[equilibrium, 2 * j] += mesh.IsSupport(j) ? 1 : 0;
            tangent[compatibility, (2 * j) + 1] += mesh.IsLooseEnd(j) ? 1 : 0;
            (perLoadFactor[equilibrium], perLoadFactor[compatibility]) = (
                mesh.IsSupport(j) ? 0 : -state.RisingForces[j],
                0
            );
        }

        tangent.Factorise();
        tangent.Solve(perLoadFactor);
    }

    private double ElementLength(BeamState state, int a, int b) =>
        Math.Abs(mesh.Fractions[a] - mesh.Fractions[b]) * state.Length;
}
