package dev.dashboards.http.internal.exchange;

import dev.dashboards.domain.fault.DashboardsException;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.router.JavalinDefaultRoutingApi;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/**
 * Adds routes under a path. Whatever a handler throws is answered here, in the API's own way, so the host's exception
 * handlers never see it.
 */
public record Routes(
        JavalinDefaultRoutingApi javalin,
        String prefix,
        Door door,
        Origins origins,
        HeapBudget heap,
        BiConsumer<Context, Refusal> errors) {

    private static final Logger LOG = LoggerFactory.getLogger(Routes.class);

    public Routes under(String path) {
        return new Routes(javalin, prefix + path, door, origins, heap, errors);
    }

    public Routes withErrors(BiConsumer<Context, Refusal> otherErrors) {
        return new Routes(javalin, prefix, door, origins, heap, otherErrors);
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
        if (origins.needsPreflight(route)) {
            javalin.options(route, origins::answerPreflight);
        }
        javalin.addHttpHandler(method, route, context -> {
            context.header("X-Content-Type-Options", "nosniff");
            origins.permit(context);
            guard(context, route, () -> {
                HeapBudget.Share share = heap.shareFor(context);
                try (share) {
                    handler.accept(context);
                }
            });
            Later.send(context, step -> guard(context, route, step));
        });
    }

    /** The path of these routes as a client must write it. */
    public String publicPath(Context context) {
        return context.contextPath() + prefix;
    }

    private void signedIn(HandlerType method, String path, Consumer<Call> handler) {
        open(method, path, context -> handler.accept(new Call(context, door.admit(context))));
    }

    private void guard(Context context, String route, Runnable step) {
        // A host that has an id of its own for the request keeps it.
        boolean isNamed = MDC.get(RequestId.KEY) != null;
        String id = RequestId.of(context);
        if (!isNamed) {
            MDC.put(RequestId.KEY, id);
        }
        try {
            answer(context, route, step);
        } catch (ClientGoneException e) {
            LOG.debug("The client of {} {} left.", context.method(), route, e);
        } finally {
            if (!isNamed) {
                MDC.remove(RequestId.KEY);
            }
        }
    }

    private void answer(Context context, String route, Runnable step) {
        try {
            step.run();
        } catch (ClientGoneException e) {
            throw e;
        } catch (RuntimeException e) {
            errors.accept(context, refusalFor(e, context.method() + " " + route));
            Upload.discardRest(context);
        }
    }

    /** Logs the route's pattern and not the request's path, which may hold a token or users' text. */
    private static Refusal refusalFor(RuntimeException e, String route) {
        if (e instanceof Refusal refusal) {
            return refusal;
        }
        if (e instanceof CancellationException) {
            // Only a client that closed its sending side, and so seemed to have left, gets to read this.
            return new Refusal(503, "The request was cancelled.");
        }
        if (e instanceof DashboardsException refused) {
            if (refused.reason() == DashboardsException.Reason.STORE_UNAVAILABLE) {
                LOG.warn("{} found the store unavailable: {}", route, String.valueOf(refused.getCause()));
            }
            return Refusal.of(refused);
        }
        LOG.error("{} failed.", route, e);
        return new Refusal(500, "The server failed. Its log has the cause.");
    }
}
