namespace ServiceLife.Scenarios;

/// <summary>Reads the list of inspections and proof loads, and checks that each can update this case.</summary>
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
            InspectionOccasion occasion in root["inspections"]
                .Items(Limits.Inspections)
                .SelectMany(entry => InspectionOccasion.AllOf(entry, frame))
        )
        {
            (Entry entry, _, string name, int age) = occasion;
            string? type = entry["type"].Word();
            // A bridge gets its first rating in the year in which it opens, when that can show no rust.
            if (type == "condition_rating" && age == 0 && !beam.IsMember)
            {
                _ = FindingReader.ReadRating(entry, name, age, beam);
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
            else if (type is not null && FindingReader.Read(occasion, type, beam, table) is { } inspection)
            {
                if (inspections.Find(other => IsSameSurvey(other, inspection)) is { } first)
                {
                    entry.Error(
                        $"these are the readings of inspection {first.Name} again, and would count twice; keep one of the two"
                    );
                }

                inspections.AddRange([inspection, .. FindingReader.ActivePlacesOf(inspection, type, beam)]);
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
