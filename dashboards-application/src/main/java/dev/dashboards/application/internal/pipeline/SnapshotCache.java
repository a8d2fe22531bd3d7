package dev.dashboards.application.internal.pipeline;

import dev.dashboards.application.internal.query.QueryEngine;
import dev.dashboards.application.internal.query.cache.CachedResult;
import dev.dashboards.application.internal.query.cache.HeapSize;
import dev.dashboards.application.internal.query.cache.ResultCache;
import dev.dashboards.application.internal.query.scope.ScopedRequest;
import dev.dashboards.application.internal.query.scope.ViewerContext;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.WidgetSpec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The snapshots of pure renderers, which are reused while the results that they were rendered from are current. */
final class SnapshotCache {
    /** The bytes are what the results weigh. */
    record Rendered(Outcome.Snapshot snapshot, Map<ScopedRequest, CachedResult> from, long bytes) {}

    private record Entry(Rendered rendered, @Override long bytes) implements ResultCache.Derived {}

    /** The hash comes first, and stands for the view's, which is worked out once for all widgets. */
    private record Key(int hash, WidgetSpec widget, List<Object> view) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && hash == key.hash && widget.equals(key.widget) && view.equals(key.view);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private final QueryEngine engine;
    private final boolean fresh;

    /** All that a snapshot can depend on, beside its widget and its results. */
    private final List<Object> view;

    private final int viewHash;
    private final ViewerContext viewer;

    SnapshotCache(QueryEngine engine, ViewerContext viewer) {
        Caller caller = viewer.caller();
        RenderRequest request = viewer.request();
        this.engine = engine;
        this.viewer = viewer;
        this.fresh = request.isFresh();
        this.view = List.of(
                caller.tenant(),
                viewer.visibility().subjectOfRows(),
                caller.permissions(),
                caller.attributes(),
                caller.lockedFilters(),
                Optional.ofNullable(viewer.visibility().dashboardUid()),
                viewer.zone(),
                viewer.periodZone(),
                request.period(),
                request.periodToken(),
                request.locale(),
                request.filters(),
                request.page(),
                request.sort(),
                request.timeBucket(),
                request.search(),
                request.comparison());
        this.viewHash = view.hashCode();
    }

    @Nullable
    Rendered find(WidgetSpec widget) {
        if (fresh || !(engine.cache().getDerived(keyOf(widget)) instanceof Entry entry)) {
            return null;
        }
        Rendered rendered = entry.rendered();
        for (var source : rendered.from().entrySet()) {
            if (!engine.isCurrent(source.getKey(), source.getValue())) {
                return null;
            }
        }
        engine.cache().count(true, rendered.from().size());
        return rendered;
    }

    void keep(WidgetSpec widget, Rendered rendered) {
        Caller caller = viewer.caller();
        long keyBytes = Stream.concat(caller.lockedFilters().stream(), viewer.request().filters().stream())
                        .mapToLong(filter -> filter.key().length() + HeapSize.ofValues(filter.values()))
                        .sum()
                + HeapSize.ofValues(viewer.request().sort())
                + HeapSize.ofValues(List.copyOf(caller.permissions()))
                + viewer.request().search().length()
                + widget.configJson().length();
        engine.cache()
                .putDerived(
                        keyOf(widget),
                        new Entry(
                                rendered,
                                keyBytes
                                        + RenderBudget.withSnapshotValue(rendered.bytes())
                                        + 2L * rendered.snapshot().json().length()));
    }

    private Key keyOf(WidgetSpec widget) {
        return new Key(31 * viewHash + widget.hashCode(), widget, view);
    }
}
