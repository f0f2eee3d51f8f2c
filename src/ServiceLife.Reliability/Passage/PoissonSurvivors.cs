namespace ServiceLife.Reliability;

/// <summary>
/// Follows a structure through the spells of its life, under a load that renews at the times of a Poisson process.
/// Survivors are kept in cohorts, by the spell in which their present value was drawn.
/// </summary>
internal sealed class PoissonSurvivors
{
    private Cohort[] cohorts = [];
    private int oldest;
    private int next;
    private double hazard;

    public void Begin(int spells)
    {
        cohorts = cohorts.Length > spells ? cohorts : new Cohort[(2 * spells) + 1];
        cohorts[0] = new Cohort(1, 0, 0);
        (oldest, next, hazard) = (0, 1, 0);
    }

    /// <summary>Takes the next spell, and returns the cumulative hazard at its end.</summary>
    /// <param name="above">The probability that a value is too high for it.</param>
    /// <param name="below">That of one which is too low.</param>
    /// <param name="renewals">How many are expected in it.</param>
    public double Through(double above, double below, double renewals)
    {
        double failing = Math.Min(1, above + below);
        double lost = TestHeldValues(above, below);
        hazard += failing < 1 ? Hazard.FromProbability(lost) + (renewals * failing) : double.PositiveInfinity;
        if (!double.IsFinite(hazard))
        {
            return hazard;
        }

        // Weights are conditional on survival, so that they neither underflow nor hide a small hazard.
        double unrenewed = Math.Exp(-renewals * (1 - failing));
        foreach (ref Cohort cohort in cohorts.AsSpan(oldest..next))
        {
            cohort = cohort with { Weight = cohort.Weight * unrenewed / (1 - lost) };
        }

        cohorts[next++] = new Cohort((1 - unrenewed) / (1 - failing), above, below);
        while (oldest < next - 1 && cohorts[oldest].Weight < 1e-15)
        {
            oldest++;
        }

        return hazard;
    }

    /// <summary>Returns the share of the survivors whose present value is too much for the spell.</summary>
    private double TestHeldValues(double above, double below)
    {
        (double lost, int kept) = (0, oldest);
        foreach (Cohort cohort in cohorts.AsSpan(oldest..next))
        {
            Cohort tested = cohort with
            {
                Above = Math.Max(cohort.Above, above),
                Below = Math.Max(cohort.Below, below),
            };
            lost += cohort.Weight * (tested.Failing - cohort.Failing);

            // Cohorts that have passed the same worst test are one from now on, which keeps the cost linear in the
            // years.
            if (kept > oldest && cohorts[kept - 1].Above == tested.Above && cohorts[kept - 1].Below == tested.Below)
            {
                cohorts[kept - 1] = tested with { Weight = cohorts[kept - 1].Weight + tested.Weight };
            }
            else
            {
                cohorts[kept++] = tested;
            }
        }

        next = kept;
        return lost;
    }

    /// <summary>
    /// Above and Below are the probabilities that its value has been too high, or too low, since it was drawn.
    /// </summary>
    private readonly record struct Cohort(double Weight, double Above, double Below)
    {
        public double Failing => Math.Min(1, Above + Below);
    }
}
