package dev.dashboards.http.internal.exchange;

import dev.dashboards.application.DashboardEditor;
import dev.dashboards.domain.access.Caller;
import io.javalin.http.Context;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A request from a known caller. */
public record Call(Context context, Caller caller) {

    private static final Pattern ENTITY_TAG = Pattern.compile("(?:W/)?\"?(\\d{1,9})\"?");

    public String path(String name) {
        return context.pathParam(name);
    }

    /** A path parameter that must be a number. Anything else names nothing, and so is a 404. */
    public long number(String name) {
        return QueryParameters.wholeNumber(path(name))
                .filter(number -> number >= 0)
                .orElseThrow(() -> new ApiException(404, "There is no such thing."));
    }

    public JsonMembers body() {
        return RequestBodies.read(context);
    }

    /** A body that holds a whole dashboard, and so may be larger. */
    public JsonMembers document() {
        return RequestBodies.readDocument(context);
    }

    /** The editor, bound to the versions in {@code If-Match} if there is one. */
    public DashboardEditor matching(DashboardEditor editor) {
        return seenVersions().map(editor::ifVersion).orElse(editor);
    }

    /** The parameter {@code locale}, or else the language that the request prefers, or else English. */
    public Locale locale() {
        var parameters = new QueryParameters(context);
        return parameters.text("locale").isPresent() || context.header("Accept-Language") == null
                ? parameters.locale()
                : context.req().getLocale();
    }

    /** The versions in {@code If-Match}; empty if any will do. */
    public Optional<int[]> seenVersions() {
        String header = context.header("If-Match");
        if (header == null || header.strip().equals("*")) {
            return Optional.empty();
        }
        return Optional.of(Arrays.stream(header.split(",", -1))
                .map(tag -> ENTITY_TAG.matcher(tag.strip()))
                .filter(Matcher::matches)
                .mapToInt(tag -> Integer.parseInt(tag.group(1)))
                .toArray());
    }

    /** Sets the ETag. */
    public Call at(int version) {
        context.header("ETag", "\"" + version + "\"");
        return this;
    }

    public void ok(Object body) {
        Replies.json(context, 200, body);
    }

    public void okAsync(CompletableFuture<?> body) {
        Replies.jsonAsync(context, body);
    }

    /** A fragment of HTML, which can do nothing if a browser is made to open it. */
    public void html(Consumer<Consumer<String>> fragment) {
        context.header("Content-Security-Policy", "default-src 'none'; sandbox");
        Replies.inParts(context, "text/html; charset=UTF-8", fragment);
    }

    public void created(String location, Object body) {
        context.header("Location", location);
        Replies.json(context, 201, body);
    }

    public void noContent() {
        context.status(204);
    }
}
