using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace ServiceLife.Simulation;

/// <summary>
/// A node's certificate, and the one authority whose certificates it accepts. The system's own authorities count for
/// nothing.
/// </summary>
internal sealed record Credentials(X509Certificate2 Own, X509Certificate2Collection Authority)
{
    /// <summary>From PEM files.</summary>
    /// <exception cref="RunException">One cannot be read, or they do not belong together.</exception>
    public static Credentials Load(string certificate, string key, string authority)
    {
        static T Read<T>(string files, Func<T> read)
        {
            try
            {
                return read();
            }
            catch (Exception error)
                when (error is IOException or UnauthorizedAccessException or CryptographicException or ArgumentException
                )
            {
                throw new RunException($"{files} cannot be used: {error.Message}");
            }
        }

        // macOS moves the key into a temporary keychain. The documentation rules out only an ephemeral key there, and
        // an exportable one costs nothing, as it came from a plain file.
        X509KeyStorageFlags storage = OperatingSystem.IsMacOS()
            ? X509KeyStorageFlags.Exportable
            : X509KeyStorageFlags.DefaultKeySet;

        // Windows will not use a key for TLS until it has been through PKCS #12.
        X509Certificate2 own = Read($"{certificate} with {key}", () =>
            X509CertificateLoader.LoadPkcs12(
                X509Certificate2.CreateFromPemFile(certificate, key).Export(X509ContentType.Pkcs12),
                null,
                storage
            )
        );
        var credentials = new Credentials(own, Read(authority, () =>
            {
                X509Certificate2Collection roots = [];
                roots.ImportFromPemFile(authority);
                return roots;
            }));
        return credentials.Trusts(own)
            ? credentials
            : throw new RunException($"{certificate} has expired, is not yet valid, or was not signed by {authority}");
    }

    /// <summary>Each authority is also tried alone, because a chain takes the first that has the right name.</summary>
    public bool Trusts(X509Certificate2? peer) =>
        peer is not null && (LeadsTo(Authority, peer) || Authority.Any(root => LeadsTo([root], peer)));

    private static bool LeadsTo(X509Certificate2Collection roots, X509Certificate2 peer)
    {
        using var chain = new X509Chain();
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.CustomTrustStore.AddRange(roots);
        (chain.ChainPolicy.RevocationMode, chain.ChainPolicy.DisableCertificateDownloads) = (
            X509RevocationMode.NoCheck,
            true
        );
        return chain.Build(peer);
    }
}
