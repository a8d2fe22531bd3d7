package dev.dashboards.app.server;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.metrics.micrometer.MicrometerMetricsTrackerFactory;
import dev.dashboards.application.Dashboards;
import dev.dashboards.application.Statistics;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.http.Authenticator;
import dev.dashboards.jdbi.copy.DuckDbCopies;
import io.javalin.http.Context;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The server's Prometheus metrics. No label holds a tenant's name or anything else that a caller chose. */
final class Meters {

    private static final Duration[] BUCKETS = LongStream.of(5, 25, 100, 250, 1_000, 2_500, 10_000, 30_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Map<List<String>, Timer> timers = new ConcurrentHashMap<>();

    Meters() {
        Stream.of(new JvmMemoryMetrics(), new JvmThreadMetrics(), new UptimeMetrics())
                .forEach(binder -> binder.bindTo(registry));
    }

    void watch(HikariDataSource pool) {
        pool.setMetricsTrackerFactory(new MicrometerMetricsTrackerFactory(registry));
    }

    void watch(Dashboards dashboards, Set<String> sources) {
        count("dashboards.cache.requests", dashboards, Statistics::cacheHits, "result", "hit");
        count("dashboards.cache.requests", dashboards, Statistics::cacheMisses, "result", "miss");
        gauge("dashboards.cache.size.bytes", dashboards, Statistics::cacheBytes);
        gauge("dashboards.streams", dashboards, Statistics::watchers);
        for (String source : sources) {
            gauge(
                    "dashboards.statements",
                    dashboards,
                    now -> now.runningStatements().getOrDefault(source, 0),
                    "source",
                    source,
                    "state",
                    "running");
            gauge(
                    "dashboards.statements",
                    dashboards,
                    now -> now.waitingStatements().getOrDefault(source, 0),
                    "source",
                    source,
                    "state",
                    "waiting");
        }
    }

    void watch(DuckDbCopies copies) {
        new CopyMeters(copies).bindTo(registry);
    }

    void widgetRendered(String kind, Outcome outcome, Duration time) {
        String result = outcome instanceof Outcome.Failure failure
                ? failure.problem().name().toLowerCase(Locale.ROOT)
                : "snapshot";
        record(time, "dashboards.widgets", "kind", kind, "outcome", result);
    }

    void requestAnswered(String method, String route, int status, Duration time) {
        record(time, "http.server.requests", "method", method, "uri", route, "status", Integer.toString(status));
    }

    /** They are about all tenants, so no built-in permission opens them. */
    void serve(Context context, Authenticator authenticator) {
        Caller caller = authenticator.authenticate(context).orElse(null);
        if (caller == null) {
            context.header("WWW-Authenticate", "Bearer")
                    .status(401)
                    .result("This needs a bearer token with the permission " + Permissions.METRICS_READ + ".\n");
        } else if (caller.has(Permissions.METRICS_READ)) {
            context.header("Cache-Control", "no-store")
                    .contentType("text/plain; version=0.0.4; charset=utf-8")
                    .result(registry.scrape());
        } else {
            throw DashboardsException.forbidden("This needs the permission " + Permissions.METRICS_READ + ".");
        }
    }

    /** Takes the timer's name, followed by pairs of a label and its value. */
    private void record(Duration time, String... nameAndTags) {
        timers.computeIfAbsent(
                        List.of(nameAndTags),
                        key -> Timer.builder(nameAndTags[0])
                                .tags(Arrays.copyOfRange(nameAndTags, 1, nameAndTags.length))
                                .serviceLevelObjectives(BUCKETS)
                                .register(registry))
                .record(time);
    }

    private void count(String name, Dashboards dashboards, ToDoubleFunction<Statistics> figure, String... tags) {
        FunctionCounter.builder(name, dashboards, library -> figure.applyAsDouble(library.statistics()))
                .tags(tags)
                .register(registry);
    }

    private void gauge(String name, Dashboards dashboards, ToDoubleFunction<Statistics> figure, String... tags) {
        Gauge.builder(name, dashboards, library -> figure.applyAsDouble(library.statistics()))
                .tags(tags)
                .register(registry);
    }
}
