namespace ServiceLife.Assessment;

/// <summary>The inputs of one sampled beam. Fields and trends are evaluated only where and when they are asked for.</summary>
internal sealed class SampledInputs : BeamInputs
{
    private readonly BeamVariable[] conversions;
    private readonly RandomSpace space;
    private readonly int[] scalars;
    private readonly int[] fields;
    private readonly int[] trending;
    private readonly double[] z;
    private readonly double[] initial;
    private int station;
    private double years;

    /// <param name="beam">Gives the units and the physical bounds.</param>
    /// <param name="space">Gives the distributions.</param>
    /// <param name="used">The inputs that will be read; the others stay at their means.</param>
    public SampledInputs(RandomBeam beam, RandomSpace space, IEnumerable<Input> used)
        : base([.. beam.Variables.Select((variable, v) => variable.ToMechanics(space.Variables[v].Distribution.Mean))])
    {
        (conversions, this.space) = (beam.Variables, space);
        int[] indices = RandomBeam.Indices(used);
        fields = [.. indices.Where(v => space.Variables[v].IsField)];
        scalars = [.. indices.Where(v => space.Offset(v) >= 0).Except(fields)];
        trending = [.. indices.Where(v => space.Variables[v].Trend is not null)];
        z = new double[space.Dimension];
        initial = [.. space.Variables.Select(variable => variable.Distribution.Mean)];
    }

    /// <summary>Becomes the beam with these normal images.</summary>
    public void Realise(ReadOnlySpan<double> images)
    {
        images.CopyTo(z);
        Draw(scalars, 0);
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
            Draw(fields, station);
        }

        (this.station, this.years) = (station, years);
        foreach (int v in trending)
        {
            Values[v] = conversions[v].ToMechanics(space.Variables[v].At(initial[v], years));
        }
    }

    public override bool VariesAlong(Input input) => space.Variables[input.Index].IsField;

    public override bool VariesInTime(Input input) => space.Variables[input.Index].Trend is not null;

    private void Draw(int[] variables, int at)
    {
        foreach (int v in variables)
        {
            Values[v] = conversions[v].ToMechanics(initial[v] = space.Value(v, z, at));
        }
    }
}
