package dev.dashboards.app.auth;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.app.startup.Build;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.http.DashboardsPlugin;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.router.JavalinDefaultRoutingApi;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Signing in through an OpenID provider: the authorization code flow with PKCE. */
public final class OidcSignIn {
    public static final String PATH = "/sign-in/oidc";

    private static final Logger LOG = LoggerFactory.getLogger(OidcSignIn.class);
    private static final String CALLBACK = PATH + "/callback";
    private static final String COOKIE = "dashboards_attempt";
    private static final Duration ATTEMPT_LIFETIME = Duration.ofMinutes(10);

    /** One slash, and no backslash or blank, which browsers would read as the start of another host. */
    private static final Pattern LOCAL_PATH = Pattern.compile("/(?!/)[!-~&&[^\\\\]]{0,1500}");

    private final AuthSettings.Oidc settings;
    private final ClaimMapping mapping;
    private final OidcClient provider;
    private final SignIn sessions;
    private final String basePath;

    public OidcSignIn(AuthSettings.Oidc settings, ClaimMapping mapping, SignIn sessions, String basePath) {
        this.settings = settings;
        this.mapping = mapping;
        this.provider = new OidcClient(settings);
        this.sessions = sessions;
        this.basePath = basePath;
    }

    public void addTo(JavalinDefaultRoutingApi routes) {
        routes.get(basePath + PATH, context -> explaining(context, this::start));
        routes.get(basePath + CALLBACK, context -> explaining(context, this::finish));
    }

    private void start(Context context) {
        var attempt = PendingSignIn.start(local(context.queryParam("next")));
        String address = provider.addressFor(attempt, callback(context)).toString();
        SignIn.setCookie(context, COOKIE, basePath + PATH, attempt.toCookie(), ATTEMPT_LIFETIME);
        context.redirect(address, HttpStatus.SEE_OTHER);
    }

    private void finish(Context context) {
        PendingSignIn attempt = PendingSignIn.fromCookie(requireNonNullElse(context.cookie(COOKIE), ""))
                .filter(started -> started.state().equals(context.queryParam("state")))
                .orElseThrow(() ->
                        new SignInFailure(400, "This sign-in was not started in this browser, or too long ago.", null));
        SignIn.setCookie(context, COOKIE, basePath + PATH, "", Duration.ZERO);
        String code = requireNonNullElse(context.queryParam("code"), "");
        if (code.isBlank()) {
            throw new SignInFailure(
                    401,
                    "The provider did not sign you in.",
                    new IOException(context.queryParam("error") + ": " + context.queryParam("error_description")));
        }
        Map<String, Object> claims = provider.redeem(code, attempt, callback(context));
        // A person is never an app, and the session has a lifetime of its own.
        claims.keySet().removeAll(Set.of("app", "exp"));
        Caller caller = mapping.callerOf(claims)
                .orElseThrow(() -> new SignInFailure(
                        403,
                        "Your account belongs to no tenant here.",
                        new IOException("No subject and tenant, or a malformed claim, among "
                                + new TreeSet<>(claims.keySet()))));
        sessions.begin(context, caller, settings.sessionLifetime(), basePath + "/");
        context.redirect(local(attempt.next()), HttpStatus.SEE_OTHER);
    }

    private void explaining(Context context, Consumer<Context> step) {
        context.header("Cache-Control", "no-store").header("Referrer-Policy", "no-referrer");
        try {
            step.accept(context);
        } catch (SignInFailure e) {
            LOG.warn(
                    "A sign-in failed: {} {}",
                    e.getMessage(),
                    e.getCause() == null ? "" : e.getCause().getMessage());
            context.status(e.status)
                    .contentType("text/html; charset=utf-8")
                    .result(Build.resource("auth/sign-in-failed.html")
                            .replace("__WHY__", String.valueOf(e.getMessage()))
                            .replace("__AGAIN__", basePath + PATH)
                            .replace("__REQUEST__", DashboardsPlugin.requestId(context)));
        }
    }

    private String local(@Nullable String path) {
        return path != null
                        && path.startsWith(basePath + "/")
                        && LOCAL_PATH.matcher(path).matches()
                ? path
                : basePath + "/";
    }

    private URI callback(Context context) {
        return URI.create(context.scheme() + "://" + context.host() + basePath + CALLBACK);
    }
}
