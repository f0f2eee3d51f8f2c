namespace ServiceLife.Assessment;

/// <summary>
/// Failure in shear at any station from about one effective depth off the supports, under the elastic shears.
/// </summary>
internal sealed record Shear : SectionLimitState
{
    /// <summary>A station whose shear from each load is below this share of the largest shear is not checked.</summary>
    private const double Negligible = 0.1;

    private readonly Input linkError;

    public Shear(string name, RandomBeam beam, ModelFactors factors, Input linkError)
        : base(name, beam, factors) => this.linkError = linkError;

    /// <summary>
    /// The mean of the model uncertainty. That reserve is the truss model's, so the concrete's and the tendons' shares
    /// do not get it.
    /// </summary>
    public double LinkBias { get; init; } = 1;

    protected override IEnumerable<Input?> OwnInputs =>
        Beam.Beam.Definition.Stirrups is { } stirrups ? [linkError, .. stirrups.Inputs] : [];

    protected override IEnumerable<SectionCheck> CreateChecks()
    {
        Beam beam = Beam.Beam;
        BeamMesh mesh = beam.Mesh;
        var nominal = new Loading(beam, beam.Nominal, Beam.Grid);
        int node = Beam.Grid.Count - 1;
        nominal.Read(node);
        int[] loads = [.. Enumerable.Range(0, nominal.SelfWeight + 1)];
        bool IsUnderPoint(int station) => beam.Patterns.Any(pattern => pattern.IsPoints && pattern.Forces[station] > 0);
        bool IsClear(int station) =>
            mesh.Supports.Positions.All(support =>
                Math.Abs(mesh.Fractions[station] - support) > 0.99 * Concrete.Beam.ShearDistance * beam.HeightShare
            );

        // The shear jumps under a point load, so there both sides count. Elsewhere the side towards midspan does.
        (int Station, int Side)[] places =
        [
            .. from station in Enumerable.Range(0, mesh.Count)
            where !mesh.IsSupport(station) && (IsClear(station) || IsUnderPoint(station))
            from side in IsUnderPoint(station) ? [-1, 1] : new[] { beam.Places[station].Within < 0.5 ? 1 : -1 }
            where station + side >= 0 && station + side < mesh.Count
            select (station, side),
        ];
        double Total((int Station, int Side) place) =>
            loads.Sum(load => nominal.Shear(load, place.Station, place.Side, node));
        double largest = places.Select(place => Math.Abs(Total(place))).DefaultIfEmpty().Max();
        return from place in places
            from sign in Enumerable.Range(0, 2).Select(i => 1 - (2 * i))
            where
                sign * Total(place) > Negligible * largest
                || loads.Any(load => sign * nominal.Shear(load, place.Station, place.Side, node) > Negligible * largest)
            let moment = nominal.PeakMoment(place.Station, node)
            select new Check(
                beam,
                place.Station,
                place.Side,
                sign,
                moment,
                Math.Abs(Total(place)) / Math.Max(1, Math.Abs(moment)),
                linkError,
                LinkBias
            );
    }

    private sealed class Check(
        Beam beam,
        int station,
        int side,
        int sign,
        double nominalMoment,
        double shearPerMoment,
        Input linkError,
        double linkBias
    ) : SectionCheck(station)
    {
        private readonly double[] slopes =
        [
            .. beam.Paths.Select(path => path?.Slope(beam.Mesh.Fractions[station], side) ?? 0),
        ];

        public override double Capacity(SectionLife section, int node)
        {
            section.StepTo(node);
            section.Visit(node);
            BeamLife life = section.Life;
            double resistance = ShearResistance.Of(
                section,
                nominalMoment >= 0 ? Bending.Sagging : Bending.Hogging,
                shearPerMoment,
                life.Inputs[linkError],
                linkBias
            );
            double secondary =
                (life.InitialSecondaryMoment(Station + side, node) - life.InitialSecondaryMoment(Station, node))
                * section.PrestressShare
                / ((beam.Mesh.Fractions[Station + side] - beam.Mesh.Fractions[Station]) * life.Loading.Length(node));
            return resistance + (sign * (ShearResistance.OfTendons(section, slopes) - secondary) / linkBias);
        }

        public override double UnitEffect(Loading loading, int load, int node) =>
            sign * loading.UnitShear(load, Station, side, node);

        public override double Effect(Loading loading, int load, int node) =>
            sign * loading.Shear(load, Station, side, node);
    }
}
