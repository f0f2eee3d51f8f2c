using System.IO.Compression;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace ServiceLife.Simulation;

/// <summary>
/// A case's result as packed JSON, for checkpoints and the wire. Every bit of every number comes back, and the data
/// names no type. Only the build that wrote it reads it.
/// </summary>
internal static class ResultBytes
{
    private static readonly JsonSerializerOptions Options = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { UseFields } },
    };

    public static byte[] Write(CaseResult result)
    {
        using var packed = new MemoryStream();
        using (var deflate = new DeflateStream(packed, CompressionLevel.Fastest))
        {
            JsonSerializer.Serialize(deflate, result, Options);
        }

        return packed.ToArray();
    }

    public static CaseResult Read(byte[] bytes)
    {
        using var deflate = new DeflateStream(new MemoryStream(bytes), CompressionMode.Decompress);
        return JsonSerializer.Deserialize<CaseResult>(deflate, Options)
            ?? throw new InvalidDataException("The result is empty.");
    }

    /// <summary>Results have no public setters. Going by their fields, nothing that is added to one can be forgotten here.</summary>
    private static void UseFields(JsonTypeInfo type)
    {
        if (type.Kind != JsonTypeInfoKind.Object || Nullable.GetUnderlyingType(type.Type) is not null)
        {
            return;
        }

        type.Properties.Clear();
        type.CreateObject = () => RuntimeHelpers.GetUninitializedObject(type.Type);
        foreach (
            FieldInfo field in type
                .Type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
                .OrderBy(field => field.MetadataToken)
        )
        {
            JsonPropertyInfo property = type.CreateJsonPropertyInfo(field.FieldType, $"{type.Properties.Count}");
            property.Get = field.GetValue;

            // A study's rows repeat a few names many thousands of times.
            property.Set = (owner, value) =>
                field.SetValue(owner, value is string { Length: < 60 } name ? string.Intern(name) : value);
            property.ShouldSerialize = (_, value) => value is not null;
            type.Properties.Add(property);
        }
    }
}
