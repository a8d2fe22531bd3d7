package dev.dashboards.app.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.app.config.Configuration;
import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.init.InitOptions;
import dev.dashboards.app.init.Proposal;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaml.snakeyaml.Yaml;

/** What is proposed for products' databases, seen through every declared column as each tenant. */
class InitTenancyTest {
    private static final Product CLINICS = new Product("clinics.sql", "1", "2");
    private static final Product HELPDESK = new Product("helpdesk.sql", "w1", "w2");

    private static final class Product {
        final TestDatabase database;
        final Proposal proposal;
        final Client uno;
        final Client due;

        Product(String script, String firstTenant, String secondTenant) {
            database = TestDatabase.create().execute(Scratch.resource("init/" + script));
            proposal = propose(InitOptions.of(List.of()));
            TestServer server = TestServer.start(TestDatabase.create(), proposal.yaml(), proposal.secrets());
            uno = server.admin(firstTenant);
            due = server.admin(secondTenant);
        }

        Proposal propose(InitOptions options) {
            return Proposal.of(new DatabaseAddress(database.url(), null, null), options, step -> {});
        }

        @SuppressWarnings("unchecked") // The proposal's own shape.
        String sqlOf(String query) {
            Map<String, Map<String, Map<String, Object>>> file = new Yaml().loadAs(proposal.yaml(), Map.class);
            return (String) file.get("queries").get(query).get("sql");
        }
    }

    static Stream<Product> products() {
        return Stream.of(CLINICS, HELPDESK);
    }

    @ParameterizedTest
    @MethodSource("products")
    void noColumnShowsAnotherTenantASecretOrAPersonalDetail(Product product) {
        assertThat(everythingFor(product.uno))
                .contains("Uno")
                .doesNotContain("Due", "HIDDEN", "424242", "@example.org", "$2b$");
        assertThat(everythingFor(product.due))
                .contains("Due")
                .doesNotContain("Uno", "HIDDEN", "424242", "@example.org", "$2b$");
    }

    @ParameterizedTest
    @MethodSource("products")
    void everyDashboardPassesTheCheckAndHasRowsInItsDefaultPeriod(Product product) {
        Configuration configuration = Configuration.load(
                Scratch.file("init.yaml", product.proposal.yaml()),
                null,
                product.proposal.secrets(),
                Scratch.UNTIL_EXIT);
        configuration.checkOnSources();

        assertThat(configuration.warnings()).isEmpty();
        for (String name : product.proposal.dashboards().keySet()) {
            String dashboard = product.uno.imported(name);
            Reply render = product.uno.post(
                    dashboard + "/render",
                    "{'period': '" + product.uno.get(dashboard).text("/defaultPeriod") + "'}");
            assertThat(render.each("/widgets", "status")).containsOnly("Snapshot");
            assertThat(kpis(render).values()).as(name).isNotEmpty().doesNotContain("0", "null");
        }
    }

    @Test
    void factsGetDashboardsWhoseFiguresAreThoseOfPlainSql() {
        String ofUno =
                " from visits v join pets p on p.id = v.pet_id join owners o on o.id = p.owner_id join doses d on d.visit_id = v.id where o.surgery_id = 1";
        Reply visits = CLINICS.uno.post(CLINICS.uno.imported("Visits") + "/render");

        assertThat(CLINICS.proposal.dashboards().keySet()).containsExactlyInAnyOrder("Overview", "Visits", "Doses");
        assertThat(CLINICS.proposal.yaml())
                .contains(
                        "The tenant table is surgeries",
                        "timeColumn: VisitedAt",
                        "# PhoneNo: { sql: phone_no, type: text }");
        assertThat(kpis(visits).entrySet())
                .first()
                .isEqualTo(Map.entry(
                        "Total",
                        CLINICS.database
                                .select("select trim_scale(sum(total_cents) / 100.0)" + ofUno)
                                .get(0)));
        assertThat(kpis(visits)).containsEntry("Visits", "120");
        assertThat(visits.each("/widgets", "title")).contains("Total by outcome", "Total by vet", "Total by species");
        assertThat(kpis(CLINICS.uno.post(CLINICS.uno.imported("Doses") + "/render")))
                .containsEntry("Total amount", "11760");
    }

    @Test
    void withoutDeclaredKeysTheValuesMustBearOutTheNames() {
        Reply tickets = HELPDESK.uno.post(HELPDESK.uno.imported("Ticket") + "/render");

        assertThat(kpis(tickets)).containsEntry("Tickets", "120").containsEntry("Customers", "15");
        assertThat(tickets.each("/widgets", "title"))
                .contains("Tickets by assigned agent", "Tickets by inbox")
                .doesNotContain("Tickets by label");
        assertThat(HELPDESK.proposal.notes())
                .contains(
                        "Inferred from names and values, since no key is declared: \"Ticket\".\"inboxId\" refers to \"Inbox\"")
                .anyMatch(note -> note.startsWith("\"ImportLog\": left out, because it reaches no tenant"));
    }

    @Test
    void aJoinKeepsTheNumberOfRowsAndCostsNothingUnlessItIsUsed() {
        String doses = "(" + CLINICS.sqlOf("Doses") + ") as source";

        assertThat(CLINICS.database.select("select count(*) from " + doses)).containsExactly("240");
        assertThat(doses).contains("join vets", "join species");
        assertThat(String.join(
                        "\n",
                        CLINICS.database.select(
                                "explain select sum(quantity) from " + doses + " where tenant_key = 1")))
                .contains("owners")
                .doesNotContain("vets", "species");
    }

    @Test
    void whatHasNoSingleTenantIsLeftOutUnlessTheOperatorDecides() {
        Proposal decided = CLINICS.propose(
                new InitOptions(List.of("transfers", "species"), "surgeries", "to_surgery_id", List.of("species")));

        assertThat(CLINICS.proposal.yaml())
                .doesNotContain("sharedAcrossTenants", "schema_migrations")
                .contains(
                        "# logins: left out, because it reaches no tenant",
                        "# transfers: left out, because several",
                        "# access_tokens: left out, because its name suggests secrets");
        assertThat(decided.notes())
                .contains(
                        "transfers: each tenant sees its own rows, by to_surgery_id",
                        "species: shared across tenants: every tenant sees every row");
        assertThatThrownBy(() -> CLINICS.propose(new InitOptions(List.of(), null, "surgary_id", List.of())))
                .hasMessageContaining("No table has a column 'surgary_id'");
    }

    @Test
    void aShopWithoutTenantsStaysSharedAndMixedCurrenciesAreNotAddedUp() {
        TestDatabase shop = TestDatabase.create().execute("""
                create table countries (id int primary key, name text);
                create table customers (id int primary key, country_id int references countries, name text);
                create table orders (id int primary key, customer_id int references customers, currency text, total numeric, ordered_on date);
                create table reviews (id int primary key, customer_id int references customers, stars int, created_at date);
                create table refunds (id int primary key, order_id int references orders, amount numeric, created_at date);
                create table order_lines (order_id int references orders, price numeric, quantity int);
                insert into orders values (1, null, 'EUR', 5, '2026-01-01'), (2, null, 'JPY', 900, '2026-01-02');
                """);

        Proposal proposal = Proposal.of(new DatabaseAddress(shop.url(), null, null), List.of());

        assertThat(proposal.tenant()).isEmpty();
        assertThat(proposal.yaml())
                .doesNotContain("    tenantColumn", "Orders.Total", "OrderLines.TotalAmount")
                .contains("Total by currency");
    }

    private static String everythingFor(Client tenant) {
        return tenant.get("/dashboards/queries").each("", "name").stream()
                .map(query -> tenant.preview("Table", query, "{'pageSize': 1000}", "")
                        .has("/status", "'Snapshot'")
                        .at("/snapshot/rows")
                        .toString())
                .collect(Collectors.joining());
    }

    private static Map<String, String> kpis(Reply render) {
        Map<String, String> values = new LinkedHashMap<>();
        render.at("/widgets")
                .valueStream()
                .filter(widget -> widget.path("widgetType").asText().equals("Kpi"))
                .forEach(widget -> values.put(
                        widget.path("title").asText(),
                        widget.at("/snapshot/value")
                                .decimalValue()
                                .stripTrailingZeros()
                                .toPlainString()));
        return values;
    }
}
