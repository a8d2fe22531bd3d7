package dev.dashboards.application.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Telemetry;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.render.Blobs;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the host plugged in to get data from. */
public record Ports(
        Map<String, QuerySource> sources, @Nullable Telemetry telemetry, Blobs blobs) {

    QuerySource sourceOf(Query query) {
        return requireNonNull(sources.get(query.source()));
    }
}
