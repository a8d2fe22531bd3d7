package dev.dashboards.application.internal.pipeline;

import dev.dashboards.application.internal.fetch.Answer;
import dev.dashboards.application.internal.fetch.Fetcher;
import dev.dashboards.application.internal.fetch.Footprint;
import dev.dashboards.application.internal.fetch.Question;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.dashboard.WidgetSpec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The snapshots of pure renderers, which are reused while the answers that they were made from are current. */
final class Snapshots {
    /** The bytes are what the answers weigh. */
    record Made(Outcome.Snapshot snapshot, Map<Question, Answer> from, long bytes) {}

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

    private final Fetcher fetcher;
    private final boolean fresh;

    /** All that a snapshot can depend on, beside its widget and its answers. */
    private final List<Object> view;

    private final int viewHash;
    private final Viewing viewing;

    Snapshots(Fetcher fetcher, Viewing viewing) {
        Caller caller = viewing.caller();
        RenderRequest request = viewing.request();
        this.fetcher = fetcher;
        this.viewing = viewing;
        this.fresh = request.isFresh();
        this.view = List.of(
                caller.tenant(),
                caller.permissions(),
                caller.attributes(),
                caller.lockedFilters(),
                Optional.ofNullable(viewing.sight().dashboardUid()),
                viewing.zone(),
                viewing.periodZone(),
                request.period(),
                request.periodToken(),
                request.locale(),
                request.filters(),
                request.page(),
                request.sort());
        this.viewHash = view.hashCode();
    }

    @Nullable
    Made find(WidgetSpec widget) {
        if (fresh || !(fetcher.cache().get(keyOf(widget)) instanceof Made made)) {
            return null;
        }
        for (var source : made.from().entrySet()) {
            if (!fetcher.isCurrent(source.getKey(), source.getValue())) {
                return null;
            }
        }
        fetcher.cache().count(true, made.from().size());
        return made;
    }

    void keep(WidgetSpec widget, Made made) {
        Caller caller = viewing.caller();
        long keyBytes = Stream.concat(caller.lockedFilters().stream(), viewing.request().filters().stream())
                        .mapToLong(filter -> filter.key().length() + Footprint.ofValues(filter.values()))
                        .sum()
                + Footprint.ofValues(viewing.request().sort())
                + Footprint.ofValues(List.copyOf(caller.permissions()))
                + widget.configJson().length();
        fetcher.cache()
                .put(
                        keyOf(widget),
                        made,
                        keyBytes
                                + Allowance.withSnapshotValue(made.bytes())
                                + 2L * made.snapshot().json().length());
    }

    private Key keyOf(WidgetSpec widget) {
        return new Key(31 * viewHash + widget.hashCode(), widget, view);
    }
}
