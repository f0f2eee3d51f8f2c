using System.Runtime.CompilerServices;

namespace ServiceLife.Concrete;

/// <summary>
/// The cover of all the steel at one station over a life. The cover at casting fixes where the steel lies; a trend on
/// it, or damage, then wears the faces, and leaves the steel where it is.
/// </summary>
internal sealed class SectionCovers(BeamLife life, int station)
{
    private readonly Input cover = life.Beam.Definition.Cover;
    private readonly double[] outermost = new double[
        life.Inputs.VariesInTime(life.Beam.Definition.Cover) || life.Beam.Plans[station].LosesCover
            ? life.Grid.Count
            : 1
    ];
    private readonly double[] ofLayer = new double[life.Grid.Count];

    /// <summary>That of the outermost steel: by node, or one value if it stays the same.</summary>
    public ReadOnlySpan<double> Outermost => outermost.AsSpan(0, Math.Min(outermost.Length, life.LastNode + 1));

    public static double At(ReadOnlySpan<double> covers, int node) => covers[covers.Length == 1 ? 0 : node];

    /// <summary>How much further in than drawn a layer was cast.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Inwards(int layer) => outermost[0] - life.Beam.Layout.DrawnCovers[layer];

    public void Cast()
    {
        for (int node = 0; node < Outermost.Length; node++)
        {
            life.Inputs.MoveTo(station, life.Grid.Years[node]);
            outermost[node] = life.Inputs[cover] - life.Beam.Plans[station].LostCover(life.Grid.Years[node]);
        }
    }

    /// <summary>Whether they all stay the same throughout this life.</summary>
    public bool AreSteady()
    {
        bool areSteady = outermost.Length == 1;
        for (int layer = 0; layer < life.Beam.Layers.Length && areSteady; layer++)
        {
            areSteady = life.Geometry.CoversOf(layer, station).Length == 1;
        }

        return areSteady;
    }

    /// <summary>The least of all the steel's at a node.</summary>
    public double Least(int node)
    {
        double least = At(outermost, node);
        for (int layer = 0; layer < life.Beam.Layers.Length; layer++)
        {
            least = Math.Min(least, Moved(layer, life.Geometry.CoversOf(layer, station), node));
        }

        return least;
    }

    /// <summary>A layer's own, from the nearest exposed face, in the same form. The memory is reused.</summary>
    public ReadOnlySpan<double> Of(int layer)
    {
        ReadOnlySpan<DrawnCover> drawn = life.Geometry.CoversOf(layer, station);
        int count = Math.Max(drawn.Length, Outermost.Length);
        for (int node = 0; node < count; node++)
        {
            ofLayer[node] = Moved(layer, drawn, node);
        }

        return ofLayer.AsSpan(0, count);
    }

    private double Moved(int layer, ReadOnlySpan<DrawnCover> drawn, int node)
    {
        double wear = outermost[0] - At(outermost, node);
        return Math.Max(0, drawn[drawn.Length == 1 ? 0 : node].Moved(Inwards(layer)) - wear);
    }
}
