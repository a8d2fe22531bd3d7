package dev.dashboards.app.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.Nonce;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The state of an OpenID sign-in that has begun. The browser keeps it in a cookie, so any server can finish it, and an
 * anonymous request writes nothing to the store.
 *
 * @param next the path to redirect to afterwards
 */
record PendingSignIn(String state, String nonce, String verifier, String next) {
    static PendingSignIn start(String next) {
        return new PendingSignIn(new State().getValue(), new Nonce().getValue(), new CodeVerifier().getValue(), next);
    }

    static Optional<PendingSignIn> fromCookie(String cookie) {
        Matcher parts = Pattern.compile("([\\w-]{43})\\.([\\w-]{43})\\.([\\w-]{43})\\.((?:\\p{XDigit}{2})*+)")
                .matcher(cookie);
        return parts.matches()
                ? Optional.of(new PendingSignIn(
                        parts.group(1),
                        parts.group(2),
                        parts.group(3),
                        new String(HexFormat.of().parseHex(parts.group(4)), UTF_8)))
                : Optional.empty();
    }

    String toCookie() {
        return String.join(".", state, nonce, verifier, HexFormat.of().formatHex(next.getBytes(UTF_8)));
    }
}
