package dev.dashboards.http.internal.exchange;

import dev.dashboards.domain.access.Caller;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.router.JavalinDefaultRoutingApi;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Adds routes under a path. Whatever a handler throws is answered here, in the API's own way, so the host's exception
 * handlers never see it.
 */
public record Routes(
        JavalinDefaultRoutingApi javalin,
        String prefix,
        RequestGuard guard,
        CorsPolicy cors,
        Capacity capacity,
        Work work,
        BiConsumer<Context, ApiException> errors) {

    /** What a route's handler does, as far as that bears on the threads and the memory that it needs. */
    public enum Work {
        /** It may read or write whole dashboards. */
        GENERAL,
        /** It reads a dashboard only to show it, and does not wait for data. */
        RENDERING,
        /** Like {@link #RENDERING}, but its thread waits for a data source. */
        EXPORTING
    }

    public Routes under(String path) {
        return new Routes(javalin, prefix + path, guard, cors, capacity, work, errors);
    }

    public Routes withErrors(BiConsumer<Context, ApiException> otherErrors) {
        return new Routes(javalin, prefix, guard, cors, capacity, work, otherErrors);
    }

    /** For routes that do another kind of work. */
    public Routes doing(Work otherWork) {
        return new Routes(javalin, prefix, guard, cors, capacity, otherWork, errors);
    }

    public void get(String path, Consumer<Call> handler) {
        signedIn(HandlerType.GET, path, handler);
    }

    public void post(String path, Consumer<Call> handler) {
        signedIn(HandlerType.POST, path, handler);
    }

    public void put(String path, Consumer<Call> handler) {
        signedIn(HandlerType.PUT, path, handler);
    }

    public void patch(String path, Consumer<Call> handler) {
        signedIn(HandlerType.PATCH, path, handler);
    }

    public void delete(String path, Consumer<Call> handler) {
        signedIn(HandlerType.DELETE, path, handler);
    }

    /** A route that needs no credentials. */
    public void open(HandlerType method, String path, Consumer<Context> handler) {
        String route = prefix + path;
        if (cors.needsPreflight(route)) {
            javalin.options(route, cors::answerPreflight);
        }
        javalin.addHttpHandler(method, route, context -> {
            context.header("X-Content-Type-Options", "nosniff");
            cors.permit(context);
            new Exchange(context, this, route, handler).start();
        });
    }

    /** The path of these routes as a client must write it. */
    public String publicPath(Context context) {
        return context.contextPath() + prefix;
    }

    boolean waitsForSources() {
        return work == Work.EXPORTING;
    }

    boolean needsDocuments() {
        return work == Work.GENERAL;
    }

    ConcurrencyLimiter limiter() {
        return waitsForSources() ? capacity.exports : capacity.requests;
    }

    private void signedIn(HandlerType method, String path, Consumer<Call> handler) {
        // Suggestions wait for a source, as exports do.
        Routes routes = path.endsWith("/values") ? doing(Work.EXPORTING) : this;
        routes.open(method, path, context -> {
            Exchange exchange = Exchange.of(context);
            Caller caller = exchange.once(Caller.class, Caller.class, () -> guard.admit(context));
            exchange.acquireThread(caller.tenant());
            handler.accept(new Call(context, caller));
        });
    }
}
