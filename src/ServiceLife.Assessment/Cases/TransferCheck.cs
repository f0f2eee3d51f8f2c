namespace ServiceLife.Assessment;

/// <summary>
/// Whether the mean beam comes through transfer as the life model assumes: whole, uncracked and creeping linearly.
/// </summary>
internal static class TransferCheck
{
    /// <summary>Shares of f_ck(t0): EN 1992-1-1, 3.1.4(4) and 5.10.2.2(5).</summary>
    private const double LinearCreepLimit = 0.45;
    private const double CompressionLimit = 0.6;

    /// <summary>The stresses just after transfer, if the section does not crack.</summary>
    public static (double Top, double Soffit) FaceStresses(SectionLife section) =>
        section.Bonded.UncrackedFaceStresses(
            section.Life.Loading.SustainedMoment(section.Station, 0) + section.SecondaryMoment,
            section.Concrete.Modulus
        );

    /// <summary>Looks at every station of a beam that has been stepped to transfer.</summary>
    /// <exception cref="ArithmeticException">The beam is crushed.</exception>
    public static List<string> Warnings(WholeBeam whole, BeamLife life, int[] tendons)
    {
        BeamMesh mesh = life.Beam.Mesh;
        SectionLife middle = whole[mesh.Midspan];
        var faces = Enumerable
            .Range(0, mesh.Count)
            .Select(station => FaceStresses(whole[station]))
            .SelectMany(
                (stress, station) =>
                    new[]
                    {
                        (Stress: stress.Top, Face: "top", Station: station),
                        (Stress: stress.Soffit, Face: "soffit", Station: station),
                    }
            )
            .ToList();
        string Describe((double Stress, string Face, int Station) at) =>
            $"at transfer the {at.Face} is at {at.Stress:+0.0;-0.0} MPa, "
            + $"{mesh.Fractions[at.Station] * life.Loading.Length(0) / 1000:0.0#} m from the left end";

        var (squeezed, stretched) = (faces.MinBy(at => at.Stress), faces.MaxBy(at => at.Stress));
        double mean = middle.Concrete.Strength;
        double characteristic = Math.Max(1, mean - Eurocode2Concrete.MeanMargin);
        if (-squeezed.Stress >= mean)
        {
            throw new ArithmeticException(
                $"{Describe(squeezed)}, which crushes concrete of f_cm(t0) = {mean:0.0} MPa; use less prestress "
                    + $"or a later transfer"
            );
        }

        List<string> warnings = [];
        if (-squeezed.Stress > CompressionLimit * characteristic)
        {
            warnings.Add(
                $"{Describe(squeezed)}, above the limit of {CompressionLimit} f_ck(t0) = "
                    + $"{CompressionLimit * characteristic:0.0} MPa; "
                    + "only the transfer_compression limit state counts that"
            );
        }

        if (stretched.Stress > middle.Concrete.TensileStrength)
        {
            warnings.Add(
                $"{Describe(stretched)}, so it cracks (f_ctm(t0) = {middle.Concrete.TensileStrength:0.0} MPa); "
                    + "losses and camber are those of an uncracked section, and only the transfer_tension limit "
                    + "state counts the crack"
            );
        }

        double depth =
            tendons.Sum(layer => middle.State.Sound(layer).Area * middle.Bonded.Steel[layer].Depth)
            / tendons.Sum(layer => middle.State.Sound(layer).Area);
        double ratio = -middle.Bonded.ConcreteStress(depth) / characteristic;
        if (ratio > LinearCreepLimit)
        {
            warnings.Add(
                $"at transfer the concrete at the tendons is at {ratio:0.00} f_ck(t0); "
                    + $"creep is taken as linear, which holds to {LinearCreepLimit}, so losses may be understated"
            );
        }

        return warnings;
    }
}
