namespace ServiceLife.Scenarios;

/// <summary>Turns a path into words for people, from the labels of the keys along it.</summary>
internal static class KeyLabels
{
    /// <summary>Such as "number of lower tendons". A path that leads to no key stays as it is.</summary>
    public static string Of(string path)
    {
        (Key key, string label) = (ScenarioKeys.Root, "");
        int listsLeft = 0;
        foreach (string step in path.Split('.'))
        {
            if (listsLeft > 0)
            {
                (label, listsLeft) = (OfItem(key, label, step), listsLeft - 1);
            }
            else if (key.Find(step) is { } next)
            {
                (key, label, listsLeft) = (next, Filled(next.Label, label, step), next.ListDepth);
            }
            else
            {
                return key.Type == KeyType.Random ? $"{step.Replace('_', ' ')} of the {label}" : path;
            }
        }

        return label;
    }

    /// <summary>Such as "humidity 65 %" or "8 lower tendons".</summary>
    public static string WithValue(string path, string label, string value)
    {
        const string Count = "number of ";
        return Override.SamePath(path, InspectionReader.SwitchPath)
                ? $"{(value.Equals("use", StringComparison.OrdinalIgnoreCase) ? "with" : "without")} the inspections"
            : label.StartsWith(Count, StringComparison.Ordinal) && value != "1" ? $"{value} {label[Count.Length..]}"
            : $"{label} {value}";
    }

    private static string OfItem(Key list, string label, string name) =>
        list.ItemLabel is var (named, numbered)
            ? Filled(name.All(char.IsAsciiDigit) ? numbered : named, label, name)
            : $"{label} {name}";

    private static string Filled(string template, string owner, string name) =>
        template.Replace("{name}", name, StringComparison.Ordinal).Replace("{owner}", owner, StringComparison.Ordinal);
}
