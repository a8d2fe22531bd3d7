package dev.dashboards.jdbi.source;

import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetProblem;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What has been learnt about a database, asked once and then remembered. */
final class Introspection {

    private final Map<String, String> types = new ConcurrentHashMap<>();
    private volatile @Nullable String postgisSchema;

    /** The database's own type of an expression, such as {@code int4}. */
    String typeOf(Sql expression, Sql from, Session session) {
        String select = Sql.of("select {0} from {1}", expression, from).text();
        String type = types.get(select);
        if (type == null) {
            // The driver reports an integer that is filled from a sequence under another name.
            String described = session.describe(select);
            type = described.endsWith("serial") ? "int8" : described;
            types.put(select, type);
        }
        return type;
    }

    boolean hasSeenPostgis() {
        return postgisSchema != null;
    }

    /** Its absence is not remembered, so installing it needs no restart. */
    void lookForPostgis(Session session) {
        session.forEach(
                Sql.of("select extnamespace::regnamespace::text from pg_extension where extname = 'postgis'"),
                row -> postgisSchema = row.getString(1));
    }

    /** The quoted schema of PostGIS, which need not be on the search path. */
    Sql postgisSchema(Session session) {
        if (!hasSeenPostgis()) {
            lookForPostgis(session);
        }
        String schema = postgisSchema;
        if (schema == null) {
            throw new WidgetException(WidgetProblem.NO_GEOGRAPHY);
        }
        return Sql.declared(schema);
    }
}
