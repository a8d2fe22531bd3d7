package dev.dashboards.http;

import dev.dashboards.domain.access.Caller;
import io.javalin.http.Context;
import java.util.Optional;

/** The host's login. */
@FunctionalInterface
public interface Authenticator {

    /** Who is calling; empty if the request has no valid credentials. */
    Optional<Caller> authenticate(Context request);
}
