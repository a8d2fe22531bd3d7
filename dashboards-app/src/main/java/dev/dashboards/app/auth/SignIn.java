package dev.dashboards.app.auth;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.app.startup.Build;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.http.DashboardsPlugin;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.router.JavalinDefaultRoutingApi;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Signing in to the pages: a link that works once is exchanged for a cookie. */
public record SignIn(Credentials credentials) {

    public static final String SIGN_OUT_PATH = "/sign-out";
    public static final String HINT =
            "Open the sign-in link that the server printed, or make another with 'dashboards sign-in'.";

    static final String COOKIE = "dashboards_session";

    private static final Duration LINK_LIFETIME = Duration.ofHours(24);
    private static final Duration SESSION_LIFETIME = Duration.ofDays(7);

    /**
     * Makes a link.
     *
     * @param serverUrl with the base path, if there is one
     */
    public String linkFor(Caller caller, String serverUrl) {
        return serverUrl.replaceFirst("/+$", "") + "/sign-in?token="
                + credentials.issue(Credentials.Kind.LINK, caller, LINK_LIFETIME, "");
    }

    /** A link that opens one dashboard. */
    public String linkFor(Caller caller, String serverUrl, String dashboardUid) {
        return linkFor(caller, serverUrl) + "&dashboard=" + dashboardUid;
    }

    public void addTo(JavalinDefaultRoutingApi routes, String basePath) {
        routes.get(basePath + "/sign-in", context -> signIn(context, basePath + "/"));
        routes.post(basePath + SIGN_OUT_PATH, context -> signOut(context, basePath + "/"));
    }

    /** Gives the browser a session, and ends the one that it had. */
    void begin(Context context, Caller caller, Duration lifetime, String home) {
        endSession(context);
        setCookie(context, COOKIE, home, credentials.issue(Credentials.Kind.SESSION, caller, lifetime, ""), lifetime);
    }

    /** Whether the browser has a valid session with exactly these rights. */
    boolean isSignedInAs(Context context, Caller caller) {
        return Optional.ofNullable(context.cookie(COOKIE))
                .flatMap(secret -> credentials.find(Credentials.Kind.SESSION, secret))
                .filter(current -> rightsOf(current).equals(rightsOf(caller)))
                .isPresent();
    }

    private static List<Object> rightsOf(Caller caller) {
        return List.of(
                caller.subject(),
                caller.tenant(),
                caller.permissions(),
                caller.groups(),
                caller.attributes(),
                Filter.toJson(caller.lockedFilters()),
                caller.app(),
                caller.isExternal());
    }

    private void endSession(Context context) {
        Optional.ofNullable(context.cookie(COOKIE)).ifPresent(credentials::endSession);
    }

    private void signIn(Context context, String home) {
        context.header("Cache-Control", "no-store").header("Referrer-Policy", "no-referrer");
        credentials
                .take(Credentials.Kind.LINK, requireNonNullElse(context.queryParam("token"), ""))
                .ifPresentOrElse(
                        caller -> {
                            begin(context, caller, SESSION_LIFETIME, home);
                            String uid = requireNonNullElse(context.queryParam("dashboard"), "");
                            context.redirect(Identity.isUid(uid) ? home + "d/" + uid : home, HttpStatus.SEE_OTHER);
                        },
                        () -> context.status(401)
                                .contentType("text/html; charset=utf-8")
                                .result(Build.resource("auth/link-used.html").replace("__HOME__", home)));
    }

    private void signOut(Context context, String home) {
        if (DashboardsPlugin.isCrossSite(context)) {
            throw DashboardsException.forbidden("A page of another origin cannot sign this browser out.");
        }
        endSession(context);
        setCookie(context, COOKIE, home, "", Duration.ZERO);
        context.status(204);
    }

    /** Lax keeps the cookie off other sites' writes; the origin check also covers other ports and subdomains. */
    static void setCookie(Context context, String name, String path, String value, Duration lifetime) {
        context.res()
                .addHeader(
                        "Set-Cookie",
                        name + "=" + value + "; Path=" + path + "; Max-Age=" + lifetime.toSeconds()
                                + "; HttpOnly; SameSite=Lax" + (context.scheme().equals("https") ? "; Secure" : ""));
    }
}
