namespace ServiceLife.Concrete;

/// <summary>
/// The stress along a post-tensioned tendon after friction (EN 1992-1-1, eq. 5.45) and anchorage set.
/// </summary>
internal sealed class TendonFriction(PostTensioning system, TendonPath path)
{
    private const int Divisions = TendonPath.Divisions;

    // Shares of the jacking stress that friction leaves, from each end; 0 where that end has no jack.
    private readonly double[] fromLeft = new double[Divisions + 1];
    private readonly double[] fromRight = new double[Divisions + 1];
    private readonly double[] seated = new double[Divisions + 1];
    private readonly double[] seatedOtherWay = new double[Divisions + 1];

    // Most of a gradient leaves these as they are.
    private (double Friction, double Wobble, double Area, double Length) stressedWith;

    public void Stress(BeamInputs inputs, double jacking, double modulus, double length)
    {
        (double friction, double wobble) = (inputs[system.Friction], inputs[system.Wobble]);
        double area = jacking > 0 ? inputs[system.AnchorageSet] * modulus / (jacking * length) : 0;
        if (stressedWith != (friction, wobble, area, length))
        {
            stressedWith = default;
            Stress(friction, wobble, area, length);
            stressedWith = (friction, wobble, area, length);
        }
    }

    private void Stress(double friction, double wobble, double area, double length)
    {
        for (int i = 0; i <= Divisions; i++)
        {
            double distance = length * i / Divisions;
            fromLeft[i] = system.FromLeft ? Math.Exp(-friction * (path.Angles[i] + (wobble * distance))) : 0;
            fromRight[i] = system.FromRight
                ? Math.Exp(-friction * (path.Angles[^1] - path.Angles[i] + (wobble * (length - distance))))
                : 0;
            seated[i] = Math.Max(fromLeft[i], fromRight[i]);
        }

        if (system.FromLeft != system.FromRight)
        {
            Seat(seated, system.FromLeft ? fromLeft : fromRight, area);
            return;
        }

        // Which end is locked off first is not known, so both orders count alike.
        seated.CopyTo(seatedOtherWay, 0);
        Seat(seated, fromLeft, area);
        Seat(seated, fromRight, area);
        Seat(seatedOtherWay, fromRight, area);
        Seat(seatedOtherWay, fromLeft, area);
        for (int i = 0; i <= Divisions; i++)
        {
            seated[i] = (seated[i] + seatedOtherWay[i]) / 2;
        }
    }

    /// <summary>The share of the jacking stress that is left at a fraction of the length.</summary>
    public double Share(double fraction)
    {
        int i = Math.Min(Divisions - 1, (int)(fraction * Divisions));
        return double.Lerp(seated[i], seated[i + 1], (fraction * Divisions) - i);
    }

    /// <summary>
    /// Friction reverses near the anchor, where the stress becomes level / friction. The area between the curves is the
    /// set × E_p.
    /// </summary>
    private static void Seat(double[] seated, double[] friction, double area)
    {
        var newton = new BracketedNewton(0, 1, 1e-12);
        double level = 0;
        double residual;
        double slope;
        do
        {
            (residual, slope) = (area, 0);
            for (int i = 0; i <= Divisions; i++)
            {
                double weight = (i is 0 or Divisions ? 0.5 : 1) / Divisions;
                double drop = seated[i] - (level / friction[i]);
                (residual, slope) =
                    drop > 0 ? (residual - (weight * drop), slope + (weight / friction[i])) : (residual, slope);
            }
        } while (area > 0 && newton.Improve(ref level, residual, slope));
        for (int i = 0; i <= Divisions && area > 0; i++)
        {
            seated[i] = Math.Min(seated[i], Math.Max(0, level) / friction[i]);
        }
    }
}
