namespace ServiceLife.Reliability;

/// <summary>
/// Inverts a tail probability in logarithms, so that the relative accuracy is the same at 0.1 and at 1e-17.
/// MathNet's gamma and beta quantiles work on the probability itself and are wrong in the tails.
/// </summary>
internal static class TailInversion
{
    /// <summary>A log-probability that rises with y, and its derivative.</summary>
    internal interface ICurve
    {
        (double Value, double Slope) At(double y);
    }

    /// <summary>Newton's method, kept inside a bracket that must hold the root.</summary>
    public static double Solve<TCurve>(TCurve curve, double target, double guess, double low, double high)
        where TCurve : ICurve
    {
        double y = Math.Clamp(guess, low, high);
        for (int iteration = 0; iteration < 300; iteration++)
        {
            (double value, double slope) = curve.At(y);
            (low, high) = value < target ? (y, high) : (low, y);
            double step = (target - value) / slope;
            if (Math.Abs(target - value) < 1e-8)
            {
                return y + step;
            }

            if (high - low <= 4e-16 * Math.Max(1, Math.Abs(y)))
            {
                return y;
            }

            // Far from the root Newton creeps along a double exponential, so every fourth late step bisects.
            bool trusted = y + step > low && y + step < high && (iteration < 12 || iteration % 4 != 0);
            y = trusted ? y + step : (low + high) / 2;
        }

        return double.NaN;
    }
}
