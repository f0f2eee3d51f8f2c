namespace ServiceLife.Concrete;

/// <summary>EN 1992-1-1:2004, clause 6.2, with vertical links. N, mm and MPa; compression is positive.</summary>
internal static class Eurocode2Shear
{
    private static readonly FixedPower CubeRoot = new(1.0 / 3);

    /// <summary>V_Rd,c of eq. 6.2, for a web that is cracked in bending.</summary>
    /// <param name="strength">f_ck.</param>
    /// <param name="width">b_w.</param>
    /// <param name="depth">d.</param>
    /// <param name="steelArea">A_sl.</param>
    /// <param name="compression">σ_cp.</param>
    /// <param name="partialFactor">γ_c.</param>
    public static double WithoutLinks(
        double strength,
        double width,
        double depth,
        double steelArea,
        double compression,
        double partialFactor = 1
    )
    {
        double size = Math.Min(2, 1 + Math.Sqrt(200 / depth));
        double ratio = Math.Min(0.02, steelArea / (width * depth));
        double stress = Math.Max(
            0.18 / partialFactor * size * CubeRoot.Of(100 * ratio * strength),
            0.035 * size * Math.Sqrt(size * strength)
        );
        return Math.Max(0, stress + (0.15 * Math.Min(compression, 0.2 * strength / partialFactor))) * width * depth;
    }

    /// <summary>V_Rd,c of eq. 6.4, for a web that is not cracked in bending.</summary>
    public static double Uncracked(
        double inertia,
        double width,
        double firstMoment,
        double tensileStrength,
        double compression
    ) => inertia * width / firstMoment * Math.Sqrt(tensileStrength * Math.Max(0, tensileStrength + compression));

    /// <summary>V_Rd,s of eq. 6.8, from the links' yield force for each mm of beam.</summary>
    public static double Links(double forcePerLength, double leverArm, double cotangent) =>
        forcePerLength * leverArm * cotangent;

    /// <summary>V_Rd,max of eq. 6.9.</summary>
    public static double Struts(
        double strength,
        double width,
        double leverArm,
        double compression,
        double cotangent,
        double partialFactor = 1
    ) =>
        CompressionFactor(compression * partialFactor / strength)
        * width
        * leverArm
        * 0.6
        * (1 - (strength / 250))
        * strength
        / partialFactor
        / (cotangent + (1 / cotangent));

    /// <summary>α_cw of eq. 6.11N, from σ_cp / f_cd.</summary>
    public static double CompressionFactor(double ratio) =>
        ratio <= 0 ? 1
        : ratio <= 0.25 ? 1 + ratio
        : ratio <= 0.5 ? 1.25
        : Math.Max(0, 2.5 * (1 - ratio));

    /// <summary>The lesser of links and struts, at the angle from 1 ≤ cot θ ≤ 2.5 that gives most.</summary>
    public static double WithLinks(
        double strength,
        double width,
        double leverArm,
        double compression,
        double forcePerLength,
        double partialFactor = 1
    )
    {
        double balanced = Math.Sqrt(
            Math.Max(
                0,
                (
                    2
                    * Struts(strength, width, leverArm, compression, 1, partialFactor)
                    / Math.Max(1e-9, forcePerLength * leverArm)
                ) - 1
            )
        );
        double cotangent = Math.Clamp(balanced, 1, 2.5);
        return Math.Min(
            Links(forcePerLength, leverArm, cotangent),
            Struts(strength, width, leverArm, compression, cotangent, partialFactor)
        );
    }
}
