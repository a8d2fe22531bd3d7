package dev.dashboards.app.auth;

import io.javalin.http.Context;
import jakarta.servlet.http.Cookie;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A browser's pending sign-ins. Each has a cookie of its own, so that several tabs can sign in at once. */
record PendingSignInCookies(String path) {
    private static final String PREFIX = "dashboards_attempt";
    private static final Duration LIFETIME = Duration.ofMinutes(30);

    /** Servers and proxies commonly refuse a request with more than 8 KiB of headers. */
    private static final int MAX_TOTAL_CHARACTERS = 4_000;

    /** Drops the oldest ones if there is no room for all. */
    void add(Context context, PendingSignIn attempt) {
        String name = PREFIX + "_" + attempt.state().substring(0, 12);
        String value = attempt.toCookie();
        SignIn.setCookie(context, name, path, value, LIFETIME);
        List<Cookie> earlier = sentWith(context);
        int total = name.length() + value.length();
        for (int i = earlier.size() - 1; i >= 0; i--) {
            Cookie cookie = earlier.get(i);
            total += cookie.getName().length() + cookie.getValue().length();
            if (total > MAX_TOTAL_CHARACTERS) {
                remove(context, cookie);
            }
        }
    }

    /** Finds the sign-in that has this state, and removes its cookie. */
    Optional<PendingSignIn> take(Context context, @Nullable String state) {
        for (Cookie cookie : sentWith(context)) {
            Optional<PendingSignIn> attempt = PendingSignIn.fromCookie(cookie.getValue())
                    .filter(started -> started.state().equals(state));
            if (attempt.isPresent()) {
                remove(context, cookie);
                return attempt;
            }
        }
        return Optional.empty();
    }

    private void remove(Context context, Cookie cookie) {
        SignIn.setCookie(context, cookie.getName(), path, "", Duration.ZERO);
    }

    /** Browsers send the oldest first (RFC 6265). */
    private static List<Cookie> sentWith(Context context) {
        return Stream.ofNullable(context.req().getCookies())
                .flatMap(Arrays::stream)
                .filter(cookie -> cookie.getName().startsWith(PREFIX))
                .toList();
    }
}
