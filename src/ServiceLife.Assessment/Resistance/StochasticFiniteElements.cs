namespace ServiceLife.Assessment;

/// <summary>
/// The mean and sd of the collapse load by first-order perturbation of the finite elements about the mean beam:
/// C_q = K⁻¹ (∂R/∂x) S C_ρ S (∂R/∂x)ᵀ K⁻ᵀ. With S C_ρ S = L Lᵀ, the variance is the sum of the squared responses
/// to the columns of L, each of which costs one back-substitution with the epoch's one factorisation.
/// </summary>
internal sealed class StochasticFiniteElements(RandomBeam beam, RandomSpace space)
{
    /// <summary>In standard deviations.</summary>
    private const double Nudge = 1e-4;

    /// <summary>For each epoch, in the mechanics' unit of load.</summary>
    /// <exception cref="ArithmeticException">The finite elements did not converge.</exception>
    public (double Mean, double Sd)[] Compute()
    {
        // With normal stand-ins for the variables, the origin is the mean and each axis is a column of L.
        RandomSpace linear = space.With(
            (_, variable) => Distribution.Normal(variable.Distribution.Mean, variable.Distribution.StandardDeviation)
        );
        var inputs = new SampledInputs(beam, linear, beam.SectionInputs);
        WholeBeam whole = new BeamLife(beam.Beam, inputs, beam.Grid).Whole;
        var u = new double[linear.Dimension];
        var z = new double[linear.Dimension];
        void Live(Action<int> atEpoch)
        {
            linear.Correlate(u, z);
            inputs.Realise(z);
            whole.Begin(beam.Grid.Count - 1);
            for (int epoch = 0; epoch < beam.Epochs.Length; epoch++)
            {
                whole.StepTo(beam.Grid.At(beam.Epochs[epoch]).Node);
                atEpoch(epoch);
            }
        }

        BeamElements[] elements = [.. beam.Epochs.Select(_ => new BeamElements(beam.Beam.Mesh))];
        var worst = new Arrangement[beam.Epochs.Length];
        BeamState State(int epoch) => whole.Collapse.State(worst[epoch]);
        Live(epoch =>
        {
            worst[epoch] = beam.Beam.Arrangements.MinBy(arrangement =>
                elements[epoch].Collapse(whole.Collapse.State(arrangement))
            );
            if (elements[epoch].Collapse(State(epoch)) > 0 && whole.Collapse.Load() < 0)
            {
                throw new ArithmeticException(
                    "the mean beam fails under its permanent loads, where the imposed load does not reach"
                );
            }

            elements[epoch].Linearise(State(epoch));
        });

        var variances = new double[beam.Epochs.Length];
        foreach (
            int v in linear.WithCorrelated(RandomBeam.Indices(beam.SectionInputs)).Where(v => linear.Offset(v) >= 0)
        )
        {
            for (int axis = linear.Offset(v); axis < linear.Offset(v) + linear.Width(v); axis++)
            {
                u[axis] = Nudge;
                Live(epoch => variances[epoch] += Math.Pow(elements[epoch].CollapseChange(State(epoch)) / Nudge, 2));
                u[axis] = 0;
            }
        }

        return [.. elements.Zip(variances, (solved, variance) => (solved.LoadFactor, Math.Sqrt(variance)))];
    }
}
