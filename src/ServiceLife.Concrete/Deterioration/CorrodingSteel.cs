using System.Runtime.CompilerServices;

namespace ServiceLife.Concrete;

/// <summary>One layer, or the stirrups, at one station of one beam.</summary>
/// <param name="Kind">Of the steel.</param>
/// <param name="History">The corrosion at that station.</param>
/// <param name="Onset">When that reaches it.</param>
internal readonly record struct CorrodingSteel(SteelKind Kind, CorrosionHistory History, Onset Onset)
{
    /// <summary>Before corrosion.</summary>
    public double Diameter { get; private init; }

    /// <summary>As in <see cref="Pitting"/>; 0 when corrosion is even.</summary>
    private double PitDepth { get; init; }

    /// <summary>Likewise, for its worst piece.</summary>
    private double WorstPitDepth { get; init; }

    public CorrodingSteel Sized(double diameter, Pitting? pitting, BeamInputs inputs)
    {
        double depth = pitting is null ? 0 : inputs[pitting.Depth];
        return this with { Diameter = diameter, PitDepth = depth, WorstPitDepth = depth + (pitting?.WorstExcess ?? 0) };
    }

    /// <summary>The share of the area lost along its length, which sets stiffness and prestress.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double EvenLoss(int node) =>
        History.HasBegun(Onset, node) && History.Penetration(Onset, node) is var penetration and > 0
            ? CorrodedSteel.AreaLoss(Kind, Diameter, penetration)
            : 0;

    /// <summary>The share lost at the pits, which sets strength: over all its pieces, and for the worst.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Mean, double Worst) LocalLoss(int node)
    {
        double even = EvenLoss(node);
        return even == 0 || WorstPitDepth == 0
            ? (even, even)
            : (WithPit(even, PitDepth, node), WithPit(even, WorstPitDepth, node));
    }

    /// <summary>Of a strand, the six outer wires pit.</summary>
    private double WithPit(double even, double depth, int node)
    {
        double pit = Pitting.PitDepth(Kind, depth, History.Penetration(Onset, node));
        return 1
            - (
                (1 - even)
                * (
                    1
                    - (
                        Kind == SteelKind.Strand
                            ? 6.0 / 7 * Pitting.AreaShare(Diameter / 3, pit)
                            : Pitting.AreaShare(Diameter, pit)
                    )
                )
            );
    }
}
