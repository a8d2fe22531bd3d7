package dev.dashboards.http.internal.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashboards.application.internal.json.Json;
import dev.dashboards.application.live.DashboardListener;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.domain.dashboard.Status;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.http.internal.exchange.Spool;
import java.util.Map;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** A dashboard's changes as events for one client. */
final class EventStream implements DashboardListener {
    private static final byte[] HEARTBEAT = ":\n\n".getBytes(UTF_8);

    private record DashboardBody(UUID dashboardId, int version, Status status, String name) {}

    private final EventSink sink;
    private final Function<RenderedWidget, Spool> widgetEvents;
    private final Runnable checkClient;
    private final BooleanSupplier isSignedIn;
    private boolean hasBegun;
    private long sequence;

    /** {@code widgetEvents} gives the rest of a widget's event after its sequence number. */
    EventStream(
            EventSink sink,
            long lastSequence,
            Function<RenderedWidget, Spool> widgetEvents,
            Runnable checkClient,
            BooleanSupplier isSignedIn) {
        this.sink = sink;
        this.sequence = lastSequence;
        this.widgetEvents = widgetEvents;
        this.checkClient = checkClient;
        this.isSignedIn = isSignedIn;
    }

    @Override
    public void dashboardChanged(Summary dashboard) {
        String name = hasBegun ? "dashboard" : "ready";
        hasBegun = true;
        sink.send(
                name,
                event(
                        name,
                        new DashboardBody(
                                dashboard.identity().id(), dashboard.version(), dashboard.status(), dashboard.name())));
    }

    @Override
    public void widgetChanged(RenderedWidget widget) {
        long next = ++sequence;
        sink.send(
                widget.id(),
                ("event: widget\nid: " + next + "\ndata: {\"sequence\":" + next + ",").getBytes(UTF_8),
                widgetEvents.apply(widget));
    }

    /** The heartbeat keeps proxies from closing a quiet stream, and shows the page that it is alive. */
    @Override
    public boolean isStillWanted() {
        checkClient.run();
        sink.send(HEARTBEAT, HEARTBEAT);
        return isSignedIn.getAsBoolean();
    }

    @Override
    public void ended(End reason) {
        sink.end(ending(reason));
    }

    static byte[] ending(End reason) {
        return event("end", Map.of("reason", reason));
    }

    private static byte[] event(String name, Object body) {
        return ("event: " + name + "\ndata: " + Json.write(body) + "\n\n").getBytes(UTF_8);
    }
}
