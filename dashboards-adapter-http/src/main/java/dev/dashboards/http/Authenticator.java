package dev.dashboards.http;

import dev.dashboards.domain.access.Caller;
import dev.dashboards.http.internal.exchange.RequestGuard;
import io.javalin.http.Context;
import java.util.Optional;
import java.util.function.Function;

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
        Function<Context, Authenticator> judge = request -> bearerToken(request).isPresent() ? this : other;
        return new Authenticator() {
            @Override
            public Optional<Caller> authenticate(Context request) {
                return judge.apply(request).authenticate(request);
            }

            @Override
            public boolean isStillValid(Context request) {
                return judge.apply(request).isStillValid(request);
            }
        };
    }

    /**
     * Whether the credentials of an open stream have not been withdrawn. It is asked every few seconds, and not on the
     * request's thread. By default a stream lasts until its caller expires, or for 15 minutes.
     */
    default boolean isStillValid(Context request) {
        return true;
    }

    /** The token in the request's {@code Authorization} header. */
    static Optional<String> bearerToken(Context request) {
        return RequestGuard.bearerToken(request);
    }
}
