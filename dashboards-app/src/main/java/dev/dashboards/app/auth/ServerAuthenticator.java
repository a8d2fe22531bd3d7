package dev.dashboards.app.auth;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.access.Caller;
import dev.dashboards.http.Authenticator;
import io.javalin.http.Context;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A bearer token decides if there is one, even a bad one; otherwise the cookie does. */
public record ServerAuthenticator(Credentials credentials, Optional<Jwts> jwts) implements Authenticator {

    private static final Pattern BEARER = Pattern.compile("bearer (.*)", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    @Override
    public Optional<Caller> authenticate(Context request) {
        Matcher bearer = BEARER.matcher(requireNonNullElse(request.header("Authorization"), ""));
        if (!bearer.matches()) {
            return Optional.ofNullable(request.cookie(SignIn.COOKIE))
                    .flatMap(secret -> credentials.find(Credentials.Kind.SESSION, secret));
        }
        String token = bearer.group(1).strip();
        return token.contains(".")
                ? jwts.flatMap(verifier -> verifier.verify(token))
                : credentials.find(Credentials.Kind.TOKEN, token);
    }
}
