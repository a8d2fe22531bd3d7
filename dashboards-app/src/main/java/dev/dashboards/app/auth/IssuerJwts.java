package dev.dashboards.app.auth;

import com.nimbusds.jwt.JWTClaimsSet;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.http.token.AuthenticationLog;
import dev.dashboards.http.token.JwtVerifier;
import dev.dashboards.http.token.TokenRefusedException;
import dev.dashboards.http.token.TokenRefusedException.Reason;
import java.time.Duration;
import java.util.List;

/** The bearer JWTs of an issuer that publishes its keys. */
final class IssuerJwts {
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(1);

    private final AuthSettings.Jwks settings;
    private final ClaimMapping mapping;
    private final AuthenticationLog log;
    private final JwtVerifier verifier;

    IssuerJwts(AuthSettings.Jwks settings, ClaimMapping mapping, AuthenticationLog log) {
        this.settings = settings;
        this.mapping = mapping;
        this.log = log;
        verifier = new JwtVerifier(PublishedKeys.at(settings.url(), settings.algorithms()), CLOCK_SKEW);
    }

    /** Throws {@link TokenRefusedException} unless the token is valid and meant for this server. */
    Caller verify(String token) {
        JWTClaimsSet claims = verifier.verify(token);
        if (!settings.issuer().equals(claims.getIssuer())) {
            throw new TokenRefusedException(
                    Reason.ISSUER, "Its iss is '" + claims.getIssuer() + "', and not '" + settings.issuer() + "'.");
        }
        if (!claims.getAudience().isEmpty()) {
            requireAudience(claims.getAudience());
            return mapping.callerOf(claims.toJSONObject(true), log);
        }
        // Cognito's access tokens name only their client, and lack the user's attributes unless a trigger adds them.
        Object client = claims.getClaim("client_id");
        if (!settings.audience().equals(client)) {
            throw new TokenRefusedException(
                    Reason.AUDIENCE,
                    "It has no aud, and " + (client == null ? "no client_id." : "its client_id is '" + client + "'.")
                            + " One of them must be '" + settings.audience() + "'.");
        }
        return mapping.forIncompleteClaims().callerOf(claims.toJSONObject(true), log);
    }

    void requireAudience(List<String> named) {
        if (!named.contains(settings.audience())) {
            throw new TokenRefusedException(
                    Reason.AUDIENCE, "Its aud is " + named + ", which lacks '" + settings.audience() + "'.");
        }
    }
}
