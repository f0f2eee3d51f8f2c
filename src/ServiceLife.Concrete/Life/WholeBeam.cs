namespace ServiceLife.Concrete;

/// <summary>
/// All the stations of a beam stepped together, for what no single section can tell: collapse and deflection.
/// </summary>
internal sealed class WholeBeam
{
    private readonly BeamLife life;
    private readonly SectionLife[] sections;

    public WholeBeam(BeamLife life)
    {
        (this.life, sections) = (life, new SectionLife[life.Beam.Mesh.Count]);
        (Collapse, Deflection) = (new BeamCollapse(this, life), new BeamDeflection(this, life));
    }

    /// <summary>The node last stepped to.</summary>
    public int Node { get; private set; }

    public BeamCollapse Collapse { get; }

    public BeamDeflection Deflection { get; }

    public SectionLife this[int station] => sections[station];

    /// <summary>Starts a life from the inputs' present values.</summary>
    public void Begin(int lastNode)
    {
        life.Begin(lastNode);
        Cast();
    }

    /// <summary>Casts every station of a life that has begun.</summary>
    public void Cast()
    {
        Collapse.Forget();
        Deflection.Forget();
        for (int station = 0; station < sections.Length; station++)
        {
            sections[station] = life.Cast(station);
        }
    }

    public void StepTo(int node)
    {
        Node = node;

        // Each step of a section waits for its last one, but the processor can overlap those of two sections.
        int first = life.FollowsStresses ? Math.Min(node, sections[0].Node + 1) : node;
        for (int next = first; next <= node; next++)
        {
            foreach (SectionLife section in sections)
            {
                section.StepTo(next);
            }
        }
    }
}
