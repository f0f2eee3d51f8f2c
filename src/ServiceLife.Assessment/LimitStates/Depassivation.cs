namespace ServiceLife.Assessment;

/// <summary>The front reaches the outermost steel, as in fib Bulletin 34.</summary>
internal sealed record Depassivation : CoverLimitState
{
    public Depassivation(string name, RandomBeam beam)
        : base(name, beam) { }

    protected override Input[] Inputs =>
        [.. Beam.Beam.Definition.GeometryInputs, .. Beam.Beam.Definition.Exposure.Ingress.Inputs];

    protected override MarginsOf CreateMargins(BeamLife life) => new Margins(life).Write;

    private sealed class Margins(BeamLife life)
    {
        private readonly IngressFront front = life.Beam.Definition.Exposure.CreateFront(life.Inputs);
        private readonly SectionCovers?[] coversAt = new SectionCovers[life.Beam.Mesh.Count];

        private readonly bool hasTrends = life
            .Beam.Definition.Exposure.Ingress.Inputs.Append(life.Beam.Definition.Cover)
            .Any(life.Inputs.VariesInTime);

        // By node: how much less cover a layer has than the beam's.
        private readonly double[] shortfalls = new double[life.Grid.Count];

        // By year. Where nothing that drives the front varies along the beam, one serves all the stations of a life.
        private readonly double[] depths = new double[(int)Math.Round(life.Grid.Years[^1])];
        private readonly bool isFrontUniform = !life.Beam.Definition.Exposure.Ingress.Inputs.Any(
            life.Inputs.VariesAlong
        );
        private int frontOfLife = -1;

        public void Write(int station, Span<double> margins)
        {
            SectionCovers covers = coversAt[station] ??= new SectionCovers(life, station);
            covers.Cast();
            for (int node = 0; node <= life.LastNode; node++)
            {
                shortfalls[node] = SectionCovers.At(covers.Outermost, node) - covers.Least(node);
            }

            life.Inputs.MoveTo(station, 0);
            bool hasFront = isFrontUniform && frontOfLife == life.Number;
            frontOfLife = life.Number;
            front.Begin();
            for (int year = 1; year <= margins.Length; year++)
            {
                (int node, double share) = life.Grid.At(year);
                life.Inputs.MoveTo(station, hasTrends ? year : 0);
                double cover = life.Inputs[life.Beam.Definition.Cover] - CheckTrack.Between(shortfalls, node, share);
                depths[year - 1] = hasFront ? depths[year - 1] : front.AdvanceTo(year);
                margins[year - 1] = cover - depths[year - 1];
            }
        }
    }
}
