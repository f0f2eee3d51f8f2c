namespace ServiceLife.Scenarios;

/// <summary>One visit to the beam: an entry of the inspections, with the readings that were taken at one age.</summary>
internal sealed record InspectionOccasion(Entry Entry, Measurements? Measurements, string Name, int Age)
{
    /// <summary>Where it is listed among the inputs. Each year of a table has a line of its own.</summary>
    public string ListedAs => Measurements is { IsByYear: true } ? $"{Entry.Path}.{Age}" : Entry.Path;

    /// <summary>An inspection was made at one age, unless its table has a column of years.</summary>
    public static IEnumerable<InspectionOccasion> AllOf(Entry entry, CaseDefinition frame)
    {
        string? type = entry["type"].Word();
        string name = entry["name"].Text() ?? entry.Path.Split('.')[^1];
        int? age = TimeReader.AgeAt(entry, "year", frame, ProblemRules.MaxHorizon);
        bool hasReadings =
            type
                is "cover"
                    or "core_strength"
                    or "carbonation_depth"
                    or "chloride_content"
                    or "section_loss"
                    or "corrosion_rate"
            || (type == "half_cell" && !entry["active"].IsGiven && !entry["places"].IsGiven);
        Measurements? measurements = hasReadings
            ? Measurements.OfInspection(entry, isOfChloride: type == "chloride_content")
            : null;
        int[] years = measurements?.Years ?? [];
        int? AgeIn(int year) => year < SurveyDates.FirstCalendarYear ? year : year - frame.Built;
        string Line(int year) => $"{(year < SurveyDates.FirstCalendarYear ? "age" : "year")}: {year}";
        if (measurements is { IsByYear: true } && years.Length > 0)
        {
            if (age is null && AgeIn(years[0]) >= 0 && years.Length <= Limits.Inspections)
            {
                return
                [
                    .. years.Select(year => new InspectionOccasion(
                        entry,
                        measurements.Of(year),
                        years.Length > 1 ? $"{name} ({Line(year)})" : name,
                        AgeIn(year) ?? 0
                    )),
                ];
            }

            entry["columns"]
                .Error(
                    $"a column of years needs time.built, at most {Limits.Inspections} years from then on, and neither year nor age beside it"
                );
        }
        else if (age is null && type != "cover" && years is [var year] && AgeIn(year) is { } then && then != frame.Age)
        {
            entry.Error(
                $"its table is not of today; add '{Line(year)}' if the readings were taken then, or 'age: {frame.Age}' if they are today's"
            );
        }

        return [new(entry, measurements, name, age ?? frame.Age)];
    }
}
