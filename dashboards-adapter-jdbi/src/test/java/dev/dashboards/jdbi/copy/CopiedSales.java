package dev.dashboards.jdbi.copy;

import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.data.StatementContext;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.CopySettings;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.query.QueryBuilder;
import dev.dashboards.jdbi.source.PostgresSource;
import dev.dashboards.jdbi.support.TestPostgres;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A table of sales of its own, and ways to copy it and to read the copy. */
abstract class CopiedSales {
    static final TestPostgres DATABASE = TestPostgres.create();
    static final QuerySource POSTGRES = PostgresSource.of(DATABASE.reusedConnections());
    static final Field AMOUNT = new Field("Amount", ColumnType.NUMBER, null);
    static final CopySettings INCREMENTAL =
            CopySettings.every(Duration.ofHours(1)).withUpdatedColumn("updated_at");

    private static final AtomicInteger TABLES = new AtomicInteger();

    final String table = "sales" + TABLES.incrementAndGet();
    final TestCopy.Invalidations invalidations = new TestCopy.Invalidations();
    private final List<TestCopy> opened = new ArrayList<>();

    @TempDir
    Path folder;

    Query query = sales().copy(INCREMENTAL).build();

    @BeforeEach
    void createTable() {
        execute("""
                create table sales (tenant text, id int, amount numeric, secret text default 'undeclared', updated_at timestamptz default now());
                insert into sales (tenant, id, amount) values ('north', 1, 10), ('north', 2, 20), ('south', 3, 300)
                """);
    }

    @AfterEach
    void closeCopies() {
        opened.forEach(TestCopy::close);
    }

    QueryBuilder sales() {
        return Query.builder("Sales")
                .source("shop")
                .table(table)
                .tenantColumn("tenant")
                .idColumn("Id")
                .column(Column.of("Id", ColumnType.NUMBER))
                .column(Column.of("Amount", ColumnType.NUMBER));
    }

    /** The table is called sales in it. */
    void execute(String sql) {
        DATABASE.execute(sql.replace("sales", table));
    }

    TestCopy start() {
        return start(DuckDbCopies.builder(folder));
    }

    TestCopy start(DuckDbCopies.Builder builder) {
        opened.add(new TestCopy(builder, query, POSTGRES, invalidations));
        return opened.get(opened.size() - 1);
    }

    /** A tenant's sum, and whether it came from the copy or the source. */
    String sum(TestCopy copy, String tenant) {
        var context = new StatementContext(bytes -> {});
        BigDecimal sum = context.call(() -> copy.source
                .groups(
                        scope(tenant),
                        new GroupsRequest(Slice.of("Sales"), List.of(), new Measure(Aggregation.SUM, AMOUNT), 0, 1),
                        TestCopy.TIMEOUT)
                .total());
        return sum.toPlainString() + (context.dataAsOf() == null ? " from the source" : " from the copy");
    }

    Scope scope(String tenant) {
        return new Scope(query, tenant, List.of(), ZoneOffset.UTC);
    }

    List<Path> databaseFiles() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".duckdb")).toList();
        }
    }
}
