package dev.dashboards.jdbi.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.domain.data.SourceUnavailableException;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Query;
import dev.dashboards.jdbi.support.TestPostgres;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class BulkReaderTest {
    private final TestPostgres database = TestPostgres.create();

    private static Query query(String sql) {
        return Query.builder("Q")
                .source("s")
                .sql(sql)
                .sharedAcrossTenants()
                .column(Column.of("N", "n", ColumnType.NUMBER))
                .build();
    }

    @Test
    void aReadThatStallsAfterItsFirstRowsEndsAndFreesItsConnection() {
        SqlSource source = PostgresSource.of(database.dataSource(), 1);
        Query stalling = query("select n from generate_series(1, 10000) as n where n < 10000 or pg_sleep(n) is null");
        var rows = new AtomicInteger();

        assertThatThrownBy(() ->
                        new BulkReader(source, stalling, Duration.ofSeconds(2)).readAll(row -> rows.incrementAndGet()))
                .isInstanceOf(SourceUnavailableException.class)
                .hasMessage("The data source stopped answering.");

        assertThat(rows).hasPositiveValue();
        assertThat(new BulkReader(source, query("select 1 as n")).types()).containsExactly(ColumnType.NUMBER);
    }
}
