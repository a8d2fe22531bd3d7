package dev.dashboards.domain.annotation;

import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.time.Period;
import java.time.Instant;
import java.util.List;

/**
 * What an annotation says, and about when.
 *
 * @param end equal to {@code time} for a point
 */
public record Note(Instant time, Instant end, String text, List<String> tags) {

    private static final int MAX_TEXT_LENGTH = 4_000;
    private static final int MAX_TAGS = 50;

    /**
     * Checks the members.
     *
     * @throws InvalidInputException if the text is blank or longer than 4,000 characters, the end is before the time,
     *     either is outside the years 1 to 9999, or there are more than 50 tags or one of more than 100 characters
     */
    public Note {
        tags = List.copyOf(tags);
        var faults = new Faults();
        faults.require(Period.isSupported(time), "time", "must lie in the years 1 to 9999");
        faults.require(Period.isSupported(end), "timeEnd", "must lie in the years 1 to 9999");
        faults.require(!end.isBefore(time), "timeEnd", "must not be before time");
        faults.requireText("text", text, MAX_TEXT_LENGTH);
        faults.require(tags.size() <= MAX_TAGS, "tags", "must hold at most " + MAX_TAGS + " tags");
        tags.forEach(tag -> faults.allowText("tags", tag, 100));
        faults.throwIfAny();
    }
}
