package dev.dashboards.http.internal.exchange;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.access.Caller;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Authenticates a request, and rejects it if it is a cross-site write or over its caller's rate limit. */
public record RequestGuard(Function<Context, Optional<Caller>> authenticator, RateLimit rateLimit, String signInHint) {

    Caller admit(Context context) {
        Caller caller = authenticator.apply(context).orElseThrow(() -> {
            context.header("WWW-Authenticate", "Bearer");
            return new ApiException(401, signInHint);
        });
        if (isCrossSiteWrite(context)) {
            throw new ApiException(403, "A page of another origin cannot act with this browser's sign-in.");
        }
        rateLimit.admit(List.of(caller.tenant(), caller.subject()), context);
        return caller;
    }

    public static Optional<String> bearerToken(Context context) {
        String[] credentials =
                requireNonNullElse(context.header("Authorization"), "").split(" ", 2);
        return credentials[0].equalsIgnoreCase("bearer")
                ? Optional.of(credentials.length > 1 ? credentials[1].strip() : "")
                : Optional.empty();
    }

    /** Whether this is a write that a page of another origin made the browser send, with our cookies (CSRF). */
    public static boolean isCrossSiteWrite(Context context) {
        boolean onlyReads =
                context.method().equals(HandlerType.GET) || context.method().equals(HandlerType.HEAD);
        // No page can make a browser add a bearer token to a request for another origin.
        if (onlyReads || bearerToken(context).isPresent()) {
            return false;
        }
        String site = context.header("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = context.header("Origin");
        // Behind a proxy the host that Javalin is told of need not be the one in the header.
        return origin != null
                && Stream.of(context.header("Host"), context.host())
                        .noneMatch(origin.replaceFirst("^https?://", "")::equalsIgnoreCase);
    }
}
