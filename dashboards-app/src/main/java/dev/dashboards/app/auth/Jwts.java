package dev.dashboards.app.auth;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import dev.dashboards.app.startup.StartupException;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.http.token.SignedTokens;
import java.text.ParseException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The JWTs that the server takes: those signed with the operator's secret, and those of an issuer with published keys. */
public final class Jwts {
    private static final Logger LOG = LoggerFactory.getLogger(Jwts.class);
    private static final String SECRET_VARIABLE = "DASHBOARDS_JWT_SECRET";

    private final Optional<SignedTokens> shared;
    private final AuthSettings settings;
    private final Optional<DefaultJWTProcessor<SecurityContext>> published;

    public Jwts(Map<String, String> environment, AuthSettings settings) {
        try {
            shared = Optional.ofNullable(environment.get(SECRET_VARIABLE))
                    .filter(secret -> !secret.isEmpty())
                    .map(SignedTokens::withSecret);
        } catch (InvalidInputException e) {
            throw new StartupException(SECRET_VARIABLE, e);
        }
        this.settings = settings;
        published = settings.jwks().map(Jwts::processorFor);
    }

    Optional<Caller> verify(String token) {
        return shared.flatMap(secret -> secret.verify(token))
                .filter(caller -> settings.jwks()
                        .map(jwks -> isNotForAnother(token, jwks.audience()))
                        .orElse(true))
                .or(() -> published.flatMap(processor -> verify(token, processor)));
    }

    private Optional<Caller> verify(String token, DefaultJWTProcessor<SecurityContext> processor) {
        try {
            // The verifier allows for the issuer's clock being ahead, but must not allow a token more time, or a null
            // exp.
            return settings.mapping()
                    .callerOf(processor.process(token, null).toJSONObject())
                    .filter(caller ->
                            caller.expiresAt().filter(Instant.now()::isBefore).isPresent());
        } catch (RateLimitReachedException | ParseException | BadJOSEException | RuntimeException e) {
            return Optional.empty();
        } catch (JOSEException e) {
            LOG.warn("Cannot check a JWT: {}", e.getMessage());
            return Optional.empty();
        }
    }

    /** Tokens signed with the secret need name no audience. */
    private static boolean isNotForAnother(String token, String audience) {
        try {
            List<String> named = SignedJWT.parse(token).getJWTClaimsSet().getAudience();
            return named.isEmpty() || named.contains(audience);
        } catch (ParseException e) {
            return false;
        }
    }

    private static DefaultJWTProcessor<SecurityContext> processorFor(AuthSettings.Jwks jwks) {
        var claims = new DefaultJWTClaimsVerifier<SecurityContext>(
                jwks.audience(),
                new JWTClaimsSet.Builder().issuer(jwks.issuer()).build(),
                Set.of("exp"));
        var processor = new DefaultJWTProcessor<SecurityContext>();
        processor.setJWSTypeVerifier(
                new DefaultJOSEObjectTypeVerifier<>(JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), null));
        processor.setJWSKeySelector(PublishedKeys.at(jwks.url(), jwks.algorithms()));
        processor.setJWTClaimsSetVerifier(claims);
        return processor;
    }
}
