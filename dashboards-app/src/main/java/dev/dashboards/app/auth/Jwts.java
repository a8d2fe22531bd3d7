package dev.dashboards.app.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.proc.SingleKeyJWSKeySelector;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import dev.dashboards.app.startup.StartupException;
import dev.dashboards.domain.access.Caller;
import java.text.ParseException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.crypto.spec.SecretKeySpec;

/** Accepts HS256 tokens that are signed with the operator's secret and have not expired. */
public final class Jwts {

    private static final String SECRET_VARIABLE = "DASHBOARDS_JWT_SECRET";
    private static final int MIN_SECRET_BYTES = 32;

    private final DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();

    private Jwts(byte[] secret) {
        var claims = new DefaultJWTClaimsVerifier<SecurityContext>(null, Set.of("sub", "tenant", "exp"));
        claims.setMaxClockSkew(0);
        processor.setJWTClaimsSetVerifier(claims);
        processor.setJWSKeySelector(
                new SingleKeyJWSKeySelector<>(JWSAlgorithm.HS256, new SecretKeySpec(secret, "HmacSHA256")));
    }

    /** Empty if the environment has no secret. */
    public static Optional<Jwts> from(Map<String, String> environment) {
        byte[] secret = environment.getOrDefault(SECRET_VARIABLE, "").getBytes(UTF_8);
        if (secret.length > 0 && secret.length < MIN_SECRET_BYTES) {
            throw new StartupException(
                    SECRET_VARIABLE + " must have at least " + MIN_SECRET_BYTES + " bytes, as HS256 demands.");
        }
        return secret.length == 0 ? Optional.empty() : Optional.of(new Jwts(secret));
    }

    Optional<Caller> verify(String token) {
        try {
            // A null exp is present to the verifier, and would never expire.
            return Optional.of(processor.process(token, null))
                    .filter(claims -> claims.getExpirationTime() != null)
                    .flatMap(Claims::toCaller);
        } catch (ParseException | BadJOSEException | JOSEException | RuntimeException e) {
            return Optional.empty();
        }
    }
}
