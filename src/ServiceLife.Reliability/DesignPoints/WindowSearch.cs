using static ServiceLife.Reliability.Vectors;

namespace ServiceLife.Reliability;

/// <summary>
/// The design points of every part that matters in one window of time, warm-started from neighbouring windows.
/// </summary>
internal sealed class WindowSearch
{
    /// <summary>A part whose Pf is below this share of the leading part's is left out.</summary>
    private const double RelevantShare = 3e-3;

    /// <summary>In β, for what an estimate from a tangent plane may be off.</summary>
    private const double Leeway = 0.5;

    /// <summary>
    /// A part whose β is this much above the lead's adds too little to Pf to be searched anew in each window.
    /// </summary>
    private const double Minor = 0.2;

    /// <summary>
    /// In β, how far beyond the parts that count a corroding part still gets some samples. The tangent plane makes it
    /// look far safer than it is.
    /// </summary>
    private const double FringeWidth = 4;

    /// <summary>In β, how far beyond them a whole family need not be followed from year to year.</summary>
    private const double OutOfReach = 3;

    private readonly FirstPassage passage;
    private readonly double? instant;

    // An instant may be worse than a later one, so some are searched afresh. The year is that of the last such.
    private readonly bool isFreshInstant;
    private readonly int freshYear;

    private readonly SortedDictionary<int, ModeSearch> searches = [];
    private readonly Dictionary<int, double> exploredAtBeta = [];
    private readonly Dictionary<int, double> afreshAtBeta = [];

    // By family: the window in which it was last searched, and the β up to which it could count in this one.
    private readonly Dictionary<int, WindowSearch> searchedIn = [];
    private readonly Dictionary<int, double> reaches = [];

    public WindowSearch(
        FirstPassage passage,
        int year,
        double? instant,
        IReadOnlyList<WindowSearch> neighbours,
        ulong seed
    )
    {
        (this.passage, Year, this.instant) = (passage, year, instant);
        WindowSearch? next = neighbours.ElementAtOrDefault(0);
        isFreshInstant =
            instant is not null
            && year != next?.Year
            && (next is null || year % 10 == 1 || TrendsDiffer(next.freshYear));
        freshYear = isFreshInstant || next is null ? year : next.freshYear;
        var families = passage
            .Function.Parts.Select((part, index) => (part.Family, index))
            .GroupBy(part => part.Family, part => part.index);
        foreach (IGrouping<int, int> family in families)
        {
            WindowSearch[] searched = [.. neighbours.Select(window => window.searchedIn[family.Key])];
            double reach = RelevanceLimit(searches.Values);
            if (searched is [var later, ..] && StaysOutOfReach(later, family.Key, reach))
            {
                searchedIn[family.Key] = later;
                continue;
            }

            (searchedIn[family.Key], reaches[family.Key]) = (this, reach);
            SearchFamily(
                family.Key,
                [.. family],
                searched,
                new RandomStream(seed, RandomPurpose.Exploration, (year * 1000) + family.Key)
            );
        }

        double limit = RelevanceLimit(searches.Values);
        Relevant =
        [
            .. searches
                .Values.Where(search => search.Points.Count > 0 && search.Points[0].Beta <= limit)
                .OrderBy(search => search.Points[0].Beta),
        ];
    }

    public int Year { get; }

    /// <summary>The parts that count towards Pf, the governing one first.</summary>
    public IReadOnlyList<ModeSearch> Relevant { get; }

    public IEnumerable<ModeSearch> All => searches.Values;

    /// <summary>Why the points must not be given as the answer; null when they may.</summary>
    public string? Objection =>
        Relevant.Count == 0
            ? All.Select(search => search.Objection).First()
            : All.Where(search => search.Threatens(Relevant[0].Points[0].Beta))
                .Select(search => search.Objection)
                .FirstOrDefault(objection => objection is not null);

    private static double RelevanceLimit(IEnumerable<ModeSearch> among)
    {
        double least = among
            .Where(search => search.Points.Count > 0)
            .Select(search => search.Points[0].Beta)
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();
        return least > 20
            ? least + 0.3
            : Math.Min(least + 2, StandardNormal.Beta(RelevantShare * StandardNormal.Pf(least)));
    }

    /// <summary>Whether the mean or the scatter of any variable is over a tenth off that of another year.</summary>
    private bool TrendsDiffer(int otherYear)
    {
        bool Differs(Func<double, double> factor) =>
            Math.Abs(factor(Year) - factor(otherYear)) > 0.1 * Math.Abs(factor(otherYear));
        return passage.Space.Variables.Any(variable =>
            variable.Trend is { } trend && (Differs(trend.MeanFactor) || Differs(trend.ScatterFactor))
        );
    }

    private ModeSearch Of(int part) =>
        searches.TryGetValue(part, out ModeSearch? search)
            ? search
            : searches[part] = new ModeSearch(new FailureMode(passage, part, Year, instant));

    /// <summary>
    /// What is far from failing by a later year is no nearer by this one. The first year is searched all the same.
    /// </summary>
    private bool StaysOutOfReach(WindowSearch later, int family, double reach) =>
        passage.Function.IsCostly
        && instant is null
        && Year > 1
        && later.Year > Year
        && reach < later.reaches[family] + Leeway
        && double.IsFinite(later.reaches[family])
        && later
            .All.Where(search => search.Mode.Family == family)
            .All(search =>
                search.MarginAtOrigin > 0
                && search.NearestDistance > reach + OutOfReach
                && !search.Threatens(reach + OutOfReach)
            );

    private void SearchFamily(int family, int[] parts, WindowSearch[] neighbours, RandomStream random)
    {
        bool costly = passage.Function.IsCostly;
        DesignPoint[] earlier =
        [
            .. neighbours
                .SelectMany(window => window.All)
                .Where(search => search.Mode.Family == family)
                .SelectMany(search => search.Points)
                .Where(point => point.HasOwnDirection),
        ];
        ModeSearch lead = earlier.Where(point => !point.IsBorrowed).MinBy(point => point.Beta) is { } best
            ? Of(best.Mode.Part)
            : Weakest(parts);
        var origin = new double[lead.Mode.Dimension];
        foreach (DesignPoint point in earlier.Where(point => point.Mode.Part == lead.Mode.Part))
        {
            lead.Follow(point);
        }

        foreach (
            double[] point in neighbours
                .SelectMany(window => window.All)
                .Where(search => search.Mode.Part == lead.Mode.Part)
                .Select(search => search.Unsettled)
                .OfType<double[]>()
        )
        {
            lead.FromFurtherOut(point);
        }

        // Of the many windows in a beam's life, only some are searched afresh; the rest follow their neighbours.
        double followed = lead.Points.Count > 0 ? lead.Points[0].Beta : double.NaN;
        double afresh = neighbours.Length > 0 ? neighbours[0].afreshAtBeta[family] : double.NaN;
        bool isDue = instant is null ? Year == 1 || !(Math.Abs(followed - afresh) < 0.4) : isFreshInstant;
        bool isThorough = !costly || neighbours.Length == 0 || lead.Points.Count == 0 || isDue;
        afreshAtBeta[family] = afresh;
        if (isThorough)
        {
            lead.From(origin);
            afreshAtBeta[family] = lead.Points.Count > 0 ? lead.Points[0].Beta : double.NaN;
        }

        double explored = neighbours.Length > 0 ? neighbours[0].exploredAtBeta[family] : double.NaN;
        double beta = lead.Points.Count > 0 ? lead.Points[0].Beta : double.PositiveInfinity;

        // Far from where it was last explored, a beam's corrosion may be likeliest in another way.
        bool hasDrifted = instant is null && beta - explored > 2.5 && beta < 6.5;
        bool stale = costly
            ? (lead.Points.Count == 0 && earlier.Length > 0) || hasDrifted
            : !(Math.Abs(beta - explored) < 0.5 || (beta == explored && instant is not null));
        bool explores = neighbours.Length == 0 || stale;
        if (explores)
        {
            foreach (IReadOnlyDictionary<int, double> hint in passage.Function.StartHints)
            {
                lead.From(StartAt(hint, lead.Mode));
            }

            lead.Explore(random);
            explored = lead.Points.Count > 0 ? lead.Points[0].Beta : double.PositiveInfinity;
        }

        exploredAtBeta[family] = explored;
        foreach (double[] start in passage.Function.NarrowHints.Select(hint => StartAt(hint, lead.Mode)))
        {
            if (Norm(start) < lead.NearestDistance + 2 && (isThorough || instant is null))
            {
                lead.From(start);
            }
        }
        ModeSearch? before = neighbours.Length > 0 ? neighbours[0].searches.GetValueOrDefault(lead.Mode.Part) : null;
        if (isThorough || instant is null)
        {
            lead.Probe(
                passage.Function.StartHints.Take(isThorough ? 1 : 0).Select(hint => StartAt(hint, lead.Mode)),
                before
            );
        }

        lead.FollowUp();
        foreach (int part in parts.Where(part => part != lead.Mode.Part))
        {
            Spread(lead, Of(part), [.. earlier.Where(point => point.Mode.Part == part)]);
            ModeSearch? later =
                lead.Points.Count > 0 && !isFreshInstant
                    ? neighbours.FirstOrDefault()?.searches.GetValueOrDefault(part)
                    : null;
            (double limit, double furthest) = LimitsOf(family);
            OwnWeakness.Search(Of(part), later, limit, furthest);
        }

        foreach (ModeSearch found in isThorough ? FarAxes.Search(parts.Select(Of), LimitsOf(family).Limit) : [])
        {
            SpreadToAll(found, parts.Select(Of));
        }

        bool hasLostCorrosion =
            earlier.Any(AgeingMode.Is) && !parts.SelectMany(part => Of(part).Points).Any(AgeingMode.Is);
        if (passage.Function.AgeingDrivers.Any() && (explores || hasLostCorrosion))
        {
            SearchHiddenCorrosion([.. parts.Select(Of)], lead);
        }
    }

    private void SearchHiddenCorrosion(ModeSearch[] family, ModeSearch lead)
    {
        double[] corroding = StartAt(passage.Function.StartHints.First(), lead.Mode);
        DesignPoint? sound = lead.Points.Find(point => point.Beta > 0 && !AgeingMode.Is(point));
        foreach (ModeSearch found in Norm(corroding) > 0 ? new HiddenCorrosion(family, corroding, sound).Search() : [])
        {
            if (found.NearestDistance < lead.NearestDistance + 1)
            {
                found.Probe([], null);
            }

            SpreadToAll(found, family);
        }
    }

    private void SpreadToAll(ModeSearch found, IEnumerable<ModeSearch> family)
    {
        foreach (ModeSearch other in family.Where(other => other != found))
        {
            Spread(found, other, []);
        }
    }

    /// <summary>
    /// Searches another part from the lead's points, where the linear estimate of its β says that it may matter.
    /// </summary>
    private void Spread(ModeSearch lead, ModeSearch other, DesignPoint[] earlier)
    {
        bool costly = passage.Function.IsCostly;
        (double limit, double furthest) = LimitsOf(lead.Mode.Family);
        foreach (DesignPoint point in earlier.Concat(lead.Points))
        {
            bool isLeads = point.Mode == lead.Mode;
            if (
                isLeads
                && other.Points.Any(known => Dot(known.Gradient, point.Gradient) > 0.9 * known.Slope * point.Slope)
            )
            {
                continue;
            }

            double margin = other.Mode.Margin(point.Point);
            double shortfall = margin / point.Slope;
            if (point.Beta + shortfall > limit)
            {
                bool mayBeNear = point.Beta > 1 && point.Beta < limit && point.Beta + shortfall < limit + FringeWidth;
                if (costly && isLeads && mayBeNear && AgeingMode.Is(point))
                {
                    other.Fringe.Add(Scaled(point.Point, limit / point.Beta));
                }

                continue;
            }

            bool isBorrowed = costly && other.TryBorrow(point, margin);
            if (!isBorrowed || (!isLeads && other.NearestDistance < lead.NearestDistance + Minor))
            {
                double towardsSurface = double.IsFinite(shortfall) ? -Math.Clamp(shortfall, -2, 2) / point.Slope : 0;
                other.From(Along(point.Point, towardsSurface, point.Gradient), furthest);
            }
        }

        other.FollowUp(furthest);
    }

    /// <summary>The β up to which a part of a family may matter, and that at which its search gives up.</summary>
    private (double Limit, double Furthest) LimitsOf(int family)
    {
        double ofFamily = RelevanceLimit(searches.Values.Where(search => search.Mode.Family == family));

        // A beam's search is dear, and need not find out just how safe a safe part is.
        double ofBeam = Math.Min(ofFamily, RelevanceLimit(searches.Values) + Leeway);
        return passage.Function.IsCostly ? (ofBeam, ofBeam + Leeway) : (ofFamily, double.PositiveInfinity);
    }

    private ModeSearch Weakest(int[] parts) => parts.Select(Of).OrderBy(search => search.MarginAtOrigin).First();

    private static double[] StartAt(IReadOnlyDictionary<int, double> hint, FailureMode mode)
    {
        var start = new double[mode.Dimension];
        foreach (int v in mode.Variables.Where(hint.ContainsKey))
        {
            // Of a whole field, the last coordinate is its common part, if it has one.
            if (mode.Width(v) == 1 || mode.Passage.Space.Variables[v].CommonShare > 0)
            {
                start[mode.Offset(v) + mode.Width(v) - 1] = hint[v];
            }
        }

        return start;
    }
}
