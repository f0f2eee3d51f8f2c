namespace ServiceLife.Scenarios;

/// <summary>
/// Chloride contents in % of the binder: all at one depth, or profiles with a core and a depth for each.
/// </summary>
internal sealed class ChlorideReadings
{
    /// <summary>In kg/m³, of dried concrete (assumed).</summary>
    public const double UsualDensity = 2300;

    /// <summary>Depths in mm that are nearer than this are the same.</summary>
    private const double SameDepth = 0.51;

    /// <summary>In %. Salted concrete seldom holds more by its own mass.</summary>
    private const double UsualMostOfConcrete = 0.5;

    /// <summary>Hardly any binder holds over 5 %, so a larger bare number is no fraction.</summary>
    private const double MostFractionOfBinder = 0.05;

    private readonly Entry entry;
    private readonly Measurements measurements;
    private readonly Unit unit;
    private readonly double? binder;

    public ChlorideReadings(Entry entry, Measurements measurements)
    {
        (this.entry, this.measurements) = (entry, measurements);
        Depth =
            entry["depth"].IsGiven || !entry["file"].IsGiven ? entry["depth"].Required("depth: 30 mm").Setting() : null;
        binder = entry["binder_content"].OptionalSetting();
        double density =
            !entry["concrete_density"].IsGiven && binder is null ? UsualDensity : entry["concrete_density"].Setting();
        bool isOfConcrete =
            entry["basis"]
                .Choice(
                    (
                        binder is null ? "binder" : "concrete",
                        "of a percentage whose header does not say; concrete if binder_content is given"
                    )
                ) == "concrete";
        if (isOfConcrete && binder is null)
        {
            entry["binder_content"].Required("binder_content: 320 kg/m3");
        }

        unit = Unit.Chloride(binder, density, isOfConcrete && binder is not null);

        if (!isOfConcrete && entry["values"].IsGiven)
        {
            BareFractions.RefuseInList(entry["values"], fraction => fraction <= MostFractionOfBinder);
        }

        double toBinder = isOfConcrete ? density / (binder ?? density) : 1;
        Contents = [.. measurements.Read(unit, FromTable).Select(content => content * toBinder)];
        DetectionLimit = measurements.DetectionLimit * toBinder;
        bool isProfile = Depth is null && Contents.Length > 0;
        Depths = isProfile ? measurements.FromTable("depths", survey => Profile.Of(survey).Depths) : [];
        Cores = isProfile ? measurements.FromTable("cores", survey => Profile.Of(survey).Cores) : [];
    }

    /// <summary>In mm; null for profiles.</summary>
    public double? Depth { get; }

    public double[] Contents { get; }

    /// <inheritdoc cref="Measurements.DetectionLimit"/>
    public double DetectionLimit { get; }

    /// <summary>In mm, of each reading of a profile.</summary>
    public double[] Depths { get; }

    /// <summary>A number for the core of each.</summary>
    public double[] Cores { get; }

    private double[] FromTable(SurveyTable survey)
    {
        bool hasDepths = survey.Table[Profile.Depth].Length > 0;
        if (!hasDepths && Depth is null)
        {
            throw new InputException(
                entry.Place,
                entry["depth"].Path,
                "give the depth of these readings or, for a profile, their column as in 'columns: {depth: HEADER}'"
            );
        }

        survey = hasDepths && Depth is { } wanted ? survey with { Table = AtDepth(survey.Table, wanted) } : survey;
        string[] symbols = [.. survey.Columns.Select(column => CheckedSymbol(survey.Table, column))];
        double[] contents = measurements.Numbers(survey, unit, mayBeBounds: true);
        return
            !entry["basis"].IsGiven
            && binder is null
            && symbols.Any(symbol => symbol is "" or "%")
            && contents.Length > 0
            && contents.Max() < UsualMostOfConcrete
            ? throw survey.Table.Refusal(
                0,
                "these are low enough to be % of the concrete; add 'basis: binder', or 'binder_content' in kg/m3 if they are of the concrete"
            )
            : contents;
    }

    /// <summary>The unit of a column, if the table and the keys agree on what the contents are a share of.</summary>
    private string CheckedSymbol(TableExtract table, int column)
    {
        string symbol = NumberColumn.SymbolOf(table, column, unit);
        string? given = entry["basis"].Word();
        string? fault = symbol switch
        {
            UnitWords.OfConcrete or "ppm" or "g/kg" or "kg/m3" or "lb/yd3" when binder is null =>
                "these contents are of the concrete; give binder_content in kg/m3 to convert them",
            UnitWords.OfEither when given is null =>
                "this could be of the binder or of the concrete; say which with 'basis'",
            UnitWords.OfBinder
            or UnitWords.OfConcrete when given is not null && !symbol.EndsWith(given, StringComparison.Ordinal) =>
                $"the table says that this is in {symbol}, and 'basis' of the {given}; correct one of them",
            _ => null,
        };
        return fault is null ? symbol : throw table.Refusal(column, fault);
    }

    private TableExtract AtDepth(TableExtract table, double wanted)
    {
        double[] depths = Profile.DepthsOf(table);
        return depths.Length == 0 || depths.Any(depth => Math.Abs(depth - wanted) < SameDepth)
            ? table.Without((_, i) => !(Math.Abs(depths[i] - wanted) < SameDepth), "at other depths")
            : throw new InputException(
                entry["depth"].Place,
                entry["depth"].Path,
                $"no row has this depth; the table has {string.Join(", ", depths.Distinct().Order().Take(12))} mm"
            );
    }
}
