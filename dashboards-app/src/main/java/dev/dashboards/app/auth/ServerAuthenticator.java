package dev.dashboards.app.auth;

import dev.dashboards.domain.access.Caller;
import dev.dashboards.http.Authenticator;
import io.javalin.http.Context;
import java.util.Optional;

/** A bearer token decides if there is one, even a bad one; otherwise the cookie does. */
public record ServerAuthenticator(Credentials credentials, Jwts jwts) implements Authenticator {

    @Override
    public Optional<Caller> authenticate(Context request) {
        Optional<String> bearer = Authenticator.bearerToken(request);
        if (bearer.isEmpty()) {
            return Optional.ofNullable(request.cookie(SignIn.COOKIE))
                    .flatMap(secret -> credentials.find(Credentials.Kind.SESSION, secret));
        }
        String token = bearer.get();
        return token.contains(".") ? jwts.verify(token) : credentials.find(Credentials.Kind.TOKEN, token);
    }

    @Override
    public boolean isStillValid(Context request) {
        return authenticate(request).isPresent();
    }
}
