using System.Runtime.Serialization;
using Akka.Actor;
using Akka.Configuration;
using Akka.Serialization;

namespace ServiceLife.Simulation;

/// <summary>A piece of a message, small enough for Akka's frames. One with no pieces is a greeting.</summary>
/// <param name="Build">That of the sender.</param>
/// <param name="Number">Of the message.</param>
/// <param name="Index">Of this piece, from 0.</param>
/// <param name="Count">Of the message's pieces.</param>
/// <param name="Bytes">This piece.</param>
internal sealed record Parcel(string Build, int Number, int Index, int Count, byte[] Bytes)
{
    public static Parcel Greeting(string build) => new(build, 0, 0, 0, []);
}

/// <summary>Its layout must never change, so that any two versions can tell each other that they differ.</summary>
internal sealed class ParcelSerializer(ExtendedActorSystem system) : Serializer(system)
{
    public override int Identifier => 7100;

    public override bool IncludeManifest => false;

    public override byte[] ToBinary(object obj)
    {
        var parcel = (Parcel)obj;
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(parcel.Build);
        writer.Write(parcel.Number);
        writer.Write(parcel.Index);
        writer.Write(parcel.Count);
        writer.Write(parcel.Bytes);
        return bytes.ToArray();
    }

    public override object FromBinary(byte[] bytes, Type type)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        return new Parcel(
            reader.ReadString(),
            reader.ReadInt32(),
            reader.ReadInt32(),
            reader.ReadInt32(),
            reader.ReadBytes(bytes.Length)
        );
    }
}

/// <summary>Takes the place of Akka's serializer for all other types.</summary>
internal sealed class RefusingSerializer : Serializer
{
    /// <summary>Akka passes the settings of the serializer whose name this takes.</summary>
    public RefusingSerializer(ExtendedActorSystem system, Config settings)
        : base(system) => _ = settings;

    public override int Identifier => 1;

    public override bool IncludeManifest => false;

    public override byte[] ToBinary(object obj) =>
        throw new SerializationException($"{obj.GetType()} may not leave this process.");

    public override object FromBinary(byte[] bytes, Type type) =>
        throw new SerializationException("Only parcels are accepted.");
}
