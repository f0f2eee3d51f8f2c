namespace ServiceLife.Assessment;

/// <summary>
/// The inputs of one sampled beam. Fields and trends are evaluated only where and when they are asked for.
/// </summary>
internal sealed class SampledInputs : BeamInputs
{
    private readonly BeamVariable[] conversions;
    private readonly RandomSpace space;
    private readonly int[] scalars;
    private readonly int[] fields;
    private readonly int[] trending;
    private readonly (int Point, double Share)[] places;
    private readonly double[] z;
    private readonly double[] initial;
    private int station;
    private double years;

    /// <param name="beam">Gives the units and the physical bounds.</param>
    /// <param name="space">Gives the distributions.</param>
    /// <param name="used">
    /// The inputs whose scatter counts. The others stay at their means, and follow their trends.
    /// </param>
    /// <param name="atNearestPoint">Whether a station takes a field's nearest value, whose scatter is whole, and not
    /// one in between.</param>
    public SampledInputs(RandomBeam beam, RandomSpace space, IEnumerable<Input> used, bool atNearestPoint = false)
        : base([.. beam.Variables.Select((variable, v) => variable.ToMechanics(space.Variables[v].Distribution.Mean))])
    {
        (conversions, this.space) = (beam.Variables, space);
        int[] indices = RandomBeam.Indices(used);
        fields = [.. indices.Where(v => space.Variables[v].IsField)];
        scalars = [.. indices.Where(v => space.Offset(v) >= 0).Except(fields)];
        trending = [.. Enumerable.Range(0, space.Variables.Length).Where(v => space.Variables[v].Trend is not null)];
        places =
        [
            .. beam.Beam.Mesh.Fractions.Select(
                (fraction, at) => atNearestPoint ? (beam.FieldPointAt(at), 0) : beam.Beam.FieldMesh.Locate(fraction)
            ),
        ];
        z = new double[space.Dimension];
        initial = [.. space.Variables.Select(variable => variable.Distribution.Mean)];
    }

    /// <summary>Becomes the beam with these normal images.</summary>
    public void Realise(ReadOnlySpan<double> images)
    {
        images.CopyTo(z);
        foreach (int v in scalars)
        {
            Set(v, space.Image(v, z, 0));
        }

        (station, years) = (-1, double.NaN);
    }

    public override void MoveTo(int station, double years)
    {
        if (station == this.station && years == this.years)
        {
            return;
        }

        if (station != this.station)
        {
            (int point, double share) = places[station];
            foreach (int v in fields)
            {
                Set(
                    v,
                    share == 0
                        ? space.Image(v, z, point)
                        : double.Lerp(space.Image(v, z, point), space.Image(v, z, point + 1), share)
                );
            }
        }

        (this.station, this.years) = (station, years);
        foreach (int v in trending)
        {
            Values[v] = conversions[v].ToMechanics(space.Variables[v].At(initial[v], years));
        }
    }

    public override bool VariesAlong(Input input) => space.Variables[input.Index].IsField;

    public override bool VariesInTime(Input input) => space.Variables[input.Index].Trend is not null;

    private void Set(int variable, double image) =>
        Values[variable] = conversions[variable]
            .ToMechanics(initial[variable] = space.Variables[variable].Distribution.FromStandardNormal(image));
}
