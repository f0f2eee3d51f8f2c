namespace ServiceLife.Scenarios;

/// <summary>
/// Reads measured values, which are listed in the scenario or stand in a table. What a table gives is kept with the
/// case, so that a worker needs no files.
/// </summary>
internal sealed class Measurements
{
    private readonly Entry entry;
    private readonly TableSource source;
    private readonly bool isProfile;
    private readonly bool isDated;

    // Of a table with several years, the one that is read.
    private readonly int? year;

    private Measurements(Entry entry, TableSource source, bool isDated, bool isProfile, int? year = null) =>
        (this.entry, this.source, this.isDated, this.isProfile, this.year) = (entry, source, isDated, isProfile, year);

    /// <summary>Whether the user has named a column of years, so that each is an inspection of its own.</summary>
    public bool IsByYear => source.Spec.Columns.GetValueOrDefault(SurveyDates.Role) is [_, ..];

    /// <summary>The calendar years or the ages that the table gives, in order.</summary>
    public int[] Years =>
        [
            .. FromTable("years", survey => [.. SurveyDates.Stated(survey.Table).Select(each => (double)each)])
                .Select(each => (int)each),
        ];

    /// <summary>The largest L among readings that were written &lt;L, once they have been read.</summary>
    public double DetectionLimit => entry.Context.Readings.GetValueOrDefault(PathOf("limit"), [0])[0];

    public static Measurements OfFit(Entry fit) =>
        new(
            fit,
            new(
                fit,
                [RowCollector.Reading, SurveyTable.Divisor],
                (RowCollector.Reading, "column"),
                (SurveyTable.Divisor, "over")
            ),
            isDated: false,
            isProfile: false
        );

    public static Measurements OfInspection(Entry inspection, bool isOfChloride) =>
        new(
            inspection,
            isOfChloride
                ? new(
                    inspection,
                    [RowCollector.Reading, SurveyDates.Role, Profile.Depth, Profile.Core],
                    (RowCollector.Reading, "column"),
                    (Profile.Depth, "depth_column"),
                    (Profile.Core, "core_column")
                )
                : new(inspection, [RowCollector.Reading, SurveyDates.Role], (RowCollector.Reading, "column")),
            isDated: true,
            isOfChloride
        );

    public Measurements Of(int calendarYear) => new(entry, source, isDated, isProfile, calendarYear);

    /// <summary>Empty after an error.</summary>
    /// <param name="unit">The values' documented unit.</param>
    /// <param name="most">The largest value that makes sense.</param>
    /// <param name="mayBeBounds">Whether a reading may lie below a limit of detection.</param>
    public double[] Read(Unit unit, double most, bool mayBeBounds = false)
    {
        if (unit.Symbol == "%" && entry["values"].IsGiven)
        {
            BareFractions.RefuseInList(entry["values"], fraction => 100 * fraction <= most);
        }

        if (
            unit == Unit.MicronPerYear
            && entry["values"].Node is ListNode list
            && list.Items.Any(item => QuantityText.IsBare($"{item}"))
        )
        {
            entry["values"].Error("instruments give uA/cm2 or um/yr, which differ 11.6 times; write the unit");
        }

        return Read(unit, survey =>
        {
            Percentages.RefuseFractions(survey, unit, most);
            return survey.Table[SurveyTable.Divisor] is [var divisor]
                ? Ratios(survey, divisor)
                : Numbers(survey, unit, mayBeBounds);
        });
    }

    /// <summary>Reads them with the caller's own rules for a table.</summary>
    public double[] Read(Unit unit, Func<SurveyTable, double[]> fromTable)
    {
        int errors = entry.Context.Errors.Count;
        if (
            entry["values"].IsGiven == entry["file"].IsGiven
            || (
                entry["values"].IsGiven
                && source.Spec.Columns.Count
                    + source.Spec.Units.Count
                    + source.Spec.Where.Count
                    + source.Spec.Skip.Ranges.Length
                    > 0
            )
        )
        {
            entry.Error("give either values: [...], or file and column");
            entry.Abandon();
            return [];
        }

        double[] values = entry["values"].IsGiven
            ? [.. entry["values"].Items(Limits.Nodes).Select(item => item.Required("32").Number(unit) ?? 0)]
            : FromTable("values", fromTable);
        if (values.Length == 0 && entry.IsSound && entry.Context.Errors.Count == errors)
        {
            entry.Error("there are no values");
        }

        return entry.Context.Errors.Count == errors ? values : [];
    }

    /// <summary>The readings of a survey, which is then listed among the inputs.</summary>
    /// <inheritdoc cref="SurveyTable.In"/>
    public double[] Numbers(SurveyTable survey, Unit unit, bool mayBeBounds, string? symbol = null)
    {
        Readings readings = survey.In(unit, mayBeBounds, symbol);
        entry.Context.Readings[PathOf("limit")] = [readings.DetectionLimit];
        if (readings.Units.Values.Any(said => said.Contains("assumed", StringComparison.Ordinal)))
        {
            entry.Context.BareNumbers.Note(entry["column"], "1", unit);
        }

        Remark[] gaps = survey.Gaps.Ranges is [var (first, _), ..]
            ? [TableRemarks.RowsLeftOut("as the reading is empty", survey.Gaps).At(new(source.Spec.Path, first))]
            : [];
        source.Report(
            survey.Table.Account(readings.Units),
            [.. survey.Table.Remarks, .. gaps],
            year is null ? "" : $".{year}"
        );
        return readings.Values;
    }

    /// <summary>Empty after an error, and if the values are typed.</summary>
    /// <param name="name">Under which the numbers are kept.</param>
    /// <param name="read">Takes them from the table.</param>
    public double[] FromTable(string name, Func<SurveyTable, double[]> read)
    {
        if (
            entry["file"].IsGiven
            && entry.IsSound
            && source.Spec.Columns.GetValueOrDefault(RowCollector.Reading) is null or []
        )
        {
            entry["column"].Error("this is required, for example: column: depth");
        }

        if (
            source.Read(
                () => SurveyTable.Read(source.Spec, isDated, isProfile),
                survey => read(OfYear(survey)),
                $"{isDated} {isProfile}"
            ) is
            { } numbers
        )
        {
            entry.Context.Readings[PathOf(name)] = numbers;
        }

        return entry.Context.Readings.GetValueOrDefault(PathOf(name), []);
    }

    private string PathOf(string name) => $"{entry.Path}.{name}{year}";

    private SurveyTable OfYear(SurveyTable survey)
    {
        int?[] years = year is null ? [] : SurveyDates.Of(survey.Table);
        return year is null
            ? survey
            : survey with
            {
                Table = survey.Table.Without((_, i) => years[i] != year, "as they count in their own year"),
            };
    }

    private double[] Ratios(SurveyTable survey, int divisor)
    {
        TableExtract table = survey.Table;
        double? scale = survey.Columns.Length > 1 ? null : UnitWords.Ratio(table.Columns[0], table.Columns[divisor]);
        if (scale is null)
        {
            throw table.Refusal(
                divisor,
                "it must divide one column, and the two columns' headers must give the same unit"
            );
        }

        double[] below = new NumberColumn(table, divisor, Unit.None).Read(table.Rows);
        return Array.IndexOf(below, 0) is >= 0 and var zero
            ? throw new InputException(table.Rows[zero].Place, table.Columns[divisor].Text, "a divisor must not be 0")
            :
            [
                .. Numbers(survey, Unit.None, mayBeBounds: false)
                    .Zip(below, (tested, predicted) => scale.Value * tested / predicted),
            ];
    }
}
