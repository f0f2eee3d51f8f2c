using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace ServiceLife.Workbench;

/// <summary>Lets in only this machine's own page, so that no other site in the browser can reach the folder.</summary>
internal sealed class Gate
{
    public string Token { get; } = RandomNumberGenerator.GetHexString(32, lowercase: true);

    /// <exception cref="Refusal">The request has a foreign Host or Origin, or lacks the token.</exception>
    public void Check(HttpContext context)
    {
        HttpRequest request = context.Request;

        // Another name for this address would be one that someone else controls.
        if (
            request.Host.Host is not ("127.0.0.1" or "localhost")
            || (request.Host.Port ?? 80) != context.Connection.LocalPort
        )
        {
            throw new Refusal("this is not the workbench's own address", Refusal.Forbidden);
        }

        if (request.Headers.Origin.Count > 0 && request.Headers.Origin != $"http://{request.Host}")
        {
            throw new Refusal("another site may not use the workbench", Refusal.Forbidden);
        }

        if (
            !CryptographicOperations.FixedTimeEquals(
                Encoding.UTF8.GetBytes($"{request.Query["token"]}"),
                Encoding.UTF8.GetBytes(Token)
            )
        )
        {
            throw new Refusal(
                "use the whole address that 'servicelife open' printed, with its token",
                Refusal.Forbidden
            )
            {
                IsOfToken = true,
            };
        }
    }
}
