package dev.dashboards.jdbi.internal.refresh;

/**
 * When a rollup is built.
 *
 * @param minRows the fewest that a copy must have
 * @param minGain how many times fewer rows it must take to read than a statement takes now
 * @param minRequests how often a statement of the same shape must come
 */
public record RollupPolicy(long minRows, double minGain, int minRequests) {
    public static final RollupPolicy DEFAULT = new RollupPolicy(10_000, 4, 2);
}
