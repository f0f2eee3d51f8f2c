using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace ServiceLife.Scenarios;

/// <summary>Names all of a beam's case but the means of its loads.</summary>
internal static class UnloadedFingerprint
{
    /// <param name="order">The case's <see cref="CaseOrder"/>.</param>
    /// <param name="beam">As read from it.</param>
    public static string Of(JsonElement order, RandomBeam beam)
    {
        JsonObject blanked = JsonObject.Create(order) ?? [];
        if (blanked["scenario"]?["loads"] is JsonObject loads)
        {
            foreach (
                JsonObject load in loads
                    .Select(pair => pair.Value)
                    .OfType<JsonObject>()
                    .Where(load => load["mean"] is JsonValue)
            )
            {
                load["mean"] = "";
            }
        }

        // A load could still decide a mesh, a design, or whether it is random itself, which moves the random numbers.
        int[] ofLoads = RandomBeam.Indices(beam.Beam.Loads.Select(load => load.Value));
        IEnumerable<double> Describe(RandomVariable variable, int v) =>
            ofLoads.Contains(v)
                ? [variable.IsRandom ? 1 : 0]
                : [variable.Distribution.Mean, variable.Distribution.StandardDeviation];
        double[] built =
        [
            .. beam.Variables.Select(input => input.Variable).SelectMany(Describe),
            .. beam.Beam.Layers.Select(layer => layer.Count),
            .. beam.Beam.Mesh.Fractions,
        ];
        string text = blanked.ToJsonString() + string.Join(' ', built.Select(BitConverter.DoubleToInt64Bits));
        return Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
    }
}
