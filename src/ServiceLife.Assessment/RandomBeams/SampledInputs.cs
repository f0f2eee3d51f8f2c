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
    private readonly int[] turning;
    private readonly Line[] lines;

    // By variable: its place among those lines, or −1.
    private readonly int[] lineOf;
    private readonly (int Point, double Share)[] places;
    private readonly double[] z;
    private readonly double[] initial;

    // The last image that each scalar was asked for, and by station each field's. A gradient moves few of them.
    private readonly double[] scalarImages;
    private readonly Drawn[][] fieldValues;

    // By variable, the edition in which it last changed. A field counts as always new.
    private readonly long[] changedIn;

    // By station, whether those are this beam's.
    private readonly bool[] isCurrent;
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
        int[] trending =
        [
            .. Enumerable.Range(0, space.Variables.Length).Where(v => space.Variables[v].Trend is not null),
        ];
        turning = [.. trending.Where(v => Turns(new(v)))];
        lines = [.. trending.Except(turning).Select(v => LineOf(v, space.Variables[v].Distribution.Mean))];
        lineOf = [.. space.Variables.Select((_, v) => Array.FindIndex(lines, line => line.Variable == v))];
        places =
        [
            .. beam.Beam.Mesh.Fractions.Select(
                (fraction, at) => atNearestPoint ? (beam.FieldPointAt(at), 0) : beam.Beam.FieldMesh.Locate(fraction)
            ),
        ];
        scalarImages = [.. scalars.Select(_ => double.NaN)];
        fieldValues = [.. places.Select(_ => fields.Select(_ => new Drawn(double.NaN, 0, 0, 0)).ToArray())];
        changedIn = [.. space.Variables.Select((_, v) => fields.Contains(v) ? long.MaxValue : 0)];
        isCurrent = new bool[places.Length];
        z = new double[space.Dimension];
        initial = [.. space.Variables.Select(variable => variable.Distribution.Mean)];
    }

    /// <summary>Becomes the beam with these normal images.</summary>
    public void Realise(ReadOnlySpan<double> images)
    {
        images.CopyTo(z);
        Edition++;
        for (int i = 0; i < scalars.Length; i++)
        {
            double image = space.Image(scalars[i], z, 0);
            if (image != scalarImages[i])
            {
                Set(scalars[i], Draw(scalars[i], scalarImages[i] = image));
                changedIn[scalars[i]] = Edition;
            }
        }

        (station, years) = (-1, double.NaN);
        Array.Clear(isCurrent);
    }

    public override void MoveTo(int station, double years)
    {
        if (station == this.station && years == this.years)
        {
            return;
        }

        if (station != this.station)
        {
            MoveFieldsTo(station);
        }

        (this.station, this.years) = (station, years);
        double[] values = Values;
        foreach (ref readonly Line line in lines.AsSpan())
        {
            values[line.Variable] = line.Conversion.ToMechanics(line.Start + (line.PerYear * years));
        }

        foreach (int v in turning)
        {
            values[v] = conversions[v].ToMechanics(space.Variables[v].At(initial[v], years));
        }
    }

    public override bool VariesAlong(Input input) => space.Variables[input.Index].IsField;

    public override bool VariesInTime(Input input) => space.Variables[input.Index].Trend is not null;

    public override bool Turns(Input input) =>
        space.Variables[input.Index].Trend is { } trend && trend.Mean.Knots.Count + trend.Scatter.Knots.Count > 2;

    public override bool IsFixed(Input input) =>
        !scalars.Contains(input.Index) && !fields.Contains(input.Index) && !VariesInTime(input);

    public override bool AreAsAt(long edition, ReadOnlySpan<Input> sources)
    {
        foreach (Input input in sources)
        {
            if (changedIn[input.Index] > edition)
            {
                return false;
            }
        }

        return true;
    }

    private void MoveFieldsTo(int at)
    {
        (int point, double share) = places[at];
        Drawn[] known = fieldValues[at];
        for (int i = 0; i < fields.Length; i++)
        {
            int v = fields[i];
            if (!isCurrent[at])
            {
                double image =
                    share == 0
                        ? space.Image(v, z, point)
                        : double.Lerp(space.Image(v, z, point), space.Image(v, z, point + 1), share);
                if (known[i].Image != image)
                {
                    known[i] = Draw(v, image);
                }
            }

            Set(v, known[i]);
        }

        isCurrent[at] = true;
    }

    private Drawn Draw(int variable, double image)
    {
        double value = space.Variables[variable].Distribution.FromStandardNormal(image);
        (double start, double perYear) = lineOf[variable] >= 0 ? Course(variable, value) : default;
        return new(image, value, start, perYear);
    }

    private void Set(int variable, in Drawn drawn)
    {
        Values[variable] = conversions[variable].ToMechanics(initial[variable] = drawn.Value);
        if (lineOf[variable] >= 0)
        {
            ref Line line = ref lines[lineOf[variable]];
            (line.Start, line.PerYear) = (drawn.Start, drawn.PerYear);
        }
    }

    private Line LineOf(int variable, double value)
    {
        (double start, double perYear) = Course(variable, value);
        return new(variable, conversions[variable], start, perYear);
    }

    private (double Start, double PerYear) Course(int variable, double value)
    {
        // A power of two, so that dividing by it rounds nothing.
        const double Span = 128;
        double start = space.Variables[variable].At(value, 0);
        return (start, (space.Variables[variable].At(value, Span) - start) / Span);
    }

    /// <summary>The value at time 0 that an image gives, and the <see cref="Line"/> from it if there is one.</summary>
    private readonly record struct Drawn(double Image, double Value, double Start, double PerYear);

    /// <summary>The value of an input whose trend is straight, in its documented unit.</summary>
    private record struct Line(int Variable, BeamVariable Conversion, double Start, double PerYear);
}
