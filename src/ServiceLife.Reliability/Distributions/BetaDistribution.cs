using MathNet.Numerics;

namespace ServiceLife.Reliability;

internal sealed class BetaDistribution : Distribution
{
    private readonly double min;
    private readonly double max;
    private readonly Tail lower;
    private readonly Tail upper;

    public BetaDistribution(double mean, double sd, double min, double max)
        : base("beta", mean, sd)
    {
        double largestSd = Math.Sqrt((mean - min) * (max - mean));
        Require(
            sd < 0.995 * largestSd,
            $"with this mean, min and max, the sd of a beta value must be below {0.995 * largestSd:G4}"
        );
        Require(sd >= 1e-4 * largestSd, "the sd is too small for a beta value: use a normal one");
        double shapeSum = (largestSd / sd * (largestSd / sd)) - 1;
        double a = shapeSum * (mean - min) / (max - min);
        double b = shapeSum * (max - mean) / (max - min);
        (this.min, this.max) = (min, max);
        (lower, upper) = (new Tail(a, b), new Tail(b, a));
    }

    internal override (double Min, double Max) Support => (min, max);

    public override double Cdf(double x) =>
        x <= min ? 0
        : x >= max ? 1
        : Math.Exp(lower.At(Logit(x)).Value);

    public override double Survival(double x) =>
        x <= min ? 1
        : x >= max ? 0
        : Math.Exp(upper.At(-Logit(x)).Value);

    public override double FromStandardNormal(double u)
    {
        double logit = u <= 0 ? lower.LogitAt(u) : -upper.LogitAt(-u);
        double fromNearerEnd = (max - min) * Math.Exp(LogShare(-Math.Abs(logit)));
        return logit <= 0 ? min + fromNearerEnd : max - fromNearerEnd;
    }

    internal override double LogDensity(double x) =>
        lower.LogKernel(Logit(x)) - Math.Log((x - min) * (max - x) / (max - min));

    internal override Distribution Nudged(double meanChange, double sdChange) =>
        Beta(Mean + meanChange, StandardDeviation + sdChange, min, max);

    /// <summary>ln(1 / (1 + e^−logit)). Working in logits keeps both ends of the range accurate.</summary>
    private static double LogShare(double logit) =>
        Math.Min(logit, 0) - SpecialFunctions.Log1p(Math.Exp(-Math.Abs(logit)));

    private double Logit(double x) => Math.Log((x - min) / (max - x));

    /// <summary>The logarithm of the incomplete beta function against the logit (DLMF 8.17.22).</summary>
    private readonly struct Tail(double a, double b) : TailInversion.ICurve
    {
        /// <summary>Of the values of u whose logits are kept.</summary>
        private const double Spacing = 1.0 / 32;
        private const int Rows = 160;

        private readonly double logBeta = SpecialFunctions.BetaLn(a, b);

        // NaN until needed. Threads that meet here write the same value.
        private readonly double[] solved = [.. Enumerable.Repeat(double.NaN, Rows)];

        public double LogKernel(double logit) => (a * LogShare(logit)) + (b * LogShare(-logit)) - logBeta;

        /// <summary>
        /// For u up to 0. A cubic through the solutions around it mostly leaves one step of the search.
        /// </summary>
        public double LogitAt(double u)
        {
            double place = -u / Spacing;
            if (!(place < Rows - 2))
            {
                return LogitAt(u, RoughLogit(u));
            }

            int row = Math.Max(1, (int)place);
            double t = place - row;
            double ofEnds = t * (t - 1) / 6 * (((t + 1) * Solved(row + 2)) - ((t - 2) * Solved(row - 1)));
            double ofMiddle = (t + 1) * (t - 2) / 2 * (((t - 1) * Solved(row)) - (t * Solved(row + 1)));
            return LogitAt(u, ofEnds + ofMiddle);
        }

        public (double Value, double Slope) At(double y)
        {
            double x = Math.Exp(LogShare(y));
            double logKernel = LogKernel(y);
            double logCdf =
                x < (a + 1) / (a + b + 2)
                    ? logKernel - Math.Log(a * Fraction(a, b, x))
                    : -Hazard.FromProbability(Math.Exp(logKernel) / (b * Fraction(b, a, Math.Exp(LogShare(-y)))));
            return (logCdf, Math.Exp(logKernel - logCdf));
        }

        private double RoughLogit(double u) => Math.Log(a / b) + (u * Math.Sqrt((1 / a) + (1 / b)));

        private double LogitAt(double u, double guess) =>
            TailInversion.Solve(this, -NormalHazard(u), guess, -50 - (800 / a), 50 + (800 / b));

        private double Solved(int row) =>
            double.IsNaN(solved[row]) ? solved[row] = LogitAt(-row * Spacing, RoughLogit(-row * Spacing)) : solved[row];

        private static double Fraction(double p, double q, double x)
        {
            var fraction = new ContinuedFraction(1);
            for (int m = 0; ; m++)
            {
                bool changed = fraction.Add(-(p + m) * (p + q + m) * x / ((p + (2 * m)) * (p + (2 * m) + 1)), 1);
                changed |= fraction.Add((m + 1) * (q - m - 1) * x / ((p + (2 * m) + 1) * (p + (2 * m) + 2)), 1);
                if (!changed)
                {
                    return fraction.Value;
                }
            }
        }
    }
}
