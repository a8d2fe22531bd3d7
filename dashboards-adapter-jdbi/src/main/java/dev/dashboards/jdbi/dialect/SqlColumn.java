package dev.dashboards.jdbi.dialect;

import dev.dashboards.domain.api.Beta;
import java.util.function.Supplier;

/** A host's column or expression, with the database's own name for its type. Asking for that may take a round trip. */
@Beta
public record SqlColumn(Sql sql, Supplier<String> typeLookup) {
    /** Such as {@code int4} or {@code varchar(20)}. */
    public String typeName() {
        return typeLookup.get();
    }
}
