package dev.dashboards.app.auth;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.app.startup.Build;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.http.DashboardsPlugin;
import dev.dashboards.http.token.AuthenticationLog;
import dev.dashboards.http.token.TokenRefusedException;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.router.JavalinDefaultRoutingApi;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Signing in through an OpenID provider: the authorization code flow with PKCE. */
public final class OidcSignIn {
    public static final String PATH = "/sign-in/oidc";

    private static final String CALLBACK = PATH + "/callback";

    /** Keycloak's error for a tab that waited too long while another signed in. A second attempt needs no password. */
    private static final String SIGNED_IN_IN_ANOTHER_TAB = "temporarily_unavailable: authentication_expired";

    /** One slash, and no backslash or blank, which browsers would read as the start of another host. */
    private static final Pattern LOCAL_PATH = Pattern.compile("/(?!/)[!-~&&[^\\\\]]{0,1500}");

    private final AuthSettings.Oidc settings;
    private final ClaimMapping mapping;
    private final OidcClient provider;
    private final SignIn sessions;
    private final String basePath;
    private final PendingSignInCookies pending;
    private final AuthenticationLog log = new AuthenticationLog();

    public OidcSignIn(AuthSettings.Oidc settings, ClaimMapping mapping, SignIn sessions, String basePath) {
        this.settings = settings;
        this.mapping = mapping;
        this.provider = new OidcClient(settings, log);
        this.sessions = sessions;
        this.basePath = basePath;
        this.pending = new PendingSignInCookies(basePath + PATH);
    }

    public void addTo(JavalinDefaultRoutingApi routes) {
        routes.get(
                basePath + PATH, context -> explaining(context, request -> start(request, request.queryParam("next"))));
        routes.get(basePath + CALLBACK, context -> explaining(context, this::finish));
    }

    private void start(Context context, @Nullable String next) {
        var attempt = PendingSignIn.start(local(next));
        String address = provider.addressFor(attempt, callback(context)).toString();
        pending.add(context, attempt);
        context.redirect(address, HttpStatus.SEE_OTHER);
    }

    private void finish(Context context) {
        Optional<PendingSignIn> started = pending.take(context, context.queryParam("state"));
        String error = context.queryParam("error") + ": " + context.queryParam("error_description");
        if (error.equals(SIGNED_IN_IN_ANOTHER_TAB)) {
            start(context, started.map(PendingSignIn::next).orElse(null));
            return;
        }
        PendingSignIn attempt = started.orElseThrow(
                () -> new SignInFailure(400, "This sign-in was not started in this browser, or too long ago.", null));
        String code = requireNonNullElse(context.queryParam("code"), "");
        if (code.isBlank()) {
            throw new SignInFailure(401, "The provider did not sign you in.", new IOException(error));
        }
        Caller caller = callerOf(provider.redeem(code, attempt, callback(context)));
        // Replacing the session that another tab has just begun would end that tab's requests and streams.
        if (!sessions.isSignedInAs(context, caller)) {
            sessions.begin(context, caller, settings.sessionLifetime(), basePath + "/");
        }
        context.redirect(local(attempt.next()), HttpStatus.SEE_OTHER);
    }

    private Caller callerOf(UserClaims user) {
        Map<String, Object> claims = new HashMap<>(user.values());
        // A person is never an app, and the session has a lifetime of its own.
        claims.keySet().removeAll(Set.of("app", "exp"));
        try {
            return (user.isComplete() ? mapping : mapping.forIncompleteClaims()).callerOf(claims, log);
        } catch (TokenRefusedException e) {
            throw new SignInFailure(403, "Your account belongs to no tenant here.", e);
        }
    }

    private void explaining(Context context, Consumer<Context> step) {
        context.header("Cache-Control", "no-store").header("Referrer-Policy", "no-referrer");
        try {
            step.accept(context);
        } catch (SignInFailure e) {
            log.warn(
                    "A sign-in failed: " + e.getMessage(),
                    e.getCause() == null ? "" : String.valueOf(e.getCause().getMessage()));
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
