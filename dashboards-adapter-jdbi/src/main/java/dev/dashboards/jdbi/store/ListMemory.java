package dev.dashboards.jdbi.store;

import dev.dashboards.domain.fault.DashboardsException;
import dev.dashboards.domain.internal.capacity.MemoryAccount;
import dev.dashboards.domain.internal.capacity.WorkContext;
import java.util.function.Function;
import org.jdbi.v3.core.statement.Query;

/**
 * Charges the request for a list before it is read, since the driver takes all rows at once and users decide their
 * size.
 */
final class ListMemory {
    /** A row's objects, and those of its reply. */
    private static final int PER_ROW = 2_000;

    /** The driver's bytes, and strings or trees with two bytes a character. */
    private static final int PER_BYTE = 5;

    /** The SQL for the bytes of a column {@code tags}. */
    static final String TAGS = "octet_length(array_to_string(tags, '')) + 12 * cardinality(tags)";

    private ListMemory() {}

    /**
     * Refuses a list that can never fit, unless it has only one row.
     *
     * @param bound makes a query with the parameters of the select
     * @param bytesOfRow SQL on the select's columns
     */
    static void reserve(Function<String, Query> bound, String select, String bytesOfRow) {
        MemoryAccount memory = WorkContext.current().memory();
        if (memory.budget() == null) {
            return;
        }
        long[] size = bound.apply("select count(*), sum(" + bytesOfRow + ") from (" + select + ") as listed")
                .map((row, context) -> new long[] {row.getLong(1), row.getLong(2)})
                .one();
        long needed = PER_ROW * size[0] + PER_BYTE * size[1];
        if (size[0] <= 1) {
            memory.addUpToLimit(needed);
        } else if (!memory.tryAdd(needed)) {
            throw DashboardsException.ruleViolated("The list takes more memory than the limit of "
                    + (memory.limit() >> 20) + " MiB for one request. Ask for fewer items.");
        }
    }
}
