namespace ServiceLife.Concrete;

/// <summary>What the finite elements need to know of a beam at one time. Forces are nodal and downward, in N.</summary>
internal sealed class BeamState(BeamMesh mesh)
{
    public BeamMesh Mesh => mesh;

    public double Length { get; set; }

    public ISectionResponse[] Sections { get; } = new ISectionResponse[mesh.Count];

    public double[] FixedForces { get; } = new double[mesh.Count];

    /// <summary>For a load factor of 1.</summary>
    public double[] RisingForces { get; } = new double[mesh.Count];
}
