namespace ServiceLife.Assessment;

/// <summary>A span's deflection, downward at its middle or its free tip, exceeds a limit.</summary>
internal sealed record Deflection : SectionLimitState
{
    public Deflection(string name, RandomBeam beam, ModelFactors factors)
        : base(name, beam, factors) { }

    public required DeflectionKind Kind { get; init; }

    /// <summary>In mm, or as the span over the deflection.</summary>
    public required Input Limit { get; init; }

    public required bool LimitIsRatio { get; init; }

    /// <summary>The true deflection over the computed one.</summary>
    public required Input Error { get; init; }

    /// <summary>When given, only what is added after the loads of this day counts.</summary>
    public double? AfterDay { get; init; }

    protected override IEnumerable<Input?> OwnInputs => [Limit, Error];

    /// <summary>A span that the imposed load lifts is checked without that load.</summary>
    protected override IEnumerable<SectionCheck> CreateChecks()
    {
        Beam beam = Beam.Beam;
        return from span in Enumerable.Range(0, beam.Mesh.Supports.SpanCount)
            let station = beam.Mesh.StationAt(beam.Mesh.Supports.DeflectionPoint(span))
            let isLifted = beam.Statics.DeflectionWeights(station)
                .Zip(beam.Patterns[0].Moments, (weight, moment) => weight * moment)
                .Sum() <= 0
            where !isLifted || Kind != DeflectionKind.Live
            select new Check(this, station, span, isLifted);
    }

    private sealed class Check(Deflection state, int station, int span, bool isLifted) : WholeBeamCheck(station)
    {
        private double before;
        private double load;
        private double stiffness;

        public override void Begin(SectionLife section)
        {
            base.Begin(section);
            (before, load, stiffness) = (0, 0, double.NaN);
            if (state.AfterDay is { } day)
            {
                Whole.StepTo(section.Life.Grid.Before(day));
                before = Whole.SustainedDeflection(span);
            }
        }

        public override double UnitEffect(Loading loading, int load, int node) =>
            isLifted ? 0 : base.UnitEffect(loading, load, node);

        public override double Effect(Loading loading, int load, int node) =>
            isLifted ? 0 : base.Effect(loading, load, node);

        /// <summary>
        /// The imposed load at which the limit is reached, by the secant method from the last node's.
        /// </summary>
        public override double Capacity(SectionLife section, int node)
        {
            Whole.StepTo(node);
            section.Visit(node);
            BeamLife life = section.Life;
            Supports supports = life.Beam.Mesh.Supports;
            double length = life.Loading.Length(node) * supports.Share(span) * (supports.IsCantilever(span) ? 2 : 1);
            double allowed =
                before
                + (
                    (state.LimitIsRatio ? length / life.Inputs[state.Limit] : life.Inputs[state.Limit])
                    / life.Inputs[state.Error]
                );

            if (isLifted)
            {
                // The sustained share of the imposed load is in the creep history; its elastic lift is taken out.
                return allowed - Whole.Deflection(span, state.Kind, 0);
            }

            // The self-weight gives the scale of a load, in N/mm or in N.
            double scale =
                (life.Loading.Value(life.Loading.SelfWeight, Station, node) + 1)
                * (life.Beam.Patterns[0].IsPoints ? length : 1);
            double misfit = Whole.Deflection(span, state.Kind, load) - allowed;
            stiffness =
                stiffness > 0
                    ? stiffness
                    : (Whole.Deflection(span, state.Kind, load + scale) - allowed - misfit) / scale;
            var newton = new BracketedNewton(-1e4 * scale, 1e4 * scale, 1e-8 * scale);
            for (double last = load; newton.Improve(ref load, misfit, stiffness); last = load)
            {
                double next = Whole.Deflection(span, state.Kind, load) - allowed;
                (stiffness, misfit) = ((next - misfit) / (load - last), next);
            }

            return load;
        }
    }
}
