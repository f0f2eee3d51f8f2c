namespace ServiceLife.Assessment;

/// <summary>A span's largest downward deflection, or that of its free tip, exceeds a limit.</summary>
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

    /// <summary>
    /// That of loads.permanent, or else of the first other permanent load, or else of the imposed load. A trifle does
    /// not count.
    /// </summary>
    public static double DayOfFinishes(Beam beam)
    {
        const double Trifle = 0.02;
        double length = beam.Nominal[beam.Definition.Length];
        double selfWeight = beam.Layout.Outline.Area * beam.Nominal[beam.Definition.Concrete.UnitWeight];
        double Spread(BeamLoad load) => beam.Nominal[load.Value] / (load.Points.Count > 0 ? length : 1);
        BeamLoad[] finishes = [.. beam.Loads.Where(load => load.IsPermanent && Spread(load) > Trifle * selfWeight)];
        static bool IsNamed(BeamLoad load) => load.Name == "permanent";
        BeamLoad chosen = Array.Find(finishes, IsNamed) ?? finishes.MinBy(load => load.FromDay) ?? beam.Loads[0];

        // A load of later years is no finish, however light loads.permanent is.
        return (chosen.FromDay > TimeGrid.DaysPerYear ? Array.Find(beam.Loads, IsNamed) ?? chosen : chosen).FromDay;
    }

    /// <summary>Each span has the variable loads only where they press it down.</summary>
    protected override IEnumerable<SectionCheck> CreateChecks()
    {
        Beam beam = Beam.Beam;
        return from span in Enumerable.Range(0, beam.Mesh.Supports.SpanCount)
            let station = beam.Mesh.StationAt(beam.Mesh.Supports.DeflectionPoint(span))
            let arrangement = beam.Patterns[0].Worst(BeamDeflection.WeightsOf(beam, span))
            where arrangement != Arrangement.Empty || Kind != DeflectionKind.Live
            select new Check(this, station, span, arrangement) { IsHarmedByLoads = arrangement != Arrangement.Empty };
    }

    private sealed class Check(Deflection state, int station, int span, Arrangement arrangement)
        : WholeBeamCheck(station, arrangement)
    {
        private const int Imposed = 0;

        private readonly Beam beam = state.Beam.Beam;

        // By load: its value, and the imposed load that deflects the span as much as a unit of it.
        private readonly double[] values = new double[state.Beam.Beam.Loads.Length];
        private readonly double[] weights = [.. state.Beam.Beam.Loads.Select(_ => 1.0)];
        private double[]? before;
        private double flexibility;

        public override void Begin(SectionLife section)
        {
            Array.Clear(values);
            (before, flexibility) = (null, double.NaN);
            if (state.AfterDay is { } day)
            {
                before = StepTo(section.Life, section.Life.Grid.Before(day)).Deflection.SustainedAlong(span);
            }
        }

        public override double UnitHarm(Loading loading, int load, int node) => IsHarmedByLoads ? weights[load] : 0;

        public override double Capacity(SectionLife section, int node)
        {
            BeamLife life = section.Life;
            BeamDeflection deflection = StepTo(life, node).Deflection;
            Supports supports = beam.Mesh.Supports;
            double length = life.Loading.Length(node) * supports.Share(span) * (supports.IsCantilever(span) ? 2 : 1);
            double limit = state.LimitIsRatio ? length / life.Inputs[state.Limit] : life.Inputs[state.Limit];
            double allowed = limit / life.Inputs[state.Error];
            if (!IsHarmedByLoads)
            {
                return allowed - deflection.Under(span, state.Kind, values, before);
            }

            foreach (int other in beam.VariableLoads.AsSpan(1))
            {
                values[other] = life.Loading.Value(other, Station, node);
            }

            // The self-weight gives the scale of a load, in N/mm or in N. Traffic is its own.
            double scale = beam.Loads[Imposed].Traffic is not null
                ? 1
                : (life.Loading.Value(life.Loading.SelfWeight, Station, node) + 1)
                    * (beam.Patterns[Imposed].IsPoints ? length : 1);
            FindImposedLoad(deflection, allowed, scale);
            return values[Imposed] + OthersAsImposed(deflection, scale);
        }

        /// <summary>The value at which the limit is reached, by the secant method from the last node's.</summary>
        private void FindImposedLoad(BeamDeflection deflection, double allowed, double scale)
        {
            ref double load = ref values[Imposed];
            double furthest = 1e3 * scale;

            // A span that the loads hardly move has no such value, and the last search ended at its bound.
            load = Math.Abs(load) < furthest / 2 ? load : 0;
            double misfit = deflection.Under(span, state.Kind, values, before) - allowed;
            flexibility =
                flexibility > 0 ? flexibility : (Raised(deflection, Imposed, scale) - allowed - misfit) / scale;
            var newton = new BracketedNewton(-furthest, furthest, 1e-7 * scale);
            for (double last = load; newton.Improve(ref load, misfit, flexibility); last = load)
            {
                double next = deflection.Under(span, state.Kind, values, before) - allowed;
                (flexibility, misfit) = ((next - misfit) / (load - last), next);
            }
        }

        /// <summary>A load that is held creeps, and so counts for more than a brief one.</summary>
        private double OthersAsImposed(BeamDeflection deflection, double scale)
        {
            if (beam.VariableLoads.Length == 1)
            {
                return 0;
            }

            // A long stride, so that one section's cracking does not decide the weights.
            double stride = -0.5 * (Math.Abs(values[Imposed]) + scale);
            double atLimit = deflection.Under(span, state.Kind, values, before);
            double byImposed = Raised(deflection, Imposed, stride) - atLimit;
            double sum = 0;
            foreach (int other in beam.VariableLoads.AsSpan(1))
            {
                double weight = (Raised(deflection, other, stride) - atLimit) / byImposed;
                weights[other] = weight > 0 && double.IsFinite(weight) ? weight : 1;
                sum += weights[other] * values[other];
            }

            return sum;
        }

        private double Raised(BeamDeflection deflection, int load, double by)
        {
            double kept = values[load];
            values[load] += by;
            double raised = deflection.Under(span, state.Kind, values, before);
            values[load] = kept;
            return raised;
        }
    }
}
