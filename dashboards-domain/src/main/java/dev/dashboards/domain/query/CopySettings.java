package dev.dashboards.domain.query;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a query to be answered from a columnar copy of its rows on this server's disk.
 *
 * @param refresh how long after one refresh the next starts; at least a second
 * @param updatedColumn a timestamp column of the table (not a declared column) that every insert and update sets. With it
 *     a refresh reads only what changed, and without it every row
 * @param fullRefresh how often every row is read although there is an {@code updatedColumn}, which removes deleted rows
 */
@Beta
public record CopySettings(Duration refresh, @Nullable String updatedColumn, Duration fullRefresh) {
    /** Throws {@link InvalidInputException} for a time below a second or a blank column. */
    public CopySettings {
        var faults = new Faults();
        faults.require(refresh.toSeconds() >= 1, "refresh", "must be at least a second");
        faults.require(fullRefresh.toSeconds() >= 1, "fullRefresh", "must be at least a second");
        faults.require(updatedColumn == null || !updatedColumn.isBlank(), "updatedColumn", "must not be empty");
        faults.throwIfAny();
    }

    /** Each refresh reads every row. */
    public static CopySettings every(Duration refresh) {
        return new CopySettings(refresh, null, Duration.ofHours(24));
    }

    /** A refresh reads only the rows that changed, and every 24 hours all of them. The query needs an id column. */
    public CopySettings withUpdatedColumn(String tableColumn) {
        return new CopySettings(refresh, tableColumn, fullRefresh);
    }

    /** Another time than 24 hours between two readings of every row. */
    public CopySettings withFullRefresh(Duration interval) {
        return new CopySettings(refresh, updatedColumn, interval);
    }
}
