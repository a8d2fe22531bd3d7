package dev.dashboards.domain.dashboard;

import dev.dashboards.domain.api.Beta;

/** A tag, and how many dashboards have it. */
@Beta
public record TagCount(String term, long count) {
    /** The most that a list of tags holds. Past it, the rarest are left out. */
    public static final int MAX_LISTED = 1_000;
}
