package dev.dashboards.app.server;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.copy.Fallback;
import dev.dashboards.jdbi.copy.CopyStatus;
import dev.dashboards.jdbi.copy.DuckDbCopies;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The metrics of each query's copy. */
record CopyMeters(DuckDbCopies copies) implements MeterBinder {
    @Override
    public void bindTo(MeterRegistry registry) {
        for (String query : copies.statuses().keySet()) {
            var meters = new OfQuery(copies, query, registry);
            meters.gauge(
                    "age.seconds",
                    Tags.empty(),
                    now -> now.dataAsOf() == null
                            ? Double.NaN
                            : Duration.between(now.dataAsOf(), Instant.now()).toMillis() / 1e3);
            meters.gauge("rows", Tags.empty(), CopyStatus::rows);
            meters.gauge("size.bytes", Tags.empty(), CopyStatus::bytes);
            meters.gauge("rollups", Tags.empty(), CopyStatus::rollups);
            meters.count("refresh.failures", Tags.empty(), CopyStatus::failedRefreshes);
            meters.count("reads", Tags.of("from", "rollup"), now -> now.reads().fromRollups());
            meters.count("reads", Tags.of("from", "rows"), now -> now.reads().fromRows());
            for (Fallback reason : Fallback.values()) {
                meters.count(
                        "fallbacks",
                        Tags.of("reason", reason.name().toLowerCase(Locale.ROOT)),
                        now -> now.reads().fromSource().getOrDefault(reason, 0L));
            }
        }
    }

    private record OfQuery(DuckDbCopies copies, String query, MeterRegistry registry) {
        void gauge(String name, Tags tags, ToDoubleFunction<CopyStatus> figure) {
            Gauge.builder("dashboards.copy." + name, copies, ofQuery(figure))
                    .tags(tags.and("query", query))
                    .register(registry);
        }

        void count(String name, Tags tags, ToDoubleFunction<CopyStatus> figure) {
            FunctionCounter.builder("dashboards.copy." + name, copies, ofQuery(figure))
                    .tags(tags.and("query", query))
                    .register(registry);
        }

        private ToDoubleFunction<DuckDbCopies> ofQuery(ToDoubleFunction<CopyStatus> figure) {
            return all -> figure.applyAsDouble(requireNonNull(all.statuses().get(query)));
        }
    }
}
