namespace ServiceLife.Concrete;

/// <summary>
/// The collapse load of <see cref="BeamElements"/> by the force method. The equations are the same, but the only
/// unknowns are the load factor and the moments over the supports.
/// </summary>
internal sealed class DirectCollapse(BeamMesh mesh, ReleasedBeam released)
{
    private const int MaxIterations = 200;
    private const double Tolerance = 1e-9;

    private readonly Redundant[] redundants = released.Redundants;
    private readonly BandedMatrix flexibility = new(released.Redundants.Length, 1);

    // By redundant: its value, the fall in it that closes its hinge, and the same for each unit of load factor.
    private readonly double[] values = new double[released.Redundants.Length];
    private readonly double[] closing = new double[released.Redundants.Length];
    private readonly double[] closingPerFactor = new double[released.Redundants.Length];

    // By station.
    private readonly double[] fixedMoments = new double[mesh.Count];
    private readonly double[] risingMoments = new double[mesh.Count];
    private readonly double[] moments = new double[mesh.Count];
    private readonly double[] corrections = new double[mesh.Count];
    private readonly double[] perFactor = new double[mesh.Count];
    private readonly double[] curvatures = new double[mesh.Count];
    private readonly double[] flexibilities = new double[mesh.Count];
    private readonly int[] bookmarks = new int[mesh.Count];

    public double LoadFactor { get; private set; }

    /// <summary>
    /// Finds the factor at which the first section crushes or ruptures; false if that did not converge.
    /// </summary>
    /// <param name="state">The beam.</param>
    /// <param name="fromLast">Whether to try from the last solution first.</param>
    public bool TrySolve(BeamState state, bool fromLast)
    {
        released.Moments(state.FixedForces, state.Length, fixedMoments);
        released.Moments(state.RisingForces, state.Length, risingMoments);
        if (fromLast && Iterate(state, fromLast: true))
        {
            return true;
        }

        Array.Clear(values);
        Array.Clear(bookmarks);
        LoadFactor = 0;
        return Iterate(state, fromLast: false);
    }

    private bool Iterate(BeamState state, bool fromLast)
    {
        var damping = new SwingDamping();
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            FindMoments();
            Bend(state, asElastic: iteration == 0 && !fromLast);
            CloseHinges();
            double rise = RiseToFirstCapacity(state);
            if (!double.IsFinite(rise))
            {
                return false;
            }

            LoadFactor += damping.Share * rise;
            for (int k = 0; k < values.Length; k++)
            {
                values[k] -= damping.Share * (closing[k] + (rise * closingPerFactor[k]));
            }

            (double largestChange, double largest) = (0, 0);
            for (int station = 0; station < moments.Length; station++)
            {
                double change = corrections[station] + (rise * perFactor[station]);
                largestChange = double.MaxNative(largestChange, Math.Abs(change));
                largest = double.MaxNative(largest, Math.Abs(moments[station] + change));
            }

            if (iteration > 0 && largestChange <= Tolerance * (1 + largest))
            {
                return true;
            }

            damping.After(iteration, largestChange);
        }

        return false;
    }

    private void FindMoments()
    {
        for (int station = 0; station < moments.Length; station++)
        {
            moments[station] = fixedMoments[station] + (LoadFactor * risingMoments[station]);
        }

        AddRedundants(moments, values, 1);
    }

    /// <summary>A cracked section has no stiffness to speak of at zero moment, so a cold start is elastic.</summary>
    private void Bend(BeamState state, bool asElastic)
    {
        foreach (int node in mesh.Nodes)
        {
            double moment = mesh.IsLooseEnd(node) ? 0 : moments[node];
            (curvatures[node], flexibilities[node]) = asElastic
                ? (1e-14 * moment, 1e-14)
                : state.Sections[node].At(moment, ref bookmarks[node]);
        }
    }

    /// <summary>The equations of three moments, on the tangents of the sections.</summary>
    private void CloseHinges()
    {
        flexibility.Clear();
        for (int k = 0; k < redundants.Length; k++)
        {
            (int from, int to, double[] own, double[] weights) = redundants[k];
            double[] left = redundants[Math.Max(0, k - 1)].Moments;
            double[] right = redundants[Math.Min(redundants.Length - 1, k + 1)].Moments;
            (double angle, double byFactor, double byLeft, double byOwn, double byRight) = (0, 0, 0, 0, 0);
            for (int station = from; station <= to; station++)
            {
                double perMoment = weights[station] * flexibilities[station];
                angle += weights[station] * curvatures[station];
                byFactor += perMoment * risingMoments[station];
                byLeft += perMoment * left[station];
                byOwn += perMoment * own[station];
                byRight += perMoment * right[station];
            }

            (closing[k], closingPerFactor[k], flexibility[k, k]) = (angle, byFactor, byOwn);
            if (k > 0)
            {
                flexibility[k, k - 1] = byLeft;
            }

            if (k + 1 < redundants.Length)
            {
                flexibility[k, k + 1] = byRight;
            }
        }

        flexibility.Factorise();
        flexibility.Solve(closing);
        flexibility.Solve(closingPerFactor);
        Array.Clear(corrections);
        AddRedundants(corrections, closing, -1);
        risingMoments.CopyTo(perFactor, 0);
        AddRedundants(perFactor, closingPerFactor, -1);
    }

    private void AddRedundants(double[] byStation, double[] amounts, int sign)
    {
        for (int k = 0; k < redundants.Length; k++)
        {
            (int from, int to, double[] unit, _) = redundants[k];
            double amount = sign * amounts[k];
            for (int station = from; station <= to; station++)
            {
                byStation[station] += amount * unit[station];
            }
        }
    }

    /// <summary>A station that the rising load does not bend is not looked at.</summary>
    private double RiseToFirstCapacity(BeamState state)
    {
        double steepest = 0;
        foreach (double slope in perFactor)
        {
            steepest = Math.Max(steepest, Math.Abs(slope));
        }

        double least = double.PositiveInfinity;
        for (int station = 0; station < moments.Length; station++)
        {
            double slope = perFactor[station];
            if (!mesh.IsLooseEnd(station) && Math.Abs(slope) > 1e-9 * steepest)
            {
                (double hogging, double sagging) = state.Sections[station].Capacity;
                double rise = ((slope > 0 ? sagging : hogging) - moments[station] - corrections[station]) / slope;
                least = rise < least ? rise : least;
            }
        }

        return least;
    }
}
