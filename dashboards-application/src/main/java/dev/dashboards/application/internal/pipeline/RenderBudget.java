package dev.dashboards.application.internal.pipeline;

import dev.dashboards.application.internal.json.Json;
import dev.dashboards.application.internal.json.MeteredWriter;
import dev.dashboards.domain.internal.capacity.MemoryAccount;
import dev.dashboards.domain.internal.capacity.ResultLimit;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import java.util.concurrent.atomic.AtomicLong;

/** Charges one render for its results and snapshots, and bounds the data that its widgets hold together. */
final class RenderBudget {
    private final AtomicLong left = new AtomicLong(ResultLimit.BYTES);
    private final MemoryAccount memory;

    RenderBudget(MemoryAccount memory) {
        this.memory = memory;
    }

    /** Refuses the widget whose results do not fit. Smaller ones after it still may. */
    void spend(long answerBytes) {
        if (answerBytes > ResultLimit.BYTES) {
            throw ResultLimit.exceededByWidget();
        }
        if (left.getAndUpdate(before -> before >= answerBytes ? before - answerBytes : before) < answerBytes) {
            throw new WidgetException(
                    WidgetProblem.FAILED,
                    "The dashboard's widgets hold more than " + (ResultLimit.BYTES >> 20)
                            + " MiB of data. This one can be rendered alone.");
        }
        hold(withSnapshotValue(answerBytes));
    }

    /** A renderer's objects share their texts and numbers with the results, and so take about half as much. */
    static long withSnapshotValue(long answerBytes) {
        return answerBytes + answerBytes / 2;
    }

    void hold(long bytes) {
        if (!memory.tryAdd(bytes)) {
            throw ResultLimit.exceeded(memory);
        }
    }

    /** Writes a snapshot, and charges for the text as it grows. */
    String write(Object snapshot) {
        var json = new MeteredWriter(this::hold);
        Json.write(snapshot, json);
        try (MemoryAccount.Allocation copy = memory.openAllocation()) {
            if (!copy.tryAdd(json.bytes())) {
                throw ResultLimit.exceeded(memory);
            }
            return json.toString();
        }
    }
}
