package dev.dashboards.http.token;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.BadJWSException;
import com.nimbusds.jose.proc.JWSKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import dev.dashboards.domain.api.Beta;
import dev.dashboards.http.token.TokenRefusedException.Reason;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.Optional;
import java.util.regex.Pattern;

/** Checks a bearer JWT's type, signature and times, but not its issuer or audience. */
@Beta
public final class JwtVerifier {
    /** A media type ignores case, and may leave out its prefix (RFC 7515). Access tokens have their own (RFC 9068). */
    private static final Pattern TYPES = Pattern.compile("(?i)(application/)?(at\\+)?jwt");

    private final DefaultJWTProcessor<SecurityContext> signatures = new DefaultJWTProcessor<>();
    private final Duration clockSkew;

    /**
     * Accepts JWTs that one of the keys has signed.
     *
     * @param clockSkew how far the issuer's clock may be ahead; it gives no token time past its {@code exp}
     */
    public JwtVerifier(JWSKeySelector<SecurityContext> keys, Duration clockSkew) {
        this.clockSkew = clockSkew;
        signatures.setJWSKeySelector(keys);
        // The type and the times are checked below, where a refusal can name its reason.
        signatures.setJWSTypeVerifier((type, context) -> {});
        signatures.setJWTClaimsSetVerifier((claims, context) -> {});
    }

    /**
     * Returns the token's claims, which include an expiry.
     *
     * @throws TokenRefusedException if any check fails
     */
    public JWTClaimsSet verify(String token) {
        SignedJWT jwt = parse(token);
        JOSEObjectType type = jwt.getHeader().getType();
        if (type != null && !TYPES.matcher(type.getType()).matches()) {
            throw new TokenRefusedException(Reason.TYPE, "Its typ is '" + type + "', and not JWT or at+jwt.");
        }
        JWTClaimsSet claims = signedClaims(jwt);
        requireUnexpired(Optional.ofNullable(claims.getExpirationTime()).map(Date::toInstant));
        Date notBefore = claims.getNotBeforeTime();
        if (notBefore != null && notBefore.toInstant().isAfter(Instant.now().plus(clockSkew))) {
            throw new TokenRefusedException(
                    Reason.CLAIM, "It is not valid before " + notBefore.toInstant() + " (nbf).");
        }
        return claims;
    }

    static void requireUnexpired(Optional<Instant> expiry) {
        Instant end = expiry.orElseThrow(() -> new TokenRefusedException(Reason.CLAIM, "The claim 'exp' is missing."));
        if (!Instant.now().isBefore(end)) {
            throw new TokenRefusedException(Reason.EXPIRED, "It expired at " + end + ".");
        }
    }

    private static SignedJWT parse(String token) {
        try {
            SignedJWT jwt = SignedJWT.parse(token);
            jwt.getJWTClaimsSet();
            return jwt;
        } catch (ParseException | RuntimeException e) {
            // The parser's message might quote the token.
            throw new TokenRefusedException(
                    Reason.MALFORMED, "It is not a signed JWT, or a registered claim has the wrong JSON type.");
        }
    }

    private JWTClaimsSet signedClaims(SignedJWT jwt) {
        try {
            return signatures.process(jwt, null);
        } catch (BadJWSException e) {
            throw new TokenRefusedException(Reason.SIGNATURE, "It was signed with another key, or was changed.");
        } catch (BadJOSEException | RateLimitReachedException e) {
            JWSHeader header = jwt.getHeader();
            throw new TokenRefusedException(
                    Reason.KEY,
                    "No key is known for the algorithm '" + header.getAlgorithm() + "'"
                            + (header.getKeyID() == null ? "." : " and the key id '" + header.getKeyID() + "'."));
        } catch (JOSEException | RuntimeException e) {
            throw new TokenRefusedException(Reason.KEY, "Its signature cannot be checked: " + e.getMessage());
        }
    }
}
