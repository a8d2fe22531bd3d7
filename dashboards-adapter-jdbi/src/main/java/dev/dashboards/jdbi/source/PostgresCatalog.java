package dev.dashboards.jdbi.source;

import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import org.jspecify.annotations.Nullable;

/** What a PostgreSQL database has installed, asked once and then remembered. */
final class PostgresCatalog {
    private volatile @Nullable String postgisSchema;
    private volatile @Nullable Boolean hasLooseCollation;

    /** Whether a column could take texts for equal that differ, as a collation that ignores case does. */
    boolean hasLooseCollation(Session session) {
        if (hasLooseCollation == null) {
            session.forEach(
                    Sql.of("select exists (select from pg_collation where not collisdeterministic)"),
                    row -> hasLooseCollation = row.getBoolean(1));
        }
        return requireNonNull(hasLooseCollation);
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
