package dev.dashboards.jdbi.copy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.data.Sort;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.CopySettings;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import dev.dashboards.jdbi.source.DuckDbSource;
import dev.dashboards.jdbi.support.TestDuckDb;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** More rows than one batch of a load holds, and enough for a page to be narrowed by a sample. */
class LargeCopyTest {
    private static final Field ID = new Field("Id", ColumnType.NUMBER, null);
    private static final Field AMOUNT = new Field("Amount", ColumnType.NUMBER, null);

    @Test
    void pagesEqualTheSourcesAlsoWhereALateBatchWidensAColumn(@TempDir Path folder) throws SQLException {
        Query query = Query.builder("Sales")
                .source("files")
                .table("sales")
                .tenantColumn("tenant")
                .idColumn("Id")
                .column(Column.of("Id", ColumnType.NUMBER))
                .column(Column.of("Amount", ColumnType.NUMBER))
                .copy(CopySettings.every(Duration.ofHours(1)))
                .build();
        try (var duckDb = new TestDuckDb()) {
            duckDb.execute("""
                    create table sales as select if(n % 100000 = 0, 'small', 'large') as tenant, n as id,
                        case when n = 599999 then 5000.125 when n % 11 > 0 then n * 7919 % 5000 end as amount
                    from range(600000) as numbers (n)
                    """);
            QuerySource source = DuckDbSource.of(duckDb.dataSource());
            try (var copy = new TestCopy(
                            DuckDbCopies.builder(folder).memoryBytes(128 << 20),
                            query,
                            source,
                            new TestCopy.Invalidations())
                    .refresh()) {
                for (String tenant : List.of("large", "small")) {
                    var scope = new Scope(query, tenant, List.of(), ZoneOffset.UTC);
                    for (int page : List.of(0, 1, 7, 200)) {
                        var request = new RowsRequest(
                                Slice.of("Sales"),
                                List.of(ID, AMOUNT),
                                List.of(new Sort(AMOUNT, page % 2 == 0)),
                                20L * page,
                                20);

                        assertThat(copy.source.rows(scope, request, TestCopy.TIMEOUT))
                                .isEqualTo(source.rows(scope, request, TestCopy.TIMEOUT));
                    }
                }
                assertThat(copy.status().reads().fromRows()).isEqualTo(8);
            }
        }
    }
}
