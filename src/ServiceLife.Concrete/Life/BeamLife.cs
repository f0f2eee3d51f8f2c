namespace ServiceLife.Concrete;

/// <summary>One beam's life as a function of its inputs. It keeps its working memory, so that a life allocates nothing.</summary>
internal sealed class BeamLife
{
    private readonly CorrosionHistory?[] corrosion;
    private readonly bool[] isCorrosionCurrent;
    private readonly SectionLife?[] sections;

    public BeamLife(Beam beam, BeamInputs inputs, TimeGrid grid)
    {
        (Beam, Inputs, Grid) = (beam, inputs, grid);
        Loading = new Loading(beam, inputs, grid);
        sections = new SectionLife[beam.Mesh.Count];
        corrosion = new CorrosionHistory[CorrosionHistory.InputsOf(beam.Definition.Exposure).Any(inputs.VariesAlong) ? beam.Mesh.Count : 1];
        isCorrosionCurrent = new bool[corrosion.Length];
    }

    public Beam Beam { get; }

    public BeamInputs Inputs { get; }

    public TimeGrid Grid { get; }

    public Loading Loading { get; }

    /// <summary>The last node that sections may be stepped to.</summary>
    public int LastNode { get; private set; }

    /// <summary>Starts a life from the inputs' present values. Stations are then begun as they are needed.</summary>
    public void Begin(int lastNode)
    {
        LastNode = lastNode;
        Loading.Read(lastNode);
        Array.Clear(isCorrosionCurrent);
    }

    /// <summary>A station's section at casting, ready to be stepped.</summary>
    public SectionLife Cast(int station)
    {
        int place = corrosion.Length == 1 ? 0 : station;
        CorrosionHistory history = corrosion[place] ??= new CorrosionHistory(Beam.Definition.Exposure, Inputs, Grid);
        if (!isCorrosionCurrent[place])
        {
            history.Run(place, LastNode);
            isCorrosionCurrent[place] = true;
        }

        SectionLife section = sections[station] ??= new SectionLife(this, station, history);
        section.Cast();
        return section;
    }
}
