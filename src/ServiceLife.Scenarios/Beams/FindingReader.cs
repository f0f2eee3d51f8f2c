namespace ServiceLife.Scenarios;

/// <summary>Reads what one inspection found, and ties it to the quantity of the model that it observes.</summary>
internal static class FindingReader
{
    /// <summary>Null after an error, which is recorded.</summary>
    public static Inspection? Read(InspectionOccasion occasion, string type, BeamDefinition beam, InputTable table)
    {
        (Entry entry, Measurements? measurements, string name, int age) = occasion;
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
                occasion.ListedAs,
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
            occasion.ListedAs,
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
    public static Inspection[] ActivePlacesOf(Inspection rates, string type, BeamDefinition beam)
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

    public static Inspection ReadRating(Entry entry, string name, int age, BeamDefinition beam)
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
}
