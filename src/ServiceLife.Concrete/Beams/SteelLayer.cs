namespace ServiceLife.Concrete;

internal enum SteelKind
{
    Bar,
    Wire,
    Strand,
}

/// <summary>A level in the section, measured to the steel's centre from the soffit or from the top.</summary>
internal readonly record struct Level(Input Distance, bool FromTop)
{
    /// <summary>The depth below the top, with the steel moved inwards by a deviation of the cover.</summary>
    public double Depth(BeamInputs inputs, double height, double inwards) =>
        FromTop ? inputs[Distance] + inwards : height - inputs[Distance] - inwards;
}

/// <summary>A tendon that leaves its midspan level towards the ends.</summary>
/// <param name="AtEnds">Its level there.</param>
/// <param name="HarpAt">The fraction of the span from each end at which it is held down; null for a parabola.</param>
internal sealed record TendonProfile(Level AtEnds, double? HarpAt)
{
    /// <summary>From 0 at midspan to 1 at the ends.</summary>
    public double Rise(double fraction) =>
        HarpAt is { } harp ? Math.Max(0, 1 - (Math.Min(fraction, 1 - fraction) / harp)) : (1 - (2 * fraction)) * (1 - (2 * fraction));
}

/// <param name="Strength">The yield strength of a bar; the tensile strength of a tendon.</param>
/// <param name="StrengthRatio">Tensile over yield for a bar; proof over tensile for a tendon.</param>
/// <param name="Modulus">In MPa.</param>
/// <param name="UltimateStrain">At the tensile strength, before corrosion.</param>
internal sealed record Steel(Input Strength, Input StrengthRatio, Input Modulus, Input UltimateStrain);

/// <param name="InitialStress">Just before transfer.</param>
/// <param name="CharacteristicStrength">f_pk, which the relaxation formula refers to.</param>
/// <param name="RelaxationClass">1, 2 or 3, as in EN 1992-1-1, 3.3.2.</param>
/// <param name="Relaxation">The loss after 1000 hours, ρ₁₀₀₀, in %.</param>
internal sealed record Prestress(Input InitialStress, double CharacteristicStrength, int RelaxationClass, Input Relaxation)
{
    /// <summary>When null, that of EN 1992-1-1, 8.10.2.2.</summary>
    public Input? TransferLength { get; init; }
}

/// <summary>Like bars or tendons side by side.</summary>
internal sealed record SteelLayer
{
    // A seven-wire strand is three wires across, and its lay adds about 2 % to its section.
    private const double StrandFill = 0.78;

    public required string Name { get; init; }

    public required SteelKind Kind { get; init; }

    public required int Count { get; init; }

    /// <summary>The area of one piece, or its diameter.</summary>
    public required Input Size { get; init; }

    public required bool SizeIsArea { get; init; }

    public required Steel Steel { get; init; }

    public required Level Level { get; init; }

    /// <summary>From a side face to the centre of the outermost piece; when null, the pieces are spread evenly.</summary>
    public double? FromSide { get; init; }

    public TendonProfile? Profile { get; init; }

    public Prestress? Prestress { get; init; }

    private double Fill => Kind == SteelKind.Strand ? StrandFill : 1;

    public double PieceArea(BeamInputs inputs) => SizeIsArea ? inputs[Size] : Fill * Math.PI / 4 * inputs[Size] * inputs[Size];

    public double Diameter(BeamInputs inputs) => SizeIsArea ? Math.Sqrt(4 / Math.PI * inputs[Size] / Fill) : inputs[Size];

    /// <summary>The depth of the layer's centre below the top, at a fraction of the span.</summary>
    public double Depth(BeamInputs inputs, double height, double fraction, double inwards)
    {
        double middle = Level.Depth(inputs, height, inwards);
        return Profile is null ? middle : double.Lerp(middle, Profile.AtEnds.Depth(inputs, height, inwards), Profile.Rise(fraction));
    }
}
