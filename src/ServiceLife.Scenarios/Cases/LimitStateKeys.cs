namespace ServiceLife.Scenarios;

/// <summary>The keys that limit states have in both kinds of scenario.</summary>
internal static class LimitStateKeys
{
    public static double? Target(Entry state, double? fallback, string source)
    {
        state.Context.Origins[(ProblemPart.LimitState, state.Path.Split('.', 2)[1])] = state;
        return state["target_beta"].IsGiven || fallback is not null ? state["target_beta"].Setting(Unit.None, -5, 10, fallback ?? 0, source) : null;
    }

    /// <summary>The series system that the entry describes; null if it is a single limit state.</summary>
    public static LimitState? System(string name, Entry state)
    {
        Entry members = state["any_of"];
        if (!members.IsGiven)
        {
            return null;
        }

        string[] names = [.. members.Items(Limits.LimitStates).Select(member => member.Required("flexure").Text()).OfType<string>()];
        state.Context.List(members.Path, string.Join(", ", names));
        return LimitState.AnyOf(name, names);
    }
}
