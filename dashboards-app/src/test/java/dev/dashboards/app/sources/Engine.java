package dev.dashboards.app.sources;

import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.testkit.SampleTable;
import dev.dashboards.jdbi.source.PostgresSource;
import dev.dashboards.jdbi.source.SqlSource;
import dev.dashboards.jdbi.source.TrinoSource;
import java.nio.file.Path;
import java.util.List;
import javax.sql.DataSource;

/** The database that the tests of this package read: PostgreSQL, or Trino if the build has unpacked one. */
record Engine(String url, boolean isTrino) {
    static final Engine CURRENT = System.getProperty("trino.home") == null
            ? new Engine(TestDatabase.create().url(), false)
            : new Engine(TrinoServer.start(Path.of(System.getProperty("trino.home"))), true);

    private static final DataSource POOL =
            Scratch.UNTIL_EXIT.add(new DatabaseAddress(CURRENT.url, null, null).pool("engine", 8));

    SqlSource source() {
        return isTrino ? TrinoSource.of(POOL) : PostgresSource.of(POOL);
    }

    /**
     * Makes a table. Both databases spell the standard's types and literals alike.
     *
     * @param columns each as its name and type
     */
    void create(String table, List<String> columns, List<Row> rows) {
        create(table, SampleTable.statements(table, columns, rows));
    }

    void create(String table, List<String> statements) {
        statements.forEach(this::execute);
        if (!isTrino) {
            execute("analyze " + table);
        }
    }

    /** SQL for rows with a column {@code n} that take minutes to count. */
    String endless(String marker) {
        return isTrino
                ? "select sum(quantity) as n, '" + marker + "' as marker from tpch.sf1000.lineitem group by linenumber"
                : "select 1 as n, '" + marker + "' as marker from pg_sleep(300)";
    }

    boolean isRunning(String marker) {
        String statements = isTrino
                ? "system.runtime.queries where state not in ('FINISHED', 'FAILED')"
                : "pg_stat_activity where state = 'active'";
        return !new TestDatabase(url)
                .select("select query from " + statements + " and query like '%" + marker
                        + "%' and query not like '%state%'")
                .isEmpty();
    }

    private void execute(String sql) {
        new TestDatabase(url).execute(sql);
    }
}
