package dev.dashboards.domain.share;

import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.time.Period;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a link shows, and for how long.
 *
 * @param timeSelectionEnabled whether viewers choose the period; otherwise the dashboard's default applies
 * @param expiresAt null for never
 * @param lockedFilters narrow everything that the link shows
 */
public record ShareSettings(
        boolean isEnabled,
        boolean timeSelectionEnabled,
        boolean annotationsEnabled,
        @Nullable Instant expiresAt,
        List<Filter> lockedFilters) {

    /** Paused, with everything off. */
    public static final ShareSettings DEFAULT = new ShareSettings(false, false, false, null, List.of());

    /**
     * Copies the filters. An expiry in the past is allowed.
     *
     * @throws InvalidInputException if there are too many filters, two have one key, or one has no value or a blank one
     */
    public ShareSettings {
        lockedFilters = List.copyOf(lockedFilters);
        var faults = new Faults();
        faults.require(
                expiresAt == null || Period.isSupported(expiresAt), "expiresAt", "must lie in the years 1 to 9999");
        faults.require(
                lockedFilters.size() <= Filter.MAX_COUNT,
                "lockedFilters",
                "must hold at most " + Filter.MAX_COUNT + " filters");
        Set<String> keys = new HashSet<>();
        for (Filter filter : lockedFilters) {
            String member = "lockedFilters." + filter.key();
            faults.requireText(member, filter.key(), Filter.MAX_VALUE_LENGTH);
            faults.require(keys.add(filter.key()), member, "appears twice");
            faults.require(!filter.values().isEmpty(), member, "must not be empty");
            filter.values().forEach(value -> faults.requireText(member, value, Filter.MAX_VALUE_LENGTH));
        }
        faults.throwIfAny();
    }

    /** A copy that is live or paused. A paused link keeps its token. */
    public ShareSettings withEnabled(boolean enabled) {
        return new ShareSettings(enabled, timeSelectionEnabled, annotationsEnabled, expiresAt, lockedFilters);
    }
}
