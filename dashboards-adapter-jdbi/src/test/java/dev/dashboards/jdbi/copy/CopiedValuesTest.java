package dev.dashboards.jdbi.copy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.domain.copy.Fallback;
import dev.dashboards.domain.data.RowsRequest;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.data.Sort;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.CopySettings;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.query.QueryBuilder;
import dev.dashboards.jdbi.source.DuckDbSource;
import dev.dashboards.jdbi.support.TestDuckDb;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CopiedValuesTest extends CopiedSales {
    @Test
    void untidyValuesComeBackAsTheSourceGivesThemByBothWaysOfReading() {
        execute("""
                truncate sales;
                alter table sales add f8 float8, add f4 real, add i2 smallint, add day date, add at timestamptz, add local timestamp,
                    add flag boolean, add ref uuid, add code char(4), add doc jsonb;
                insert into sales (tenant, id, amount, f8, f4, i2, day, at, local, flag, ref, code, doc) values
                    ('north', 1, 'NaN', 'Infinity', 'NaN', -1, 'infinity', '-infinity', 'infinity', true, 'ffffffff-0000-0000-0000-000000000001', '', '{"a": 1}'),
                    ('north', 2, -0.0000001, 0.1::float8 + 0.2, 0.1, 0, '0044-03-15 BC', '1500-01-01 00:00:00.000001Z', '1969-12-31 23:59:59.9995', false, '00000000-0000-0000-0000-00000000000f', '😀 ', '{}'),
                    ('north', 3, 12345678901234567890.10, -1e15, 1e10, null, '20000-01-01', '9999-12-31 23:59:59Z', null, null, null, 'a''b', null)
                """);
        QueryBuilder columns = sales().copy(INCREMENTAL)
                .column(Column.of("Has", "doc ? 'a'", ColumnType.BOOLEAN))
                .column(Column.of("f0", "'?' || code", ColumnType.TEXT));
        Map.of(
                        "f8",
                        ColumnType.NUMBER,
                        "f4",
                        ColumnType.NUMBER,
                        "i2",
                        ColumnType.NUMBER,
                        "day",
                        ColumnType.DATE,
                        "at",
                        ColumnType.TIMESTAMP,
                        "local",
                        ColumnType.TIMESTAMP,
                        "flag",
                        ColumnType.BOOLEAN,
                        "ref",
                        ColumnType.UUID,
                        "code",
                        ColumnType.TEXT)
                .forEach((name, type) -> columns.column(Column.of(name, type)));
        query = columns.build();
        List<Field> fields = query.columns().stream().map(Column::field).toList();
        TestCopy copy = start().refresh();

        for (int reading = 0; reading < 2; reading++) {
            for (Field field : fields) {
                var request = new RowsRequest(Slice.of("Sales"), fields, List.of(new Sort(field, true)), 0, 10);
                assertThat(copy.source.rows(scope("north"), request, TestCopy.TIMEOUT))
                        .isEqualTo(POSTGRES.rows(scope("north"), request, TestCopy.TIMEOUT));
            }
            invalidations.add("Sales", "north");
            copy.refresh();
        }
        assertThat(copy.status().reads().fromSource()).isEmpty();
    }

    @Test
    void whileAValueDoesNotFitTheSourceAnswers() {
        TestCopy copy = start().refresh();
        execute("insert into sales (tenant, id, amount) values ('north', 4, 1e-40)");

        assertThatThrownBy(copy::refresh)
                .hasMessageContaining("The column Amount has numbers that together need more than 38 digits");
        assertThat(sum(copy, "north")).isEqualTo("30." + "0".repeat(39) + "1 from the source");
        assertThat(copy.status().unusable()).isEqualTo(Fallback.VALUE_DOES_NOT_FIT);

        execute("delete from sales where id = 4");
        assertThat(sum(copy.refresh(), "north")).isEqualTo("30 from the copy");
    }

    @Test
    void aSumThatOverflowsGoesToTheSourceAndLeavesTheCopyInUse() {
        execute("update sales set amount = 9e37 where tenant = 'north'");
        TestCopy copy = start().refresh();

        assertThat(sum(copy, "north")).isEqualTo("18" + "0".repeat(37) + " from the source");
        assertThat(copy.status().reads().fromSource()).containsOnlyKeys(Fallback.STATEMENT_FAILED);
        assertThat(sum(copy, "south")).isEqualTo("300 from the copy");
    }

    @Test
    void aDuckDbIsCopiedToo() throws SQLException {
        query = Query.builder("Sales")
                .source("files")
                .sharedAcrossTenants()
                .copy(CopySettings.every(Duration.ofHours(1)))
                .sql("""
                        select * from (values (1.5::double, 18446744073709551615::ubigint, 3::tinyint, date '1969-12-31', timestamptz '1969-12-31 23:59:59.5Z', uuid 'ffffffff-0000-0000-0000-000000000001', true, 'Ä'),
                            ('nan', 1, null, 'infinity', '-infinity', null, null, '')) as t (amount, wide, tiny, day, moment, ref, flag, name)
                        """)
                .column(Column.of("Amount", ColumnType.NUMBER))
                .column(Column.of("Wide", ColumnType.NUMBER))
                .column(Column.of("Tiny", ColumnType.NUMBER))
                .column(Column.of("Day", ColumnType.DATE))
                .column(Column.of("Moment", ColumnType.TIMESTAMP))
                .column(Column.of("Ref", ColumnType.UUID))
                .column(Column.of("Flag", ColumnType.BOOLEAN))
                .column(Column.of("Name", ColumnType.TEXT))
                .build();
        var request = new RowsRequest(
                Slice.of("Sales"), query.columns().stream().map(Column::field).toList(), List.of(), 0, 10);
        try (var duckDb = new TestDuckDb();
                var copy = new TestCopy(
                                DuckDbCopies.builder(folder),
                                query,
                                DuckDbSource.of(duckDb.dataSource()),
                                invalidations)
                        .refresh()) {
            assertThat(copy.source.rows(scope(null), request, TestCopy.TIMEOUT).all())
                    .map(row -> row.values().toString())
                    .containsExactly(
                            "[1.5, 18446744073709551615, 3, 1969-12-31, 1969-12-31T23:59:59.500Z, ffffffff-0000-0000-0000-000000000001, true, Ä]",
                            "[null, 1, null, null, null, null, null, ]");
            assertThat(copy.status().reads().fromRows()).isEqualTo(1);
        }
    }
}
