namespace ServiceLife.Concrete;

/// <summary>The steel of one section that something relies on, as far as corrosion goes.</summary>
/// <param name="State">The section; null for none.</param>
/// <param name="Sense">The steel is that which this bending stretches; null for the stirrups.</param>
internal readonly record struct Wear(SectionState? State, Bending? Sense)
{
    /// <summary>The share of its strength that is left, at a share of the way from a node to the next.</summary>
    public double Left(int node, double share)
    {
        if (State is not { } state)
        {
            return 1;
        }

        if (Sense is not { } sense)
        {
            return CorrodedLinks.ForceShare(state.Stirrups.LocalLoss(node, share).Mean, error: 1);
        }

        if (!state.MayHaveLost(share > 0 ? node + 1 : node))
        {
            return 1;
        }

        (double left, double sound) = (0, 0);
        for (int layer = 0; layer < state.LayerCount; layer++)
        {
            ref readonly SteelState steel = ref state.Sound(layer);
            double depth = sense == Bending.Sagging ? steel.Depth : state.Outline.Height - steel.Depth;
            double moment = state.Plan.AsBuilt[layer].AtFailure * steel.Area * steel.Yield * depth;
            SteelLoss loss = state.Corroding(layer).LocalLoss(node, share);
            (double area, double strength) =
                loss.Mean == 0
                    ? (1, 1)
                    : state.Corrosion.Rules.SharesLeft(state.Corroding(layer).Kind, loss, state.CorrodedError);
            (left, sound) = (left + (moment * area * strength), sound + moment);
        }

        return sound > 0 ? left / sound : 1;
    }

    /// <summary>In the step from a node to the next.</summary>
    public double LostAfter(int node) => Left(node, 0) - Left(node, 1);
}
