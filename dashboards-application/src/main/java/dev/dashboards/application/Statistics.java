package dev.dashboards.application;

import java.util.Map;

/**
 * What the library holds and does at one moment.
 *
 * @param cacheHits requests for data that needed no statement, since it was built
 * @param runningStatements by source
 * @param watchers how many watch a dashboard, as streams do
 */
public record Statistics(
        long cacheHits,
        long cacheMisses,
        long cacheBytes,
        Map<String, Integer> runningStatements,
        Map<String, Integer> waitingStatements,
        int watchers) {}
