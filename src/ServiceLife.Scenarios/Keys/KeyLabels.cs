namespace ServiceLife.Scenarios;

/// <summary>Turns a path into words for people, from the labels of the keys along it.</summary>
internal static class KeyLabels
{
    /// <summary>Such as "number of lower tendons". A path that leads to no key stays as it is.</summary>
    public static string Of(string path) =>
        path.Split(".set.", 2) is [_, var own] ? $"new {Follow(own).Label}" : Follow(path).Label;

    /// <summary>The key at a path; null if there is none. That of an item of a list has no list about it.</summary>
    public static Key? KeyAt(string path) =>
        Follow(path).Key is { } key
            ? path.Split('.')[^1].Equals(key.Name, StringComparison.OrdinalIgnoreCase)
                ? key
                : key with
                {
                    ListDepth = 0,
                }
            : null;

    /// <summary>How the input at a path can be measured; null if it cannot.</summary>
    public static string? Measurement(string path) => Follow(path).Key?.Measurement;

    /// <summary>Such as "humidity 65 %", "8 lower tendons" or "the plate in 2035".</summary>
    public static string WithValue(string path, string label, string value)
    {
        string? After(string start) => label.StartsWith(start, StringComparison.Ordinal) ? label[start.Length..] : null;
        bool usesInspections = value.Equals("use", StringComparison.OrdinalIgnoreCase);
        return Override.SamePath(path, InspectionReader.SwitchPath)
                ? $"{(usesInspections ? "with" : "without")} the inspections"
            : After("number of ") is { } pieces && value != "1" ? $"{value} {pieces}"
            : After("year of ") is { } dated ? $"{dated} in {value}"
            : After("age at ") is { } aged ? $"{aged} at an age of {value}"
            : $"{label} {value}";
    }

    private static (Key? Key, string Label) Follow(string path)
    {
        (Key key, string label) = (ScenarioKeys.Root, "");
        int listsLeft = 0;
        foreach (string step in path.Split('.'))
        {
            if (listsLeft > 0 && !(key.MayStandAlone && key.Find(step) is not null))
            {
                (label, listsLeft) = (OfItem(key, label, step), listsLeft - 1);
            }
            else if (key.Find(step) is { } next)
            {
                (key, label, listsLeft) = (next, Filled(next.Label, label, step), next.ListDepth);
            }
            else
            {
                return key.Type == KeyType.Random
                    ? (key, $"{step.Replace('_', ' ')} part of the {label}")
                    : (null, path);
            }
        }

        return (key, label);
    }

    private static string OfItem(Key list, string label, string name) =>
        list.ItemLabel is var (named, numbered)
            ? Filled(
                name.All(char.IsAsciiDigit) ? numbered
                    : NamesItsKind(name) ? "{name}"
                    : named,
                label,
                name.Replace('_', ' ')
            )
            : $"{label} {name}";

    /// <summary>"Strands" needs no "tendons" after it.</summary>
    private static bool NamesItsKind(string name) =>
        Array.Exists(["strands", "wires", "tendons", "bars", "cables"], kind =>
            name.EndsWith(kind, StringComparison.OrdinalIgnoreCase)
        );

    private static string Filled(string template, string owner, string name) =>
        template.Replace("{name}", name, StringComparison.Ordinal).Replace("{owner}", owner, StringComparison.Ordinal);
}
