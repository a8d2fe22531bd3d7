package dev.dashboards.app.auth;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The external identity providers that the server trusts. */
public record AuthSettings(Optional<Oidc> oidc, Optional<Jwks> jwks, ClaimMapping mapping) {
    /** The signatures that a published key can check. */
    public static final List<String> ALGORITHMS =
            List.of("RS256", "RS384", "RS512", "PS256", "PS384", "PS512", "ES256", "ES384", "ES512");

    /** An OpenID provider. A public client has no secret. */
    public record Oidc(
            URI issuer, String clientId, Optional<String> clientSecret, List<String> scopes, Duration sessionLifetime) {
        @Override
        public String toString() {
            return issuer.toString();
        }
    }

    /** An issuer of JWTs, which publishes its keys at an address. */
    public record Jwks(URI url, String issuer, String audience, List<String> algorithms) {}
}
