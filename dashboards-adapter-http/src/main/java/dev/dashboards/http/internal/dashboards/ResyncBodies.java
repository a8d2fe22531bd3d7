package dev.dashboards.http.internal.dashboards;

import dev.dashboards.application.Comparison;
import dev.dashboards.application.Resync;
import dev.dashboards.domain.dashboard.Widget;
import dev.dashboards.domain.definition.Conflict;
import dev.dashboards.domain.text.WireNames;
import dev.dashboards.http.internal.versions.DiffBodies;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A resync's report as the API sends it. */
final class ResyncBodies {
    private record ConflictBody(
            String aspect,
            @Nullable UUID widgetId,
            @Nullable String slug,
            @Nullable String title) {}

    private ResyncBodies() {}

    /** The members that it adds to the dashboard's detail. */
    static Map<String, @Nullable Object> of(Resync resync, boolean dryRun) {
        Map<String, @Nullable Object> body = new LinkedHashMap<>();
        body.put("dryRun", dryRun);
        body.put("previousSourceDefinitionVersion", resync.previousVersion());
        body.put("changes", DiffBodies.delta(resync.changes()));
        body.put(
                "conflicts",
                resync.conflicts().stream()
                        .map(conflict -> bodyOf(conflict, resync.changes()))
                        .toList());
        return body;
    }

    private static ConflictBody bodyOf(Conflict conflict, Comparison titles) {
        String aspect = WireNames.lowerFirst(WireNames.of(conflict.aspect()));
        Widget widget = conflict.widget();
        return widget == null
                ? new ConflictBody(aspect, null, null, null)
                : new ConflictBody(aspect, widget.id(), widget.slug(), titles.titleOf(widget));
    }
}
