package dev.dashboards.jdbi.dialect;

import dev.dashboards.domain.data.ScanCost;
import dev.dashboards.domain.internal.text.CaseFolding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Looks things up in a PostgreSQL database's catalog and statistics. */
record PostgresCatalog(SqlSession session) {
    /** The last column leaves out partitions, and the tables of extensions, of migration tools and of the store. */
    static final String TABLES = """
            select n.nspname, c.relname, c.oid::regclass::text,
                   not c.relispartition and n.nspname not in ('dashboards', 'dashboards_server')
                       and c.relname !~* '^(flyway_schema_history|databasechangelog(lock)?|schema_migrations)$'
                       and not exists (select from pg_depend where classid = 'pg_class'::regclass and objid = c.oid and deptype = 'e')
            from pg_class c join pg_namespace n on n.oid = c.relnamespace
            where c.relkind in ('r', 'p', 'v', 'm', 'f') and n.nspname !~ '^(pg_|information_schema$)'
              and has_schema_privilege(n.oid, 'usage') and has_table_privilege(c.oid, 'select')
            order by not pg_table_is_visible(c.oid), 1, 2
            """;

    private static final String QUOTED = "\"(?:[^\"]|\"\")++\"";
    private static final Pattern SCHEMA_AND_NAME =
            Pattern.compile("(" + QUOTED + "|[^.\"]++)\\.(" + QUOTED + "|[^.\"]++)");
    private static final Pattern ESTIMATE = Pattern.compile("cost=[\\d.]+\\.\\.([\\d.]+) rows=(\\d+)");

    /** At the default settings, reading a million narrow rows costs about 25,000. */
    private static final double ROWS_PER_COST = 40;

    /** How many values PostgreSQL assumes where it has no statistics. */
    private static final long ASSUMED_VALUES = 200;

    /**
     * Whether a column could take texts for equal that differ, as a collation that ignores case does. Only users make
     * those, and the oids of what users make start at 16384.
     */
    boolean hasLooseCollation() {
        return !session.lookUp(Sql.of("select 1 from pg_collation where oid >= 16384 and not collisdeterministic"))
                .isEmpty();
    }

    /**
     * The table or view that a name could mean, as SQL spells it. The name as it is written comes before its lower
     * case.
     */
    Optional<Sql> findTable(String name) {
        List<String> candidates = new ArrayList<>();
        Matcher qualified = SCHEMA_AND_NAME.matcher(name);
        if (qualified.matches()) {
            for (String schema : spellingsOf(qualified.group(1))) {
                spellingsOf(qualified.group(2)).forEach(table -> candidates.add(schema + "." + table));
            }
        }
        candidates.addAll(spellingsOf(name));

        return session
                .lookUp(Sql.of(
                        "select to_regclass(name)::text from unnest({0}) with ordinality as names (name, place)"
                                + " where to_regclass(name) is not null order by place",
                        Sql.parameter(candidates)))
                .stream()
                .findFirst()
                .map(Sql::raw);
    }

    /** The quoted schema of PostGIS, which need not be on the search path. */
    Optional<String> postgisSchema() {
        return session
                .lookUp(Sql.of("select extnamespace::regnamespace::text from pg_extension where extname = 'postgis'"))
                .stream()
                .findFirst();
    }

    ScanCost explain(Sql select) {
        String top = session.lookUp(Sql.of("explain {0}", select)).get(0);
        Matcher estimate = ESTIMATE.matcher(top);
        if (!estimate.find()) {
            throw new IllegalStateException("The plan has no estimate: " + top);
        }
        return new ScanCost(
                Double.parseDouble(estimate.group(2)), Double.parseDouble(estimate.group(1)) * ROWS_PER_COST);
    }

    OptionalLong countValues(Sql expression, Sql table) {
        long count = (long) explain(Sql.of("select {0} from {1} group by 1", expression, table))
                .rows();
        return count == ASSUMED_VALUES ? OptionalLong.empty() : OptionalLong.of(count);
    }

    private static List<String> spellingsOf(String name) {
        return name.matches(QUOTED)
                ? List.of(name)
                : Stream.of(name, CaseFolding.asciiLowerCase(name))
                        .distinct()
                        .map(each -> Sql.identifier(each).text())
                        .toList();
    }
}
