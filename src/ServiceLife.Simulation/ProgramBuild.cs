using System.Security.Cryptography;

namespace ServiceLife.Simulation;

internal static class ProgramBuild
{
    /// <summary>
    /// The version, and a hash of the code that computes a case. Two builds of one version may well give different
    /// numbers.
    /// </summary>
    public static string Id { get; } = $"{typeof(ProgramBuild).Assembly.GetName().Version?.ToString(3)}+{CodeHash()}";

    private static string CodeHash()
    {
        Type[] parts =
        [
            typeof(Distribution),
            typeof(Concrete.Beam),
            typeof(CaseRun),
            typeof(CaseOrder),
            typeof(ProgramBuild),
        ];
        return Convert.ToHexStringLower(
            SHA256.HashData([.. parts.SelectMany(part => part.Module.ModuleVersionId.ToByteArray())]).AsSpan(0, 6)
        );
    }
}
