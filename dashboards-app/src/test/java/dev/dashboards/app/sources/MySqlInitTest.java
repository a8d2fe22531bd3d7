package dev.dashboards.app.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.init.Proposal;
import dev.dashboards.app.support.Scratch;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

@EnabledIf("dev.dashboards.app.sources.MySqlServer#isAvailable")
class MySqlInitTest {
    private static MySqlServer.Database database;
    private static ServedProposal shop;

    @BeforeAll
    static void start() {
        database = MySqlServer.create()
                .execute(Scratch.resource("init/shop-mysql.sql").split(";\n"));
        shop = ServedProposal.of(database.url());
    }

    private static String plain(String sql) {
        return new BigDecimal(database.select(sql + " where cast(o.tenant_id as binary) = 'uno'")
                        .get(0))
                .stripTrailingZeros()
                .toPlainString();
    }

    @Test
    void theFiguresAreThoseOfPlainSql() {
        assertThat(shop.kpis("uno", "Order"))
                .containsEntry("Orders", "60")
                .containsEntry("Total", plain("select sum(total_cents) / 100 from `order` o"))
                .containsEntry("Customers", plain("select count(distinct customer_id) from `order` o"));
        assertThat(shop.kpis("uno", "OrderLines"))
                .containsEntry(
                        "Total amount",
                        plain("select sum(19.99 * quantity) from order_lines join `order` o on o.id = order_id"));
    }

    @Test
    void aJoinShowsNothingOfATenantThatDiffersOnlyInCase() {
        assertThat(shop.everythingFor("uno")).contains("Uno 2", "Uno Bär").doesNotContain("Due", "HIDDEN");
    }

    @Test
    void keysTypesAndNamesAreUnderstood() {
        assertThat(shop.proposal().notes())
                .contains(
                        "Inferred from names and values, since no key is declared: `order`.customer_id refers to customers",
                        "order_lines: each tenant sees its own rows, by tenant_id through `order`");
        assertThat(shop.proposal().yaml())
                .contains(
                        "`range`",
                        "{ sql: is_gift, type: boolean }",
                        "{ sql: season, type: number }",
                        "{ sql: customer_id, type: uuid }",
                        "place is left out")
                .doesNotContain("timeColumn: OrderedAt", "flyway", MySqlServer.PASSWORD);
    }

    @Test
    void aLargeTableGetsThePeriodOfItsLastRows() {
        MySqlServer.Database large = MySqlServer.create()
                .execute(
                        "create table digits (n int)",
                        "insert into digits values (0), (1), (2), (3), (4), (5), (6), (7), (8), (9)",
                        "create table visits (id int auto_increment primary key, day date)",
                        "insert into visits (day) select '2019-03-01' from digits a, digits b, digits c, digits d, digits e where e.n < 5",
                        "insert into visits (day) values ('2020-06-15'), ('0000-00-00')");

        assertThat(Proposal.of(large.address(), List.of("visits")).yaml()).contains("2019-07-01..2020-06-30");
    }

    @Test
    void aTenantInSixteenBytesIsNamedAsAUuid() {
        MySqlServer.Database other = MySqlServer.create()
                .execute(
                        "create table visits (tenant_id binary(16), day date)",
                        "insert into visits values (0xa0000000000010008000000000000001, '2026-01-01')");

        assertThat(Proposal.of(other.address(), List.of()).tenant()).contains("a0000000-0000-1000-8000-000000000001");
    }
}
