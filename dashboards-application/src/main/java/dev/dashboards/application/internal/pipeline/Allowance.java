package dev.dashboards.application.internal.pipeline;

import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import java.util.concurrent.atomic.AtomicLong;

/** How much data the widgets of one render may hold together, so that no single request can exhaust the heap. */
final class Allowance {

    private static final int MEBIBYTES = 48;

    private final AtomicLong left = new AtomicLong((long) MEBIBYTES << 20);

    /** Refuses the widget whose answers do not fit. Smaller ones after it still may. */
    void spend(long bytes) {
        if (left.getAndUpdate(before -> before >= bytes ? before - bytes : before) < bytes) {
            throw new WidgetException(
                    WidgetProblem.FAILED,
                    "The dashboard's widgets hold more than " + MEBIBYTES
                            + " MiB of data. This one can be rendered alone.");
        }
    }
}
