namespace ServiceLife.Concrete;

/// <summary>
/// A way in which the environment reaches the steel: a front that moves inwards and depassivates what it passes.
/// </summary>
internal abstract record Ingress
{
    /// <summary>The name of the front's depth in results.</summary>
    public abstract string DepthName { get; }

    public abstract IEnumerable<Input> Inputs { get; }

    /// <summary>Those that set the <see cref="IngressFront.Spread"/>; all of them if the front has none.</summary>
    public virtual IEnumerable<Input> SpreadInputs => Inputs;

    /// <summary>Each input that matters much, and whether more of it (+1) or less (−1) speeds the front up.</summary>
    public abstract IEnumerable<(Input Input, int Sign)> Drivers { get; }

    public abstract IngressFront CreateFront(BeamInputs inputs);
}

/// <summary>The front at one place, followed through time. Not thread-safe.</summary>
internal abstract class IngressFront
{
    /// <summary>2 √(D t) in mm, at the time last advanced to, for a front that diffusion drives.</summary>
    public virtual double Spread => 0;

    /// <summary>
    /// The years of ingress that the concrete has had by the time last advanced to. Repairs slow or reset them.
    /// </summary>
    public abstract double Clock { get; }

    /// <summary>The depth in mm from which the front grows as a power of that time.</summary>
    public virtual double Origin => 0;

    /// <summary>Starts a new life from the inputs at time 0.</summary>
    public abstract void Begin();

    /// <summary>The depth in mm at a later time, to which the inputs have been moved.</summary>
    public abstract double AdvanceTo(double years);

    /// <summary>The depth in mm at which a front that diffusion drives has a spread, once it has begun.</summary>
    public virtual double DepthAt(double spread) => throw new NotSupportedException("This front has no spread.");
}
