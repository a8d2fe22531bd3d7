package dev.dashboards.app.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.app.support.Scratch;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DuckDbInitTest {
    private static final Path FOLDER = Scratch.folder();
    private static final String URL = "jdbc:duckdb:" + FOLDER.resolve("shop.duckdb");

    private static ServedProposal shop;

    @BeforeAll
    static void start() throws SQLException {
        try (Connection connection = DriverManager.getConnection(URL);
                Statement statement = connection.createStatement()) {
            statement.execute("""
                    create table accounts (id int primary key, name text);
                    create table customers (id uuid primary key, account_id int references accounts, name text, tags text[]);
                    create schema sales;
                    create table sales."order" (id int primary key, customer_id uuid, status enum('open', 'paid'), "group" text,
                                                total decimal(9, 2), created_at timestamptz);
                    insert into accounts values (1, 'Uno'), (2, 'Due');
                    insert into customers select md5(n::text)::uuid, 1 + n % 2, ['Uno', 'Due'][1 + n % 2] || n, [] from range(4) t (n);
                    insert into sales."order"
                      select n, md5((n % 4)::text)::uuid, 'paid', 'g', n * 0.25, timestamptz '2026-01-01 00:00Z' + to_days(n::int)
                      from range(40) t (n);
                    copy (select 1 + n % 2 as account_id, date '2026-01-01' + (n % 90)::int as paid_on, 0.1::double as amount
                          from range(60000) t (n)) to 'FOLDER/payments.parquet';
                    copy (select * from 'FOLDER/payments.parquet' limit 30) to 'FOLDER/refunds.csv';
                    create view payments as select * from 'FOLDER/payments.parquet';
                    create view refunds as select * from 'FOLDER/refunds.csv';
                    """.replace("FOLDER", FOLDER.toString()));
        }
        shop = ServedProposal.of(URL);
    }

    @Test
    void tablesAndViewsOverFilesGetDashboardsWithExactFigures() {
        assertThat(shop.kpis("1", "Order")).containsEntry("Orders", "20").containsEntry("Total", "95");
        assertThat(shop.kpis("1", "Payments")).containsEntry("Total amount", "3000");
        assertThat(shop.kpis("2", "Refunds")).containsEntry("Total amount", "1.5");
        assertThat(shop.everythingFor("1")).contains("Uno2").doesNotContain("Due");
    }

    @Test
    void keysAndNamesAreUnderstood() {
        assertThat(shop.proposal().notes())
                .contains("sales.\"order\": each tenant sees its own rows, by account_id through customers")
                .noneMatch(note -> note.contains("customers.account_id refers"));
        assertThat(shop.proposal().yaml())
                .contains("table: payments", "{ sql: status, type: text }", "tags is left out");
    }

    @Test
    void aParquetFileCanBeTheUrl() {
        assertThat(ServedProposal.of("jdbc:duckdb:" + FOLDER.resolve("payments.parquet"))
                        .kpis("1", "Payments"))
                .containsEntry("Total amount", "3000");
    }

    @Test
    void aMissingFileIsNamedAndNotCreated() {
        Path missing = FOLDER.resolve("missing.duckdb");

        assertThatThrownBy(() -> ServedProposal.of("jdbc:duckdb:" + missing))
                .hasMessageContainingAll("missing.duckdb", "does not exist");
        assertThat(missing).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"payments.parquet", "refunds.csv"})
    void theCheckTriesAQueryOnAFile(String file) {
        String yaml = """
                sources:
                  files: { url: "jdbc:duckdb:" }
                queries:
                  Payments:
                    source: files
                    sql: select * from 'FILE'
                    tenantColumn: account_id
                    columns:
                      PaidOn: { sql: paid_on, type: date }
                      Amount: { sql: amount, type: number }
                """.replace("FILE", FOLDER.resolve(file).toString());

        ServedProposal.check(yaml, Map.of());
        assertThatThrownBy(() -> ServedProposal.check(yaml.replace("type: date", "type: number"), Map.of()))
                .hasMessageContainingAll("columns.PaidOn", "declare it as date");
        assertThatThrownBy(() -> ServedProposal.check(yaml.replace(file, "no-" + file), Map.of()))
                .hasMessageContainingAll("Payments.sql", "no-" + file);
    }
}
