using System.Runtime.InteropServices;

namespace ServiceLife.Simulation;

/// <summary>Turns the messages of one link into parcels, and back. These five kinds are all that can cross.</summary>
/// <param name="build">That of this process.</param>
internal sealed class Packer(string build)
{
    /// <summary>Akka drops a frame above 128,000 bytes.</summary>
    private const int PieceSize = 100_000;

    private const int MaxPieces = 5000;

    private readonly List<Parcel> arrived = [];
    private int sent;

    private enum Kind : byte
    {
        Pull,
        Assignment,
        Issued,
        Finished,
        RunEnded,
    }

    public Parcel[] Pack(WorkMessage message)
    {
        byte[][] pieces = [.. Write(message).Chunk(PieceSize)];
        int number = ++sent;
        return [.. pieces.Select((piece, index) => new Parcel(build, number, index, pieces.Length, piece))];
    }

    /// <summary>
    /// The message that a parcel completes, if any. One that lacks a piece, or makes no sense, is dropped as if it were
    /// lost.
    /// </summary>
    public WorkMessage? Unpack(Parcel parcel)
    {
        arrived.RemoveAll(earlier => earlier.Number != parcel.Number || earlier.Index >= parcel.Index);
        if (parcel.Index != arrived.Count || parcel.Count > MaxPieces || parcel.Index >= parcel.Count)
        {
            return null;
        }

        arrived.Add(parcel);
        if (arrived.Count < parcel.Count)
        {
            return null;
        }

        using var whole = new MemoryStream();
        arrived.ForEach(piece => whole.Write(piece.Bytes));
        arrived.Clear();
        whole.Position = 0;
        try
        {
            return Read(new BinaryReader(whole));
        }
        catch (Exception error) when (error is IOException or FormatException)
        {
            return null;
        }
    }

    private static byte[] Write(WorkMessage message)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        void Begin(Kind kind, long number)
        {
            writer.Write((byte)kind);
            writer.Write(number);
        }

        switch (message)
        {
            case Pull pull:
                Begin(Kind.Pull, pull.Seen);
                writer.Write(pull.Slots);
                writer.Write(MemoryMarshal.AsBytes<long>([.. pull.Holding]));
                break;
            case Assignment assignment:
                Begin(Kind.Assignment, assignment.Ticket);
                writer.Write(assignment.TimeLimit.Ticks);
                writer.Write(assignment.Order);
                break;
            case Issued issued:
                Begin(Kind.Issued, issued.Ticket);
                break;
            case Finished finished:
                Begin(Kind.Finished, finished.Ticket);
                writer.Write(finished.Failure is not null);
                writer.Write(finished.Failure ?? "");
                writer.Write(finished.Result);
                break;
            default:
                Begin(Kind.RunEnded, 0);
                break;
        }

        return bytes.ToArray();
    }

    private static WorkMessage? Read(BinaryReader reader)
    {
        (var kind, long number) = ((Kind)reader.ReadByte(), reader.ReadInt64());
        byte[] Rest() => reader.ReadBytes((int)reader.BaseStream.Length);
        return kind switch
        {
            Kind.Pull => new Pull(reader.ReadInt32(), number, MemoryMarshal.Cast<byte, long>(Rest()).ToArray()),
            Kind.Assignment => new Assignment(number, TimeLimit: TimeSpan.FromTicks(reader.ReadInt64()), Order: Rest()),
            Kind.Issued => new Issued(number),
            Kind.Finished => new Finished(
                number,
                Failure: (reader.ReadBoolean(), reader.ReadString()) is (true, var cause) ? cause : null,
                Result: Rest()
            ),
            Kind.RunEnded => new RunEnded(),
            _ => null,
        };
    }
}
