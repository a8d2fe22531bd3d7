package dev.dashboards.jdbi.source;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Questions to a PostgreSQL database's catalog. Only where PostGIS is installed is remembered. */
final class PostgresCatalog {
    private volatile @Nullable String postgisSchema;

    /**
     * Whether a column could take texts for equal that differ, as a collation that ignores case does. Only users make
     * those, and the oids of what users make start at 16384.
     */
    static boolean hasLooseCollation(Session session) {
        List<Boolean> found = new ArrayList<>();
        session.forEach(
                Sql.of("select 1 from pg_collation where oid >= 16384 and not collisdeterministic"),
                row -> found.add(true));
        return !found.isEmpty();
    }

    /** The first of some quoted names that is a table or a view, as SQL spells it. */
    static Optional<String> firstTableOf(List<String> names, Session session) {
        List<String> found = new ArrayList<>();
        session.forEach(
                Sql.of(
                        "select to_regclass(name)::text from unnest({0}) with ordinality as names (name, place)"
                                + " where to_regclass(name) is not null order by place",
                        Sql.parameter(names)),
                row -> found.add(row.getString(1)));
        return found.stream().findFirst();
    }

    boolean hasSeenPostgis() {
        return postgisSchema != null;
    }

    /** Its absence is not remembered, so installing it needs no restart. */
    boolean lookForPostgis(Session session) {
        session.forEach(
                Sql.of("select extnamespace::regnamespace::text from pg_extension where extname = 'postgis'"),
                row -> postgisSchema = row.getString(1));
        return hasSeenPostgis();
    }

    /** The quoted schema of PostGIS, which need not be on the search path. */
    String postgisSchema(Session session) {
        if (!hasSeenPostgis() && !lookForPostgis(session)) {
            throw new WidgetException(WidgetProblem.NO_GEOGRAPHY);
        }
        return requireNonNull(postgisSchema);
    }
}
