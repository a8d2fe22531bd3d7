package dev.dashboards.http.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.proc.SingleKeyJWSKeySelector;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.http.Authenticator;
import io.javalin.http.Context;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import javax.crypto.spec.SecretKeySpec;

/**
 * Mints and checks HS256 JWTs that stand for a caller. As an {@link Authenticator} it takes them as bearer tokens.
 *
 * <pre>{@code
 * var tokens = SignedTokens.withSecret(secret);
 * String token = tokens.forDashboard("acme", "sales", List.of(Filter.of("Region", "Europe")), Duration.ofMinutes(10));
 * }</pre>
 *
 * <p>A token cannot be revoked, so keep lifetimes short.
 */
public final class SignedTokens implements Authenticator {

    private static final int MIN_SECRET_BYTES = 32;
    private static final int MAX_REMEMBERED_CHARACTERS = 500_000;

    private final SecretKeySpec key;
    private final JwtVerifier verifier;
    private final AuthenticationLog log = new AuthenticationLog();

    /** Checking a signature and reading the claims would be a good part of a cached render. */
    private final Cache<String, Caller> verified = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(MAX_REMEMBERED_CHARACTERS)
            .<String, Caller>weigher((token, caller) -> token.length())
            .build();

    private SignedTokens(byte[] secret) {
        key = new SecretKeySpec(secret, "HmacSHA256");
        verifier = new JwtVerifier(new SingleKeyJWSKeySelector<>(JWSAlgorithm.HS256, key), Duration.ZERO);
    }

    /** The secret has at least 32 bytes in UTF-8. Whoever knows it can be anyone in any tenant. */
    public static SignedTokens withSecret(String secret) {
        byte[] bytes = secret.getBytes(UTF_8);
        if (bytes.length < MIN_SECRET_BYTES) {
            throw new InvalidInputException(
                    "secret", "must have at least " + MIN_SECRET_BYTES + " bytes, as HS256 demands");
        }
        return new SignedTokens(bytes);
    }

    /** A token that reads one dashboard under locked filters, and can do nothing else, such as read its share. */
    public String forDashboard(String tenant, String dashboardUid, List<Filter> lockedFilters, Duration lifetime) {
        // Each token has a subject, and so a rate limit, of its own.
        Caller.Builder viewer = Caller.builder(Caller.EMBEDDED_SUBJECT_PREFIX + UUID.randomUUID(), tenant)
                .permissions(Permissions.scoped(Permissions.READ, dashboardUid))
                .external(true);
        lockedFilters.forEach(viewer::lockedFilter);
        return forCaller(viewer.build(), lifetime);
    }

    /** A token with all that the caller has. Its holder can read it, attributes and locked filters included. */
    public String forCaller(Caller caller, Duration lifetime) {
        if (lifetime.toSeconds() < 1) {
            throw new InvalidInputException("lifetime", "must be at least a second");
        }
        var claims = new JWTClaimsSet.Builder()
                .claim("exp", Instant.now().plus(lifetime).getEpochSecond());
        Claims.of(caller).forEach(claims::claim);
        var token = new SignedJWT(new JWSHeader(JWSAlgorithm.HS256), claims.build());
        try {
            token.sign(new MACSigner(key));
        } catch (JOSEException e) {
            throw new IllegalStateException("This JVM cannot sign with HS256.", e);
        }
        return token.serialize();
    }

    /**
     * Empty unless the token is signed with this secret, has not expired, and has only well-formed claims. The reason
     * for a refusal goes to the {@link AuthenticationLog}.
     */
    public Optional<Caller> verify(String token) {
        return log.attempt("a JWT", () -> {
            Caller caller = verified.get(token, unknown -> Claims.toCaller(verifier.verify(unknown)));
            JwtVerifier.requireUnexpired(caller.expiresAt());
            return caller;
        });
    }

    @Override
    public Optional<Caller> authenticate(Context request) {
        return Authenticator.bearerToken(request).flatMap(this::verify);
    }
}
