package dev.dashboards.http;

import dev.dashboards.domain.access.Caller;
import dev.dashboards.http.internal.exchange.Door;
import io.javalin.http.Context;
import java.util.Optional;

/** The host's login. */
@FunctionalInterface
public interface Authenticator {

    /** Who is calling; empty if the request has no valid credentials. */
    Optional<Caller> authenticate(Context request);

    /**
     * Lets this one judge requests with a bearer token, and the other all the rest. A bad token never falls back to a
     * cookie, which would show an embedded dashboard without its locks.
     */
    default Authenticator orWithoutToken(Authenticator other) {
        return request -> (bearerToken(request).isPresent() ? this : other).authenticate(request);
    }

    /** The token in the request's {@code Authorization} header. */
    static Optional<String> bearerToken(Context request) {
        return Door.bearerToken(request);
    }
}
