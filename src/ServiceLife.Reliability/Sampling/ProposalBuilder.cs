using static ServiceLife.Reliability.Component;

namespace ServiceLife.Reliability;

/// <summary>
/// Places a proposal on the design points of all epochs, then adapts it on pilot samples, which are not reused.
/// </summary>
internal sealed class ProposalBuilder(
    FirstPassage passage,
    DesignPointMap map,
    SamplingGoal goal,
    ulong seed,
    SpareCores? cores,
    int lastYear,
    Shortcuts? shortcuts = null
)
{
    /// <summary>The share of the samples that stays on the searched points, whatever the pilots say.</summary>
    private const double KeptShare = 0.3;

    /// <summary>Beyond this distance, squared weights underflow.</summary>
    private const double FarthestCentre = 24;

    private readonly bool costly = passage.Function.IsCostly;
    private readonly HashSet<int> hopeless = [];
    private readonly SampledLives lives = new(passage, cores ?? new(0), lastYear, shortcuts ?? Shortcuts.None);

    public long PilotSamples { get; private set; }

    /// <summary>The years for which no place of failure is known, or only one far below the precision floor.</summary>
    public IReadOnlySet<int> Hopeless => hopeless;

    /// <summary>The years that are sure to keep this proposal: a beam's first ones may get their own.</summary>
    private int[] Kept => [.. goal.Years.Where(year => !costly || 2 * year > lastYear)];

    /// <summary>
    /// Where the searches have no doubts, a beam's lives start at once, and <see cref="Reaiming"/> adapts.
    /// </summary>
    private bool NeedsNoPilot =>
        costly
        && goal.TargetCov > 0
        && map is { IsByInstant: false }
        && goal.Years.SelectMany(map.UpTo).All(window => window.Objection is null);

    public Proposal Build()
    {
        Component[] searched = Normalised(goal.Years.SelectMany(ComponentsOf), 1);
        double reach =
            searched.Length == 0
                ? 6
                : Math.Max(3, searched.Sum(component => component.Share * Vectors.Norm(component.Centre)));
        var proposal = new Proposal(passage.CurveDimension, searched, reach);
        int size = NeedsNoPilot && searched.Length > 0 ? 0 : (int)Math.Min(costly ? 384 : 4000, goal.MaxSamples / 12);
        for (
            int round = 0;
            size >= 100 && PilotSamples + size <= goal.MaxSamples / 4 && passage.CurveDimension > 0;
            round++
        )
        {
            (List<(double[] Point, double Importance)> pilot, double worstCov) = Pilot(proposal, size, round);
            if (searched.Length == 0)
            {
                // Only the defensive components have met failure, so their samples say where to go.
                double[][] likeliest =
                [
                    .. pilot.OrderByDescending(sample => sample.Importance).Take(100).Select(sample => sample.Point),
                ];
                searched = Normalised(
                    FailureClusters.Centres(likeliest, 12).Select(centre => new Component(centre, 1)),
                    1
                );
                proposal = new Proposal(passage.CurveDimension, searched, reach);
            }
            else if (proposal.Adapted(pilot) is { Length: > 0 } adapted)
            {
                proposal = new Proposal(
                    passage.CurveDimension,
                    [.. Normalised(adapted, 1 - KeptShare), .. Normalised(searched, KeptShare)],
                    reach
                );
            }

            // A costly pilot is repeated, at twice the size, only while the run that it predicts is far longer than
            // itself.
            double predicted = size * Math.Pow(worstCov / Math.Max(0.02, goal.TargetCov), 2);
            if (costly ? round == 3 || predicted < 64 * size : round == 2)
            {
                break;
            }

            size *= costly ? 2 : 1;
        }

        return proposal;
    }

    private Component[] ComponentsOf(int year)
    {
        // The square root gives lesser modes more than their share, since FORM may have underrated them.
        ModeSearch[] searches = [.. map.UpTo(year).SelectMany(window => window.All)];
        Component At(ModeSearch search, double[] point, int extraRenewals = 0)
        {
            var centre = new double[passage.CurveDimension];
            search.Mode.Embed(point, centre, extraRenewals);
            return new Component(
                centre,
                Vectors.Norm(point) < FarthestCentre ? Math.Sqrt(StandardNormal.Pf(Vectors.Norm(point))) : 0
            );
        }

        // A ridge found at one station is there at the others too, as much less likely as their design points are.
        IEnumerable<Component> ridges = map.UpTo(year)
            .SelectMany(window =>
                window
                    .All.Where(lead => lead.Ridge.Count > 0 && lead.Points.Count > 0)
                    .SelectMany(lead =>
                        window
                            .Relevant.Where(search => search.Mode.Family == lead.Mode.Family)
                            .SelectMany(search =>
                                lead.Ridge.Select(point => At(search, point))
                                    .Select(ridge =>
                                        ridge with
                                        {
                                            Share =
                                                ridge.Share
                                                * Math.Sqrt(
                                                    Math.Min(
                                                        1,
                                                        StandardNormal.Pf(search.Points[0].Beta)
                                                            / StandardNormal.Pf(lead.Points[0].Beta)
                                                    )
                                                ),
                                        }
                                    )
                            )
                    )
            );

        // A Poisson load may have renewed more often than on average, and any of those further values may be the fatal
        // one.
        double spread = Math.Sqrt(
            passage
                .Layout.Sampled.Select(v => LoadLayout.RenewalOf(passage.Space.Variables[v]))
                .Max(renewal => renewal.Kind == RenewalKind.Blocks ? null : (double?)year / renewal.Years)
                ?? 0
        );
        IEnumerable<Component> further = Enumerable
            .Range(1, spread == 0 ? 0 : (int)(3 * spread) + 3)
            .SelectMany(extra =>
                map.UpTo(year)[^1]
                    .Relevant.Select(search => At(search, search.Points[0].Point, extra))
                    .Select(component =>
                        component with
                        {
                            Share = component.Share * Math.Sqrt(StandardNormal.Pf((extra - 1) / (spread + 0.5))),
                        }
                    )
            );
        Component[] points =
        [
            .. searches.SelectMany(search => search.Points.Select(point => At(search, point.Point))),
            .. searches.SelectMany(search => search.Fringe.Select(point => At(search, point))),
            .. ridges,
            .. further,
        ];
        Component[] landmarks =
        [
            .. searches.SelectMany(search => search.Landmarks.Select(landmark => At(search, landmark))),
        ];
        double likeliest = points
            .Concat(landmarks)
            .Select(component => component.Share * component.Share)
            .DefaultIfEmpty(0)
            .Max();
        bool originFails = searches.Any(search => !(search.MarginAtOrigin > 0));
        if (!originFails && likeliest <= 1e-2 * goal.Floor)
        {
            hopeless.Add(year);
        }

        Component[] origin = originFails ? [new Component(new double[passage.CurveDimension], 1)] : [];
        bool isBelowFloor = costly && !originFails && likeliest < 0.05 * goal.Floor;
        double attention = hopeless.Contains(year) || isBelowFloor ? 0.2 : 1;
        return Normalised([.. Normalised(points, 1), .. Normalised(landmarks, costly ? 0.2 : 1), .. origin], attention);
    }

    /// <summary>
    /// Samples, each with how much it adds to the years that are furthest from their target, and the largest error.
    /// </summary>
    private (List<(double[] Point, double Importance)> Samples, double WorstCov) Pilot(
        Proposal proposal,
        int size,
        int round
    )
    {
        var random = new RandomStream(seed, RandomPurpose.Pilot, round);
        var curve = new WeightedCurve(lastYear, Method.Importance, proposal.OriginShare);
        List<(double[] Point, double[] Shares)> failures = [];
        foreach (SampledLife life in lives.Draw(proposal, random, size))
        {
            life.AddTo(curve);
            if (life.Weight * life.PfBy(lastYear) > 0)
            {
                failures.Add(([.. life.Point], [.. goal.Years.Select(year => life.Weight * life.PfBy(year))]));
            }
        }

        PilotSamples += size;
        double[] emphasis =
        [
            .. goal
                .Years.Select(curve.Cumulative)
                .Select(value => value.IsSeen && value.Value >= goal.Floor ? (value.Cov + 0.01) / value.Value : 0),
        ];
        var weighed = failures
            .Select(failure => (failure.Point, Importance: Vectors.Dot(failure.Shares, emphasis)))
            .Where(sample => sample.Importance > 0);
        return ([.. weighed], (goal with { Hopeless = hopeless, Years = Kept }).WorstCov(curve));
    }
}
