package dev.dashboards.http;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where and how a {@link DashboardsPlugin} serves. A bad value is refused at once. */
public final class HttpOptions {

    private static final Pattern PATH = Pattern.compile("(/[\\w~-][\\w.~-]*)+");
    private static final Pattern TAKEN =
            Pattern.compile("/(api|assets|catalog|d|dash|my|plugins|public-dashboards|shares)");

    final List<MapProvider> mapProviders = new ArrayList<>();
    final Set<String> allowedOrigins = new HashSet<>();
    private final Set<Part> turnedOff = EnumSet.noneOf(Part.class);
    String basePath = "";
    String routePrefix = "/dashboards";
    int requestsPerMinute = 6_000;
    int publicRequestsPerMinute = 600;
    int registrationsPerMinute = 120;
    int streamsPerTenant = 1_000;
    String signInHint = "Sign in to continue.";

    String signInUrl = "";

    @Nullable
    String signOutUrl;

    @Nullable
    String healthVersion;

    String commit = "unknown";

    /** Options at their defaults. */
    public HttpOptions() {}

    /** A path such as {@code /analytics} before every route and page. Empty by default. */
    public HttpOptions basePath(String path) {
        require(path.isEmpty() || PATH.matcher(path).matches(), "basePath", "must be a path such as /analytics");
        basePath = path;
        return this;
    }

    /** The path before every route and page: empty, or with a leading slash and no trailing one. */
    public String basePath() {
        return basePath;
    }

    /** The path of the dashboards API, after the base path. {@code /dashboards} by default. */
    public HttpOptions routePrefix(String path) {
        require(PATH.matcher(path).matches(), "routePrefix", "must be a path such as /dashboards");
        require(!TAKEN.matcher(path).matches(), "routePrefix", "is taken by another API or by a page");
        routePrefix = path;
        return this;
    }

    /** The path of the dashboards API, without the base path. Never empty. */
    public String routePrefix() {
        return routePrefix;
    }

    /** Turns parts off. Their routes are then not there at all, and the pages do not offer them. */
    public HttpOptions without(Part... parts) {
        turnedOff.addAll(List.of(parts));
        return this;
    }

    /**
     * Lets the pages of an origin such as {@code https://shop.example.com} call with a bearer token, as an embedded
     * {@code <dashboard-view>} does. By default no other origin can; none ever can with a cookie.
     */
    public HttpOptions allowOrigin(String origin) {
        String lower = origin.toLowerCase(Locale.ROOT).replaceFirst("/$", "");
        require(
                lower.matches("https?://([a-z0-9.-]+|\\[[0-9a-f:]+])(:\\d{1,5})?"),
                "allowedOrigins",
                "'" + origin + "' must be a scheme and a host, such as https://shop.example.com");
        // Browsers leave out the default port.
        allowedOrigins.add(lower.replaceFirst("^(https:.*):443$|^(http:.*):80$", "$1$2"));
        return this;
    }

    /** The rate limit for each caller, on each server. 6,000 by default; 0 turns it off. */
    public HttpOptions requestsPerMinute(int limit) {
        require(limit >= 0, "requestsPerMinute", "must be 0 or greater");
        requestsPerMinute = limit;
        return this;
    }

    /** The rate limit for each public link and client address, on each server. 600 by default; 0 turns it off. */
    public HttpOptions publicRequestsPerMinute(int limit) {
        require(limit >= 0, "publicRequestsPerMinute", "must be 0 or greater");
        publicRequestsPerMinute = limit;
        return this;
    }

    /** Writes of widget registrations, for each app, on each server. 120 by default; 0 turns the limit off. */
    public HttpOptions registrationsPerMinute(int limit) {
        require(limit >= 0, "registrationsPerMinute", "must be 0 or greater");
        registrationsPerMinute = limit;
        return this;
    }

    /** How many streams a tenant can have open on each server. 1,000 by default; 0 turns the limit off. */
    public HttpOptions streamsPerTenant(int limit) {
        require(limit >= 0, "streamsPerTenant", "must be 0 or greater");
        streamsPerTenant = limit;
        return this;
    }

    /** What a caller without credentials is told, in a 401 and on the page. */
    public HttpOptions signInHint(String hint) {
        signInHint = hint;
        return this;
    }

    /** A path to which the pages send someone who is signed out, with the parameter {@code next} to come back to. */
    public HttpOptions signInUrl(String path) {
        require(PATH.matcher(path).matches(), "signInUrl", "must be a path such as /login");
        signInUrl = path;
        return this;
    }

    /** A path that ends the sign-in when it is sent a POST. The page offers to sign out only if there is one. */
    public HttpOptions signOutUrl(String url) {
        signOutUrl = url;
        return this;
    }

    /** Adds a source of map tiles. Maps use the first one; without any they draw a built-in outline of the world. */
    public HttpOptions mapProvider(MapProvider provider) {
        mapProviders.add(provider);
        return this;
    }

    /** Like {@link #health(String)}, with the commit that was built, which is otherwise reported as {@code unknown}. */
    @Beta
    public HttpOptions health(String version, String builtCommit) {
        commit = builtCommit;
        return health(version);
    }

    /** Serves {@code GET /api/health} without credentials, reporting this version. Off by default. */
    public HttpOptions health(String version) {
        healthVersion = version;
        return this;
    }

    boolean serves(Part part) {
        return !turnedOff.contains(part);
    }

    private static void require(boolean holds, String option, String message) {
        if (!holds) {
            throw new InvalidInputException(option, message);
        }
    }
}
