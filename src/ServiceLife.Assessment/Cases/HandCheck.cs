namespace ServiceLife.Assessment;

/// <summary>The figures of the mean beam at midspan that an engineer would check by hand.</summary>
internal sealed class HandCheck
{
    public HandCheck(RandomBeam random, RandomSpace space)
    {
        Beam beam = random.Beam;
        TimeGrid grid = random.Grid;
        RandomSpace means = space.With((_, variable) => Distribution.Constant(variable.Distribution.Mean));
        var inputs = new SampledInputs(random, means, random.SectionInputs);
        inputs.Realise([]);
        var life = new BeamLife(beam, inputs, grid);
        var whole = new WholeBeam(life);
        whole.Begin(grid.Count - 1);
        whole.StepTo(0);

        int midspan = beam.Mesh.Midspan;
        SectionLife section = whole[midspan];
        Outline outline = section.Outline;
        int[] tendons =
        [
            .. Enumerable.Range(0, beam.Layers.Length).Where(layer => beam.Layers[layer].Prestress is not null),
        ];
        Add("area", outline.Area, "mm2");
        Add("centroid above the soffit", outline.Height - outline.Centroid, "mm");
        Add("second moment of area", outline.Inertia, "mm4");
        Add("notional size", 2 * outline.Area / outline.Perimeter, "mm");
        Add("self-weight", life.Loading.Value(life.Loading.SelfWeight, midspan, 0), "kN/m");
        for (int layer = 0; layer < beam.Layers.Length; layer++)
        {
            Add($"cover of layer {beam.Layers[layer].Name}", beam.Placements[layer][midspan].Cover, "mm");
        }

        if (tendons.Length > 0)
        {
            Warnings.AddRange(TransferCheck.Warnings(whole, life, tendons));
            Add("concrete stress at transfer, top", section.Bonded.ConcreteStress(0), "MPa");
            Add("concrete stress at transfer, soffit", section.Bonded.ConcreteStress(outline.Height), "MPa");
            Add("prestress loss at transfer", 100 * HistoryQuantity.PrestressLoss(section, tendons), "%");
        }

        if (section.SecondaryMoment != 0)
        {
            Add("secondary moment at transfer", section.SecondaryMoment / 1e6, "kNm");
        }

        double loadingDay = beam.Loads.Min(load => load.FromDay);
        if (loadingDay is > 0 and < TimeGrid.DaysPerYear)
        {
            whole.StepTo(grid.Before(loadingDay));
            Add(
                $"deflection on day {loadingDay:G4}, before the loads",
                whole.SustainedDeflection(beam.Mesh.Supports.LongestSpan),
                "mm"
            );
            if (tendons.Length > 0)
            {
                Add(
                    $"prestress loss on day {loadingDay:G4}",
                    100 * HistoryQuantity.PrestressLoss(section, tendons),
                    "%"
                );
            }
        }

        foreach (int year in new[] { 1, random.Epochs[^1] }.Distinct())
        {
            int node = grid.At(year).Node;
            whole.StepTo(node);
            Bending sense = life.Loading.PeakMoment(midspan, node) >= 0 ? Bending.Sagging : Bending.Hogging;
            double ultimate = section.Strength.Ultimate(sense).Moment;
            double cracking = section.CrackingMoment(sense);
            if (tendons.Length > 0)
            {
                Add($"prestress loss in year {year}", 100 * HistoryQuantity.PrestressLoss(section, tendons), "%");
            }

            Add($"creep coefficient in year {year}", section.Concrete.CreepCoefficient(), "");
            Add($"moment of all loads in year {year}", life.Loading.PeakMoment(midspan, node) / 1e6, "kNm");
            Add($"cracking moment in year {year}", cracking / 1e6, "kNm");
            Add($"ultimate moment in year {year}", ultimate / 1e6, "kNm");
            Add($"utilisation in year {year}", 100 * life.Loading.PeakMoment(midspan, node) / ultimate, "%");
            Add(
                $"imposed load at collapse in year {year}",
                whole.CollapseLoad() / random.Variables[beam.Loads[0].Value.Index].Scale,
                beam.Loads[0].Points.Count > 0 ? "kN" : "kN/m"
            );
            Add(
                $"sustained deflection in year {year}",
                whole.SustainedDeflection(beam.Mesh.Supports.LongestSpan),
                "mm"
            );
            AddMostUsed(whole, life, year, life.Loading.PeakMoment(midspan, node) / ultimate);
        }
    }

    public List<(string Name, double Value, string Unit)> Figures { get; } = [];

    /// <summary>Where the mean beam is outside the range of the models.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>
    /// At a cantilever's root, over a support or under a point load, a section may be far nearer to failure than
    /// midspan is.
    /// </summary>
    private void AddMostUsed(WholeBeam whole, BeamLife life, int year, double atMidspan)
    {
        (BeamMesh mesh, int node) = (life.Beam.Mesh, life.Grid.At(year).Node);
        (int station, double moment, double ultimate) = Enumerable
            .Range(0, mesh.Count)
            .Where(at => !mesh.IsLooseEnd(at))
            .Select(at => (At: at, Moment: life.Loading.PeakMoment(at, node)))
            .Select(bent =>
                (
                    bent.At,
                    bent.Moment,
                    Ultimate: whole[bent.At]
                        .Strength.Ultimate(bent.Moment >= 0 ? Bending.Sagging : Bending.Hogging)
                        .Moment
                )
            )
            .MaxBy(section => Math.Abs(section.Moment / section.Ultimate));
        if (Math.Abs(moment / ultimate) > 1.001 * atMidspan)
        {
            Add(
                $"most used section in year {year}, from the left end",
                mesh.Fractions[station] * life.Loading.Length(node) / 1000,
                "m"
            );
            Add($"its moment of all loads in year {year}", moment / 1e6, "kNm");
            Add($"its ultimate moment in year {year}", ultimate / 1e6, "kNm");
            Add($"its utilisation in year {year}", 100 * Math.Abs(moment / ultimate), "%");
        }
    }

    private void Add(string name, double value, string unit) => Figures.Add((name, value, unit));
}
