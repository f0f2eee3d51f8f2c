using System.Runtime.CompilerServices;

namespace ServiceLife.Reliability;

internal enum RemarkWeight
{
    /// <summary>How the result was reached. The report and results.json keep it.</summary>
    Note,

    /// <summary>The user should do something before relying on the result.</summary>
    Warning,
}

/// <summary>
/// Something to tell the user about a run that could be made. Each kind is worded by one method of a class whose name
/// ends in Remarks. Code asks for its kind or its weight, and never for its text.
/// </summary>
/// <param name="Kind">The name of that method.</param>
/// <param name="Weight">Whether it calls for action.</param>
/// <param name="Finding">What was found.</param>
/// <param name="Remedy">What to do about it; empty for a note.</param>
internal sealed record Remark(string Kind, RemarkWeight Weight, Phrase Finding, Phrase Remedy)
{
    /// <summary>The file and line; null if it is about a result.</summary>
    public Place? Place { get; init; }

    /// <summary>The key, limit state or inspection that it is about; empty for the whole.</summary>
    public string Subject { get; init; } = "";

    /// <summary>In a word, what was found wanting, for a summary that has no room for the finding.</summary>
    public string Topic { get; init; } = "";

    /// <summary>Where cases repeat it with other figures, the most severe one speaks for them all.</summary>
    public double Severity { get; init; }

    public bool IsWarning => Weight == RemarkWeight.Warning;

    public string Message => $"{Remedy}".Length > 0 ? $"{Finding}; {Remedy}" : $"{Finding}";

    /// <summary>Without the place.</summary>
    public string Text => Subject.Length > 0 ? $"{Subject}: {Message}" : Message;

    public static Remark Warning(Phrase finding, Phrase remedy, [CallerMemberName] string kind = "") =>
        new(kind, RemarkWeight.Warning, finding, remedy);

    public static Remark Note(Phrase finding, [CallerMemberName] string kind = "") =>
        new(kind, RemarkWeight.Note, finding, "");

    /// <summary>
    /// What each of the remarks of one case has in common with its repeats in other cases. Two of one kind about one
    /// subject stay apart.
    /// </summary>
    public static IEnumerable<(RemarkKey Key, Remark Remark)> Keyed(IEnumerable<Remark> ofOneCase) =>
        ofOneCase
            .Distinct()
            .GroupBy(remark => new RemarkKey(remark.Kind, remark.Weight, remark.Place, remark.Subject, 0))
            .SelectMany(alike => alike.Select((remark, number) => (alike.Key with { Number = number }, remark)));

    public Remark AsNote() => this with { Weight = RemarkWeight.Note, Remedy = "" };

    public Remark About(string subject) => this with { Subject = subject };

    public Remark At(Place place, string subject = "") => this with { Place = place, Subject = subject };

    public Remark In(Func<Amount, Amount> convert) =>
        this with
        {
            Finding = Finding.In(convert),
            Remedy = Remedy.In(convert),
        };

    public override string ToString() => Place is null ? Text : $"{Place}: {Text}";
}

internal readonly record struct RemarkKey(string Kind, RemarkWeight Weight, Place? Place, string Subject, int Number);
