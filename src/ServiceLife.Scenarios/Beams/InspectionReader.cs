namespace ServiceLife.Scenarios;

/// <summary>Reads what has been measured on the beam, and what it has been shown to carry.</summary>
internal static class InspectionReader
{
    /// <summary>
    /// The key that switches them off, which a scenario with inspections sweeps to show before and after.
    /// </summary>
    public const string SwitchPath = "analysis.inspections";

    public static CaseDefinition Read(Entry root, BeamDefinition beam, InputTable table, CaseDefinition frame)
    {
        if (!root["inspections"].IsGiven)
        {
            return frame;
        }

        List<Inspection> inspections = [];
        ProofLoad? proof = null;
        foreach (
            (Entry entry, Measurements? measurements, string name, int age) in root["inspections"]
                .Items(Limits.Inspections)
                .SelectMany(entry => Occasions(entry, frame))
        )
        {
            string? type = entry["type"].Word();
            // A bridge gets its first rating in the year in which it opens, when that can show no rust.
            if (type == "condition_rating" && age == 0 && !beam.IsMember)
            {
                _ = ReadRating(entry, name, age, beam);
                continue;
            }

            if (beam.IsMember && type is "proof_load" or "core_strength" or "condition_rating")
            {
                entry["type"].Error("this needs a beam, as a member has no strength and is no bridge");
            }
            else if (age > frame.Age || (age == 0 && type is not (null or "cover" or "core_strength")))
            {
                entry.Error(
                    $"this needs an age from 1 to the age today, which is {frame.Age}; give time.age, or "
                        + $"time.built and time.assessed"
                );
            }
            else if (type == "proof_load")
            {
                proof = ReadProof(entry, age, beam, frame, isSecond: proof is not null);
                continue;
            }
            else if (type is not null && ReadOne(entry, measurements, type, name, age, beam, table) is { } inspection)
            {
                if (inspections.Find(other => IsSameSurvey(other, inspection)) is { } first)
                {
                    entry.Error(
                        $"these are the readings of inspection {first.Name} again, and would count twice; keep one of the two"
                    );
                }

                inspections.AddRange([inspection, .. ActivePlacesOf(inspection, type, beam)]);
                RequireLearnable(entry, inspection, table, frame.Problem);
                continue;
            }

            entry.Abandon();
        }

        Entry analysis = root["analysis"];
        int[] ages =
        [
            .. inspections
                .Select(inspection => inspection.Age)
                .Append(proof?.Age ?? 0)
                .Where(age => age > 0 && age <= frame.Problem.Horizon),
        ];
        frame = frame with { Problem = frame.Problem with { ReportYears = [.. frame.Problem.ReportYears, .. ages] } };
        return analysis["inspections"].Choice(("use", "they are listed")) == "use"
            ? frame with
            {
                Inspections = inspections,
                Proof = proof,
            }
            : frame;
    }

    /// <summary>An inspection was made at one age, unless its table has a column of years.</summary>
    private static IEnumerable<(Entry Entry, Measurements? Measurements, string Name, int Age)> Occasions(
        Entry entry,
        CaseDefinition frame
    )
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
                    .. years.Select(year =>
                        (
                            entry,
                            measurements.Of(year),
                            years.Length > 1 ? $"{name} ({Line(year)})" : name,
                            AgeIn(year) ?? 0
                        )
                    ),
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

        return [(entry, measurements, name, age ?? frame.Age)];
    }

    /// <summary>Up to three readings may be the same by chance.</summary>
    private static bool IsSameSurvey(Inspection first, Inspection second) =>
        (first.Age, first.Of.Quantity, first.Of.Zone) == (second.Age, second.Of.Quantity, second.Of.Zone)
        && first.Readings is { } readings
        && readings.Distinct().Count() > 3
        && readings.SequenceEqual(second.Readings ?? []);

    private static ProofLoad ReadProof(Entry entry, int age, BeamDefinition beam, CaseDefinition frame, bool isSecond)
    {
        if (isSecond || frame.Options.Method is Method.Form or Method.Sorm or Method.Fosm)
        {
            entry.Error(
                isSecond
                    ? "only one proof load is modelled; keep the highest"
                    : "a proof load needs a method that samples, such as the default"
            );
        }

        if (beam.Traffic is not null)
        {
            entry.Error("a proof load under traffic is not modelled");
        }

        QuantityKind kind = LoadReader.KindOf(beam.Loads[0]);
        return new ProofLoad(age, kind.Unit.ToMechanics * entry["load"].Setting(kind: kind));
    }

    /// <summary>The damage that was found by an age, at each of many places in an exposure.</summary>
    private static IEnumerable<Damage[]> FoundByPlace(BeamDefinition beam, Exposure exposure, int age)
    {
        const int Places = 400;
        return Enumerable
            .Range(0, Places)
            .Select(place => (place + 0.5) / Places)
            .Where(fraction => beam.Exposure.At(fraction).Zone == exposure.Zone)
            .Select(fraction =>
                beam.Damages.Where(damage => damage.Age <= age && damage.Where.Covers(fraction)).ToArray()
            )
            .DefaultIfEmpty([]);
    }

    /// <summary>A share of places is that of one exposure, so where there are several it must say which.</summary>
    private static Exposure ExposureOf(Entry zone, BeamDefinition beam, bool isShare)
    {
        Exposure atMidspan = beam.Exposure.At(beam.Supports.FractionAt(beam.Supports.LongestSpan, 0.5));
        bool isRest =
            "rest".Equals(zone.Text(), StringComparison.OrdinalIgnoreCase)
            && atMidspan.Zone is null
            && beam.Exposure.Zones.All(each => each.Zone != zone.Text());
        if (isShare && !zone.IsGiven && beam.Exposure.Zones.Count > 0)
        {
            zone.Error(
                $"each zone has its own share, so give one inspection for each: {string.Join(", ", beam.Exposure.Zones.Select(each => each.Zone))}{(atMidspan.Zone is null ? ", or rest for the rest of the beam" : "")}"
            );
        }

        return isRest ? atMidspan : ZoneReader.Named(zone, beam.Exposure) ?? atMidspan;
    }

    /// <summary>Damage that is recorded under beam.damage is counted there. The survey tells of the other places.</summary>
    private static PlaceCount WithoutRecorded(
        PlaceCount count,
        Entry share,
        BeamDefinition beam,
        Exposure exposure,
        int age
    )
    {
        double recorded = FoundByPlace(beam, exposure, age)
            .Average(found =>
                found.Any(damage =>
                    damage.IsSeenAt(age, exposure.Repairs) && (damage.Depassivates || share.Key?.Name == "share")
                )
                    ? 1.0
                    : 0
            );
        if (recorded > 0.99 || (count.Affected / count.Places < (recorded / 2) - 0.05 && share.IsSound))
        {
            share.Error(
                $"beam.damage has {100 * recorded:0} % of this surface as damaged by then, so {(recorded > 0.99 ? "a survey can add nothing" : "one of the two is wrong")}"
            );
            return count;
        }

        return count with
        {
            Affected = Math.Clamp(
                count.Affected - (recorded * count.Places * (1 - count.Errors.Misses)),
                0,
                (1 - recorded) * count.Places
            ),
            Places = (1 - recorded) * count.Places,
        };
    }

    private static Inspection? ReadOne(
        Entry entry,
        Measurements? measurements,
        string type,
        string name,
        int age,
        BeamDefinition beam,
        InputTable table
    )
    {
        if (type == "condition_rating")
        {
            return ReadRating(entry, name, age, beam);
        }

        Exposure exposure = ExposureOf(entry["zone"], beam, isShare: type is "delamination" or "half_cell");
        bool IsRecast(Damage damage) => exposure.Repairs.IsRecastBetween(damage.Age, age);
        bool isHeldBack =
            Treatment.PaceAfter(age - 1, exposure.Repairs.CathodicProtection) < 1
            || exposure.Repairs.Patches.Any(patch =>
                patch.Age < age && !exposure.Repairs.IsRecastBetween(patch.Age, age)
            );
        if (isHeldBack && type is "half_cell" or "corrosion_rate" or "no_corrosion")
        {
            entry["type"]
                .Error(
                    "such readings after a patch, or under cathodic protection, do not show how far the front has got, and are not modelled; give the damage or the loss that was found"
                );
            return null;
        }

        if (type == "no_corrosion")
        {
            if (
                FoundByPlace(beam, exposure, age)
                    .All(found => found.Any(damage => damage.Depassivates && !IsRecast(damage)))
            )
            {
                entry.Error(
                    "beam.damage says that steel was rusting or bare all along here by then; check both, and their years"
                );
            }

            return new(name, age, Observable.PassiveMargin(beam, exposure), entry["places"].Whole(), null);
        }

        if (type is "delamination" or "half_cell")
        {
            (PlaceCount count, Observable margin) =
                type == "delamination"
                    ? (
                        WithoutRecorded(CountReader.Delamination(entry), entry["share"], beam, exposure, age),
                        Observable.SoundCover(beam, exposure)
                    )
                    : (
                        WithoutRecorded(CountReader.HalfCell(entry, measurements), entry, beam, exposure, age),
                        Observable.PassiveMargin(beam, exposure) with
                        {
                            Quantity = type,
                        }
                    );
            entry.Context.List(
                measurements is { IsByYear: true } ? $"{entry.Path}.{age}" : entry.Path,
                $"{type} at {age} yr: {100 * count.Affected / count.Places:0.#} % of {count.Places:0.#} places"
            );
            return new(name, age, margin, (int)Math.Ceiling(count.Places), null) { Count = count };
        }

        ArgumentNullException.ThrowIfNull(measurements);
        Ingress ingress = exposure.IngressAt(age);
        if (type == "chloride_content" && ingress is Life365Ingress)
        {
            entry["type"]
                .Error(
                    "readings of chloride update the model of fib Bulletin 34, and not life365; use that, or fit the profile and give its values"
                );
            return null;
        }

        Unit percent = Unit.Special("%", 1);
        ChlorideReadings? chloride =
            type == "chloride_content" && ingress is ChlorideIngress ? new(entry, measurements) : null;
        (Observable? observable, Unit unit, double most) = (type, ingress) switch
        {
            ("cover", _) => (Observable.Cover(beam) with { Zone = exposure.Zone }, Unit.Millimetre, 500),
            ("core_strength", _) => (Observable.CoreStrength(beam), Unit.Megapascal, 200),
            ("carbonation_depth", Carbonation model) => (
                Observable.CarbonationDepth(model) with
                {
                    Zone = exposure.Zone,
                },
                Unit.Millimetre,
                500
            ),
            ("chloride_content", ChlorideIngress model) => (
                Observable.ChlorideContent(model, chloride?.Depth ?? 0, table.Mean(model.Initial)) with
                {
                    Zone = exposure.Zone,
                },
                percent,
                30
            ),
            ("corrosion_rate", _) => (Observable.CorrosionRate(exposure), Unit.MicronPerYear, 5000),
            ("section_loss", _) => (ReadLoss(entry["layer"], beam, exposure, age), percent, 100),
            _ => ((Observable?)null, Unit.None, 0),
        };
        if (observable is null)
        {
            entry["type"]
                .Error(
                    type == "section_loss"
                        ? "the layer is not known"
                        : "the exposure class has no such ingress: XC classes carbonate, and XD and XS take "
                            + $"up chlorides{(beam.Exposure.Zones.Count > 0 ? "; name the zone" : "")}"
                );
            return null;
        }

        double[] readings = chloride?.Contents
            ?? measurements.Read(unit, most, mayBeBounds: type is not ("cover" or "core_strength"));

        // A reading below the limit of detection says only that the value is no higher.
        observable = observable with
        {
            Resolution = Math.Max(observable.Resolution, chloride?.DetectionLimit ?? measurements.DetectionLimit),
        };
        if (readings.Any(value => value < 0 || value > most))
        {
            entry.Error(
                $"readings must be from 0 to {unit.Show(most)}, but they run from {readings.Min():G4} to "
                    + $"{readings.Max():G4}; check the unit"
            );
        }
        else if (readings.Length > 0 && type is "cover" or "core_strength" && readings.Max() <= observable.Resolution)
        {
            entry.Error($"no reading is above {unit.Show(observable.Resolution)}; check the unit");
        }

        entry.Context.List(
            measurements is { IsByYear: true } ? $"{entry.Path}.{age}" : entry.Path,
            $"{type} at {age} yr: {readings.Length} readings, mean "
                + $"{entry.Context.Units[unit].Show(readings.DefaultIfEmpty().Average())}"
        );
        return new(name, age, observable, readings.Length, readings)
        {
            Profile =
                chloride is { Depth: null } && ingress is ChlorideIngress salt
                    ? new(chloride.Cores, chloride.Depths, depth =>
                        Observable.ChlorideContent(salt, depth, table.Mean(salt.Initial)) with
                        {
                            Zone = exposure.Zone,
                            Resolution = observable.Resolution,
                        }
                    )
                    : null,
        };
    }

    /// <summary>A rate above that of passive steel also shows that steel corrodes there.</summary>
    private static Inspection[] ActivePlacesOf(Inspection rates, string type, BeamDefinition beam)
    {
        int active = type == "corrosion_rate" ? rates.Readings?.Count(rate => rate > rates.Of.Resolution) ?? 0 : 0;
        return active == 0
            ? []
            :
            [
                new(
                    rates.Name,
                    rates.Age,
                    Observable.ActivePlaces(beam, beam.Exposure.All.First(each => each.Zone == rates.Of.Zone)),
                    active,
                    null
                )
                {
                    ArePickedAsActive = true,
                },
            ];
    }

    private static Inspection ReadRating(Entry entry, string name, int age, BeamDefinition beam)
    {
        if (entry["zone"].IsGiven)
        {
            entry["zone"].Error("a rating is of the whole superstructure; leave this out");
        }

        return new(name, age, Observable.RatedCover(beam), Places: 1, null) { Rating = entry["rating"].Whole() };
    }

    private static Observable? ReadLoss(Entry layer, BeamDefinition beam, Exposure exposure, int age)
    {
        string[] names = [.. beam.Layers.Select(each => each.Group)];
        string? name = layer.Text() ?? (names.Distinct().Count() == 1 ? names[0] : null);
        int index = Array.FindIndex(names, each => each.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (index < 0)
        {
            layer.Error($"name the layer that was measured: {string.Join(", ", names.Distinct())}");
        }

        double recorded = FoundByPlace(beam, exposure, age)
            .Min(found =>
                found
                    .Where(damage => damage.Corroded.Contains(index))
                    .Select(damage => damage.Loss)
                    .DefaultIfEmpty()
                    .Max()
            );
        return index < 0 ? null : Observable.SectionLoss(beam, exposure, index, recorded);
    }

    private static void RequireLearnable(
        Entry entry,
        Inspection inspection,
        InputTable table,
        ReliabilityProblem problem
    )
    {
        string[] random =
        [
            .. inspection
                .Of.Inputs.Select(input => table[input])
                .Where(variable => variable.IsRandom)
                .Select(variable => variable.Name),
        ];
        if (random.Length == 0 && table.AreSound(inspection.Of.Inputs))
        {
            entry.Error(
                $"readings cannot change an exact value; give {table[inspection.Of.Inputs[0]].Name} the scatter "
                    + $"that was expected before them"
            );
        }
        else if (
            random.FirstOrDefault(name =>
                problem.Correlations.Any(pair => pair.First == name || pair.Second == name)
            ) is
            { } linked
        )
        {
            entry.Error($"updating {linked}, which is also listed under correlations, is not modelled");
        }
    }
}
