package dev.dashboards.application.internal.pipeline;

import dev.dashboards.domain.query.RefreshHint;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/**
 * A renderer's request, narrowed to what one caller may see.
 *
 * @param key everything that decides the answer
 * @param run gets the answer within a timeout
 */
record Fetch(Object key, RefreshHint refreshHint, List<String> ignoredFilters, Function<Duration, Object> run) {}
