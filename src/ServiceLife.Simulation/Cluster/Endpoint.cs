using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace ServiceLife.Simulation;

internal static class Endpoint
{
    /// <summary>
    /// Reads HOST:PORT. A name becomes its address, because Akka compares addresses as text, and a run may be called by
    /// either.
    /// </summary>
    /// <param name="text">As it was typed.</param>
    /// <param name="option">For messages.</param>
    /// <param name="isSecured">Whether there are certificates.</param>
    /// <exception cref="RunException">It is not such an address, or needs TLS and has none.</exception>
    public static IPEndPoint Parse(string text, string option, bool isSecured)
    {
        int colon = text.LastIndexOf(':');
        if (
            colon < 1
            || !ushort.TryParse(text[(colon + 1)..], NumberStyles.None, CultureInfo.InvariantCulture, out ushort port)
        )
        {
            throw new RunException($"{option} {text}: write HOST:PORT, such as 127.0.0.1:7100");
        }

        string host = text[..colon];
        IPAddress? address =
            IPAddress.TryParse(host, out IPAddress? literal) ? literal
            : host.Equals("localhost", StringComparison.OrdinalIgnoreCase) ? IPAddress.Loopback
            : null;
        if (!isSecured && (address is null || !IPAddress.IsLoopback(address)))
        {
            throw new RunException(
                $"{option} {text}: any address but loopback needs mutual TLS; give --certificate, --key and --authority"
            );
        }

        address ??= Resolve(host, option);
        return address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any)
            ? throw new RunException($"{option} {text}: give the one address by which the other machines reach it")
            : new IPEndPoint(address, port);
    }

    /// <summary>
    /// This machine's address on the way to another, with any free port. Connecting a datagram socket sends nothing.
    /// </summary>
    /// <exception cref="RunException">There is no such way.</exception>
    public static IPEndPoint Towards(IPEndPoint other)
    {
        try
        {
            using var probe = new Socket(other.AddressFamily, SocketType.Dgram, ProtocolType.Udp);
            probe.Connect(other);
            return new IPEndPoint((probe.LocalEndPoint as IPEndPoint ?? other).Address, 0);
        }
        catch (SocketException error)
        {
            throw new RunException($"{other} cannot be reached: {error.Message}");
        }
    }

    private static IPAddress Resolve(string host, string option)
    {
        try
        {
            // Some systems list their own name under loopback first.
            return Dns.GetHostAddresses(host)
                .OrderBy(IPAddress.IsLoopback)
                .ThenBy(address => address.AddressFamily)
                .First();
        }
        catch (Exception error) when (error is SocketException or ArgumentException or InvalidOperationException)
        {
            throw new RunException($"{option}: the name '{host}' has no address");
        }
    }
}
