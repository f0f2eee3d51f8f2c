using static ServiceLife.Reliability.Vectors;

namespace ServiceLife.Reliability;

/// <summary>
/// All the design points of one failure mode that a set of starts leads to, and what speaks against trusting them.
/// </summary>
internal sealed class ModeSearch(FailureMode mode)
{
    private readonly bool costly = mode.Passage.Function.IsCostly;
    private readonly double atOrigin = mode.Margin(new double[mode.Dimension]);
    private double nearestCrossing = double.PositiveInfinity;
    private string? obstacle;

    // The design point about which the axes were last probed, and what they showed.
    private (double[] At, List<double[]> Found)? probed;

    public FailureMode Mode => mode;

    private DesignPointSolver Solver => field ??= new(mode, atOrigin > 0);

    /// <summary>Nearest first.</summary>
    public List<DesignPoint> Points { get; } = [];

    /// <summary>
    /// Places in the failure domain that no design point accounts for. They guide sampling, and are never an answer.
    /// </summary>
    public List<double[]> Landmarks { get; } = [];

    /// <summary>
    /// Points of the limit surface where it bends back towards the origin. They too only guide sampling.
    /// </summary>
    public List<double[]> Ridge { get; } = [];

    /// <summary>
    /// Guesses at where it fails by corrosion, if it looks too safe to be searched. Without samples there, one failure
    /// would outweigh thousands of lives.
    /// </summary>
    public List<double[]> Fringe { get; } = [];

    /// <summary>A failing point nearer than every design point, from which no search converged.</summary>
    public double[]? Unsettled { get; private set; }

    /// <summary>The share of failures that exploring found to be undefined margins.</summary>
    public double UndefinedShare { get; private set; }

    /// <summary>A rough β from exploring, good to about 0.1.</summary>
    public double? ExploredBeta { get; private set; }

    /// <summary>As far as <see cref="OwnWeakness"/> knows, a search from the origin would find no lower β.</summary>
    public double OwnBeta { get; set; } = double.NegativeInfinity;

    /// <summary>The gradient at the origin that this came from, in this window or a later one.</summary>
    public double[]? OwnGradient { get; set; }

    public double MarginAtOrigin => atOrigin;

    /// <summary>Whether any evaluation was on the other side of the limit surface from the origin.</summary>
    public bool MetSurface => Points.Count > 0 || double.IsFinite(NearestKnownCrossing);

    /// <summary>Why the nearest point must not be given as the answer; null when it may.</summary>
    public string? Objection =>
        double.IsNaN(atOrigin) || UndefinedShare > 0.05 ? mode.Passage.UndefinedCause
        : Points.Count == 0 ? obstacle ?? "no design point was found"
        : NearestKnownCrossing < Math.Abs(Points[0].Beta) - 0.05
            ? $"the limit surface comes within {NearestKnownCrossing:0.00} standard deviations, nearer than any "
                + $"point where the search converged"
        : null;

    private double NearestKnownCrossing =>
        Math.Min(
            nearestCrossing,
            atOrigin > 0 && Solver.NearestFailure is { } failure ? Norm(failure) : double.PositiveInfinity
        );

    public double NearestDistance => Points.Count > 0 ? Math.Abs(Points[0].Beta) : double.PositiveInfinity;

    /// <summary>
    /// Whether this mode has an undefined margin, or may fail about as readily as a design point with this β.
    /// </summary>
    public bool Threatens(double beta) =>
        double.IsNaN(atOrigin)
        || UndefinedShare > 0.05
        || (
            atOrigin > 0 ? NearestKnownCrossing < beta + 0.3
            : Points.Count == 0 ? obstacle is not null
            : Points[0].Beta <= beta
        );

    /// <summary>Searches from a start, and says whether that led to a design point.</summary>
    /// <param name="start">In the mode's coordinates.</param>
    /// <param name="furthest">As in <see cref="DesignPointSolver.Search"/>.</param>
    public bool From(double[] start, double furthest = double.PositiveInfinity)
    {
        if (mode.Dimension == 0)
        {
            obstacle = "the limit state depends on no random variable";
            return false;
        }

        DesignPoint? found = Solver.Search(start, Points, furthest) ?? Descend(Solver.NearestBeyond);
        if (found is null)
        {
            obstacle ??= Solver.Obstacle;
        }
        else if (Math.Abs(found.Beta) > 1e-3 && found.Beta > 0 != atOrigin > 0)
        {
            obstacle ??= "the search ended on the far side of the failure domain";
        }
        else
        {
            Add(found);
            return true;
        }

        return false;
    }

    /// <summary>
    /// Follows a design point of a neighbouring window. Some years earlier the same beam may not have begun to corrode,
    /// and a search from it slides to another mode; the mode is then still there, further out on the same ray.
    /// </summary>
    public void Follow(DesignPoint earlier)
    {
        bool IsFound() =>
            Points.Any(point => Dot(point.Gradient, earlier.Gradient) > 0.8 * point.Slope * earlier.Slope);
        From(earlier.Point);
        if (earlier.Beta > 0 && !IsFound())
        {
            FromFurtherOut(earlier.Point);
        }
    }

    /// <summary>Searches from the first failing point beyond one, on its ray.</summary>
    public void FromFurtherOut(double[] point)
    {
        // From one reported year to the first, the β of corrosion may grow by far more than twofold.
        double furthest = Math.Min(Math.Max(2.1 * Norm(point), costly && Norm(point) > 1 ? 9 : 0), NearestDistance + 3);
        for (double stretch = 1.1; stretch * Norm(point) < furthest; stretch *= 1.1)
        {
            double[] further = Scaled(point, stretch);
            if (!(mode.Margin(further) > 0))
            {
                From(further);
                if (costly && !Explains(further))
                {
                    WalkFrom(further);
                }

                return;
            }
        }
    }

    /// <summary>Walks from a failing point, and says whether that led to a new design point.</summary>
    public bool WalkFrom(double[] failing)
    {
        if (Descend(failing) is not { } found)
        {
            Landmarks.Add(failing);
            return false;
        }

        bool isKnown = Points.Contains(found);
        Add(found);
        return !isKnown && Points.Contains(found);
    }

    /// <summary>See <see cref="Borrowing"/>.</summary>
    public bool TryBorrow(DesignPoint lead, double margin)
    {
        if (Borrowing.Along(lead, mode, margin, atOrigin) is not { } borrowed)
        {
            return false;
        }

        Add(borrowed);
        return true;
    }

    public void Explore(RandomStream random)
    {
        if (mode.Dimension == 0)
        {
            return;
        }

        var exploration = new Exploration(mode, random, Points.FirstOrDefault());
        UndefinedShare = exploration.UndefinedShare;
        ExploredBeta = exploration.Pf is > 0 and < 0.9 ? StandardNormal.Beta(exploration.Pf) : null;
        double[][] clusters =
        [
            .. FailureClusters
                .Centres(exploration.Failures, costly ? 2 : 12)
                .Where(centre => !costly || Norm(centre) > 0),
        ];
        var starts = exploration
            .Crossings.Concat(atOrigin > 0 ? clusters.Select(exploration.CrossingTowards).OfType<double[]>() : [])
            .OrderBy(start => Norm(start));
        int tries = costly ? 3 : 24;
        foreach (double[] start in starts)
        {
            nearestCrossing = Math.Min(nearestCrossing, Norm(start));
            if (!Explains(start) && tries-- > 0)
            {
                double[] reached = From(start) ? start : exploration.Creep(start, random);
                Settle(start);
                nearestCrossing = Math.Min(nearestCrossing, Norm(reached));
                if (
                    !Explains(reached)
                    && Norm(reached) < nearestCrossing + 2
                    && !Landmarks.Any(landmark => Distance(landmark, reached) < 1)
                )
                {
                    Landmarks.Add(reached);
                }
            }
        }

        foreach (double[] cluster in clusters.Where(cluster => !costly || !Explains(cluster, 0.5)))
        {
            From(cluster);
            Landmarks.Add(cluster);
        }

        // A symmetric start can converge to a saddle, from which a nudge slides to a nearer point.
        foreach (DesignPoint point in costly ? [] : Points.Take(4).ToArray())
        {
            var nudge = new double[mode.Dimension];
            random.FillNormal(nudge);
            From(Along(point.Point, (0.3 + (0.1 * Math.Abs(point.Beta))) / Norm(nudge), nudge));
        }
    }

    /// <summary>
    /// Probes beside the nearest point along every axis and the given directions, and searches from the best that it
    /// finds.
    /// </summary>
    /// <param name="directions">Guesses at where a ridge runs.</param>
    /// <param name="before">The same part in a neighbouring window, if it was searched.</param>
    public void Probe(IEnumerable<double[]> directions, ModeSearch? before)
    {
        if (Points is not [{ Beta: > 0 and < 10 } nearest, ..] || mode.Dimension < 2)
        {
            return;
        }

        double[][] Unexplained(List<double[]> points) =>
            [.. points.Where(point => !Explains(point, 0.2)).OrderBy(point => Norm(point))];
        double[][] hinted = Unexplained(
            Ridges.Beside(
                nearest,
                directions.Where(hint => Norm(hint) > 0).Select(hint => Scaled(hint, 1 / Norm(hint))),
                slack: 2
            )
        );
        // A beam's ridges are dear to find, and move with its design point.
        bool isNear = costly && before?.probed is { } last && Distance(last.At, nearest.Point) < 0.75;
        probed = isNear ? before?.probed : (nearest.Point, Ridges.Beside(nearest, Exploration.Axes(mode, nearest)));
        double[] moved = Along(nearest.Point, -1, probed?.At ?? nearest.Point);
        double[][] axial = Unexplained([.. (probed?.Found ?? []).Select(point => Along(point, 1, moved))]);
        foreach (
            double[] start in hinted
                .Take(1)
                .Concat(axial.Take(isNear ? 0 : 1).Where(point => Norm(point) < nearest.Beta + 0.7))
        )
        {
            From(start);
        }

        Ridge.AddRange(hinted.Concat(axial).OrderBy(point => Norm(point)).Take(costly ? 6 : 24));
    }

    /// <summary>
    /// Makes sure that a failing point which the searches passed, nearer than all they found, is searched from too.
    /// </summary>
    /// <param name="furthest">One beyond this distance is of no interest.</param>
    public void FollowUp(double furthest = double.PositiveInfinity)
    {
        if (
            atOrigin > 0
            && Solver.NearestFailure is { } failure
            && Norm(failure) < Math.Min(furthest, NearestDistance - 0.05)
        )
        {
            From(failure);
            Settle(Solver.NearestFailure);
            if (Norm(Solver.NearestFailure) < NearestDistance - 0.05)
            {
                Unsettled = Solver.NearestFailure;
                (Points.Count > 0 ? Ridge : Landmarks).Add(Unsettled);
            }
        }
    }

    /// <summary>Whether a point lies beyond the tangent plane of a design point, as seen from the origin.</summary>
    public bool Explains(double[] point, double slack = 0.05) =>
        Points.Any(known => Dot(known.Point, point) >= Math.Abs(known.Beta) * (Math.Abs(known.Beta) - slack));

    /// <summary>
    /// On a beam, walks along the surface from a point beyond it. Unlike a search, that cannot end further out.
    /// </summary>
    private DesignPoint? Descend(double[]? beyond) =>
        costly && beyond is not null && !double.IsNaN(atOrigin)
            ? new SurfaceDescent(mode, atOrigin > 0 ? 1 : -1).From(beyond, Points)
            : null;

    /// <summary>
    /// Leaves no point beyond the surface that is nearer than every design point, where a walk can help it.
    /// </summary>
    private void Settle(double[] beyond)
    {
        if (Norm(beyond) < NearestDistance - 0.02 && Descend(beyond) is { } found)
        {
            Add(found);
        }
    }

    private void Add(DesignPoint found)
    {
        if (!Points.Any(point => point.Resembles(found.Point) && Math.Abs(point.Beta) < Math.Abs(found.Beta) + 1e-6))
        {
            Points.RemoveAll(point => point.Resembles(found.Point));
            Points.Add(found);
            Points.Sort((a, b) => Math.Abs(a.Beta).CompareTo(Math.Abs(b.Beta)));
        }
    }
}
