package dev.dashboards.domain.annotation;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.time.Period;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which annotations to find: those that touch the time from {@code from} to {@code to}, both included, latest first.
 *
 * @param from null for no bound; likewise {@code to}
 * @param tags all of which an annotation must have
 * @param matchAny whether one of the tags is enough
 */
public record Span(
        @Nullable Instant from,
        @Nullable Instant to,
        int limit,
        @Beta Set<String> tags,
        @Beta boolean matchAny) {

    public static final int MAX_LIMIT = 1_000;

    /**
     * Lowers a limit above {@link #MAX_LIMIT} to that.
     *
     * @throws InvalidInputException if the limit is not positive, or a bound is outside the years 1 to 9999
     */
    public Span {
        var faults = new Faults();
        faults.require(from == null || Period.isSupported(from), "from", "must lie in the years 1 to 9999");
        faults.require(to == null || Period.isSupported(to), "to", "must lie in the years 1 to 9999");
        faults.require(limit > 0, "limit", "must be greater than 0");
        tags.forEach(tag -> faults.allowText("tags", tag, Integer.MAX_VALUE));
        faults.throwIfAny();
        tags = Set.copyOf(tags);
        limit = Math.min(limit, MAX_LIMIT);
    }

    /** With any tags or none. */
    public Span(@Nullable Instant from, @Nullable Instant to, int limit) {
        this(from, to, limit, Set.of(), false);
    }

    /** Whether the note has the tags that are asked for, whatever its time. */
    @Beta
    public boolean matchesTags(Note note) {
        return (matchAny && !tags.isEmpty())
                ? note.tags().stream().anyMatch(tags::contains)
                : note.tags().containsAll(tags);
    }

    /** A period, without its end; all time for null. */
    public static Span of(@Nullable Period period, int limit) {
        return period == null
                ? new Span(null, null, limit)
                : new Span(period.from(), period.to().minusMillis(1), limit);
    }
}
