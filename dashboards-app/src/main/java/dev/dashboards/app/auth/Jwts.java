package dev.dashboards.app.auth;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jwt.SignedJWT;
import dev.dashboards.app.startup.StartupException;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.http.token.AuthenticationLog;
import dev.dashboards.http.token.SignedTokens;
import dev.dashboards.http.token.TokenRefusedException;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The JWTs that the server takes: those signed with the operator's secret, and those of an issuer with published keys. */
public final class Jwts {

    private static final String SECRET_VARIABLE = "DASHBOARDS_JWT_SECRET";
    private static final String CREDENTIAL = "a JWT";

    private final AuthenticationLog log = new AuthenticationLog();
    private final Optional<SignedTokens> shared;
    private final Optional<IssuerJwts> published;

    public Jwts(Map<String, String> environment, AuthSettings settings) {
        try {
            shared = Optional.ofNullable(environment.get(SECRET_VARIABLE))
                    .filter(secret -> !secret.isEmpty())
                    .map(SignedTokens::withSecret);
        } catch (InvalidInputException e) {
            throw new StartupException(SECRET_VARIABLE, e);
        }
        published = settings.jwks().map(jwks -> new IssuerJwts(jwks, settings.mapping(), log));
    }

    /** Only one verifier judges a token, so that a refusal is logged once and with the reason that matters. */
    Optional<Caller> verify(String token) {
        if (published.isEmpty()) {
            return shared.isPresent() ? shared.get().verify(token) : log.attempt(CREDENTIAL, Jwts::refuseAll);
        }
        IssuerJwts issuer = published.get();
        Optional<List<String>> audience = shared.flatMap(secret -> audienceIfHs256(token));
        if (shared.isEmpty() || audience.isEmpty()) {
            return log.attempt(CREDENTIAL, () -> issuer.verify(token));
        }
        return shared.get()
                .verify(token)
                .flatMap(caller -> log.attempt(CREDENTIAL, () -> {
                    // Tokens signed with the secret need name no audience.
                    audience.filter(named -> !named.isEmpty()).ifPresent(issuer::requireAudience);
                    return caller;
                }));
    }

    private static Optional<List<String>> audienceIfHs256(String token) {
        try {
            SignedJWT jwt = SignedJWT.parse(token);
            return jwt.getHeader().getAlgorithm().equals(JWSAlgorithm.HS256)
                    ? Optional.of(jwt.getJWTClaimsSet().getAudience())
                    : Optional.empty();
        } catch (ParseException | RuntimeException e) {
            return Optional.empty();
        }
    }

    private static Caller refuseAll() {
        throw new TokenRefusedException(
                TokenRefusedException.Reason.KEY, "Neither " + SECRET_VARIABLE + " nor auth.jwt is set.");
    }
}
