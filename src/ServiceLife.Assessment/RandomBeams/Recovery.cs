namespace ServiceLife.Assessment;

/// <summary>
/// Tells whether a trend can make up for corrosion or damage, so that a station is weakest in the middle of its life.
/// Any trend can, unless it is known not to: a load that grows may be a counterweight.
/// </summary>
internal static class Recovery
{
    /// <summary>Of its mean, by how much a strength, a dimension or a renewing load may help.</summary>
    private const double Trifle = 0.05;

    /// <param name="beam">The beam.</param>
    /// <param name="input">One of its inputs, or of its limit states.</param>
    /// <param name="variable">The value of that.</param>
    /// <param name="years">The horizon.</param>
    public static bool MayComeFrom(BeamDefinition beam, Input input, RandomVariable variable, int years)
    {
        if (variable.Trend is null)
        {
            return false;
        }

        double ChangeAt(double score)
        {
            double initial = variable.Distribution.Mean + (score * variable.Distribution.StandardDeviation);
            return variable.At(initial, years) - variable.At(initial, 0);
        }

        (double rise, double fall) = (Math.Max(ChangeAt(-2), ChangeAt(2)), -Math.Min(ChangeAt(-2), ChangeAt(2)));
        double trifle = Trifle * Math.Abs(variable.Distribution.Mean);
        if (variable.IsLoad)
        {
            return fall > trifle;
        }

        if (WeakenAsTheyFall(beam).Contains(input))
        {
            return rise > trifle;
        }

        return Math.Max(rise, fall) > (beam.Shape.Dimensions.Contains(input) ? trifle : 0);
    }

    private static IEnumerable<Input> WeakenAsTheyFall(BeamDefinition beam) =>
        [
            beam.Cover,
            beam.Concrete.Strength,
            (beam.Deck?.Concrete ?? beam.Concrete).Strength,
            .. beam.Layers.SelectMany(layer => new[] { layer.Size, layer.Steel.Strength }),
            .. beam.Stirrups.SelectMany(zone => new[] { zone.Diameter, zone.YieldStrength }),
        ];
}
