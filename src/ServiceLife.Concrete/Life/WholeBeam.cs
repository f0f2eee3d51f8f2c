namespace ServiceLife.Concrete;

/// <summary>
/// All the stations of a beam stepped together, for what no single section can tell: collapse and deflection.
/// </summary>
internal sealed class WholeBeam
{
    private readonly BeamLife life;
    private readonly SectionLife[] sections;
    private readonly Relaxation relaxation;

    // In each section.
    private readonly int tendons;

    public WholeBeam(BeamLife life)
    {
        (this.life, sections) = (life, new SectionLife[life.Beam.Mesh.Count]);
        tendons = life.Beam.Layers.Count(layer => layer.Prestress is not null);
        relaxation = new(tendons * sections.Length);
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
        int furthest = life.FollowsStresses ? 0 : node;
        foreach (SectionLife section in sections)
        {
            furthest = Math.Max(furthest, section.Node);
        }

        foreach (SectionLife section in sections)
        {
            section.StepTo(Math.Min(furthest, node));
        }

        for (; furthest < node; furthest++)
        {
            StepTogether();
        }
    }

    /// <summary>The tendons of all the sections relax side by side, in lanes.</summary>
    private void StepTogether()
    {
        double hours = 0;
        for (int station = 0; station < sections.Length; station++)
        {
            hours = sections[station].BeginStep();
            relaxation.Borrow(sections[station].Relaxation, station * tendons);
        }

        if (hours > 0)
        {
            relaxation.Advance(hours);
        }

        for (int station = 0; station < sections.Length; station++)
        {
            relaxation.HandBack(sections[station].Relaxation, station * tendons);
            sections[station].EndStep();
        }
    }
}
