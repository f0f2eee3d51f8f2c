namespace ServiceLife.Workbench;

/// <summary>A field of the form, or a group of them.</summary>
/// <param name="At">As in an <see cref="Edit"/>.</param>
/// <param name="Path">As errors and sweeps name it.</param>
/// <param name="Label">Its key in words.</param>
/// <param name="Help">One line.</param>
internal sealed record FormPart(string[] At, string Path, string Label, string Help)
{
    public bool IsGiven { get; init; }

    /// <summary>Whether it is shown without a click.</summary>
    public bool IsFirst { get; init; }

    /// <summary>Null for a field.</summary>
    public FormPart[]? Parts { get; init; }

    /// <summary>What adds an item to a list. Where the user must name it, its last step is missing.</summary>
    public Edit? Addition { get; init; }

    public bool NeedsName { get; init; }

    public string Value { get; init; } = "";

    /// <summary>That in which a scenario reads a bare number.</summary>
    public string Unit { get; init; } = "";

    /// <summary>That which a bare number is given where the results are in US units; otherwise empty.</summary>
    public string UsUnit { get; init; } = "";

    /// <summary>Its whole path in words.</summary>
    public string Title { get; init; } = "";

    /// <summary>Whether it takes several values.</summary>
    public bool IsList { get; init; }

    /// <summary>The value as it was understood, or the default.</summary>
    public string Understood { get; init; } = "";

    /// <summary>Where a default comes from.</summary>
    public string Source { get; init; } = "";

    public IReadOnlyList<string> Words { get; init; } = [];

    /// <summary>Whether it takes nothing but one of those words.</summary>
    public bool IsChoice { get; init; }

    public bool IsNumber { get; init; }

    public bool IsWhole { get; init; }

    public bool MayScatter { get; init; }
}
