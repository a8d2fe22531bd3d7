package dev.dashboards.http.internal.stream;

import dev.dashboards.application.DashboardView;
import dev.dashboards.application.live.DashboardListener;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.http.internal.exchange.ApiException;
import dev.dashboards.http.internal.exchange.Call;
import dev.dashboards.http.internal.exchange.Capacity;
import dev.dashboards.http.internal.exchange.ClientConnection;
import dev.dashboards.http.internal.exchange.Exchange;
import io.javalin.http.Context;
import jakarta.servlet.AsyncContext;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** The open streams of one plugin. */
public final class Streams {
    /** Widgets in a plain render have the sequence number 1. */
    private static final long FIRST_SEQUENCE = 1;

    /** After this the client must reconnect, and so is authenticated again. */
    private static final long MAX_AGE_NANOS = TimeUnit.MINUTES.toNanos(15);

    private static final int RETRY_SECONDS = 30;
    private static final long OUTAGE_PAUSE_NANOS = TimeUnit.SECONDS.toNanos(10);

    private volatile long uncheckedUntilNanos = System.nanoTime();
    private final int maxPerTenant;
    private final Predicate<Context> isStillValid;
    private final Map<String, Set<EventStream>> byTenant = new HashMap<>();

    private final WidgetEventCache widgetEvents = new WidgetEventCache();
    private final StreamMemory memory = new StreamMemory();

    private boolean isStopping;

    public Streams(int maxPerTenant, Predicate<Context> isStillValid) {
        this.maxPerTenant = maxPerTenant;
        this.isStillValid = isStillValid;
    }

    /** Turns the request into an event stream. A handler must call it last. */
    public void open(Call call, DashboardView view, RenderRequest request) {
        Context context = call.context();
        String tenant = call.caller().tenant();
        Capacity capacity = Exchange.of(context).capacity();
        var sink = new EventSink();
        var stream = new EventStream(
                sink,
                lastSequenceOf(context),
                widget -> widgetEvents.of(widget, capacity, tenant),
                clientCheck(context, sink),
                signInCheck(context, sink));
        admit(tenant, stream, context);
        var unused = sink.closed.thenRun(() -> release(tenant, stream));
        try {
            var unusedHold = sink.closed.thenRun(memory.hold(view, capacity));
            var unusedToo = sink.closed.thenRun(view.watch(request, stream)::close);
        } catch (RuntimeException e) {
            sink.closed.complete(false);
            throw e;
        }
        context.contentType("text/event-stream; charset=utf-8")
                .header("Cache-Control", "no-store")
                .header("X-Accel-Buffering", "no");
        context.future(() -> {
            AsyncContext async = context.req().getAsyncContext();
            async.setTimeout(0);
            try {
                sink.open(context.res().getOutputStream());
            } catch (IOException e) {
                sink.closed.complete(false);
            }
            // The host's handlers run next, and the thread that closes the sink may hold a live dashboard's lock.
            return sink.closed.thenRunAsync(() -> {}, async::start);
        });
    }

    /** Ends every stream at shutdown and refuses new ones, so that clients reconnect to another server. */
    public void endAll() {
        List<EventStream> open;
        synchronized (this) {
            isStopping = true;
            open = byTenant.values().stream().flatMap(Set::stream).toList();
        }
        open.forEach(stream -> stream.ended(DashboardListener.End.CLOSED));
    }

    private synchronized void admit(String tenant, EventStream stream, Context context) {
        if (isStopping) {
            throw new ApiException(503, "The server is stopping.");
        }
        Set<EventStream> open = byTenant.computeIfAbsent(tenant, first -> new HashSet<>());
        if (maxPerTenant > 0 && open.size() >= maxPerTenant) {
            context.header("Retry-After", Integer.toString(RETRY_SECONDS));
            throw new ApiException(429, "The limit of " + maxPerTenant + " open streams for a tenant is reached.");
        }
        open.add(stream);
    }

    private synchronized void release(String tenant, EventStream stream) {
        byTenant.computeIfPresent(tenant, (same, open) -> open.remove(stream) && open.isEmpty() ? null : open);
        if (byTenant.isEmpty()) {
            widgetEvents.clear();
        }
    }

    private Runnable clientCheck(Context context, EventSink sink) {
        ClientConnection client = ClientConnection.of(context);
        long endNanos = System.nanoTime() + MAX_AGE_NANOS;
        return () -> {
            widgetEvents.cleanUp();
            if (!sink.closed.isDone() && (sink.isStalled() || client.isGone())) {
                client.drop();
                sink.closed.complete(false);
            } else if (System.nanoTime() - endNanos > 0) {
                sink.end(EventStream.ending(DashboardListener.End.CLOSED));
            }
        };
    }

    /** Checks the credentials only while the stream is open: afterwards the container may reuse the request object. */
    private BooleanSupplier signInCheck(Context context, EventSink sink) {
        return () -> {
            try {
                return sink.closed.isDone()
                        || System.nanoTime() - uncheckedUntilNanos < 0
                        || isStillValid.test(context);
            } catch (DashboardsException storeUnavailable) {
                // An outage revokes no credentials. Pause the checks, so that each stream does not wait for a timeout.
                uncheckedUntilNanos = System.nanoTime() + OUTAGE_PAUSE_NANOS;
                return true;
            }
        };
    }

    private static long lastSequenceOf(Context context) {
        return Optional.ofNullable(context.header("Last-Event-ID"))
                .filter(id -> id.matches("\\d{1,15}"))
                .map(Long::parseLong)
                .map(id -> Math.max(id, FIRST_SEQUENCE))
                .orElse(FIRST_SEQUENCE);
    }
}
