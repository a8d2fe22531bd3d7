package dev.dashboards.app.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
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
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class InitTest {
    private static final TestDatabase DATABASE = TestDatabase.create().execute("""
            create type mood as enum ('glad', 'sad');
            create table orders (
              id serial primary key, tenant_id int, created_at timestamptz, shipped_on date, status mood, total numeric, paid boolean,
              customer_id int, tags text[], extras jsonb, password_hash text);
            insert into orders (tenant_id, created_at, status, total, paid)
            select 7 + n % 2, timestamptz '2026-01-01Z' + n * interval '1 day', 'glad', n, n % 3 = 0 from generate_series(1, 10) as n;
            create schema "Größen";
            create table "Größen"."Mess ""Werte"" ${HOME}" (
              "Höhe in m" float8, "höhe_in_m" int, "a.b, c" text, "-" text, "select" date, "2024" int, "null" text, "販売" text,
              "why?;--" text, "line
            break: #" bytea, "it's {0} %s" money, lat float8, lng float8);
            insert into "Größen"."Mess ""Werte"" ${HOME}" values (1.5, 2, 'x', 'y', '2026-01-01', 3, 'n', '東京', 'z', null, 4, 48.2, 16.4);
            create view "Orders" as select status from orders;
            create table empty (day date);
            create table blobs (content bytea);
            create materialized view unfilled as select 1 as n with no data;
            """);

    private static Proposal propose(String... tables) {
        var shared = List.of("\"Orders\"", "empty", "blobs", "Mess \"Werte\" ${HOME}");
        return Proposal.of(
                new DatabaseAddress(DATABASE.url(), null, null),
                new InitOptions(List.of(tables), null, null, shared),
                step -> {});
    }

    @Test
    void everyProposedDashboardRendersWithoutAnEditAndPassesTheCheck() {
        Proposal proposal = propose();
        String password = DATABASE.url().replaceFirst(".*password=", "");
        Map<String, String> environment = Map.of(Proposal.PASSWORD_VARIABLE, password);
        Client admin = TestServer.start(TestDatabase.create(), proposal.yaml(), environment)
                .admin("7");

        Configuration.load(Scratch.file("init.yaml", proposal.yaml()), null, environment, Scratch.UNTIL_EXIT)
                .checkOnSources();
        Map<String, Reply> renders = admin.get("/dashboards/catalog").each("", "name").stream()
                .collect(Collectors.toMap(
                        name -> name, name -> admin.post(admin.imported(URLEncoder.encode(name, UTF_8)) + "/render")));

        assertThat(proposal.tenant().orElseThrow()).isIn("7", "8");
        assertThat(proposal.yaml()).doesNotContain(password);
        assertThat(renders).containsOnlyKeys("Overview", "Empty", "Orders", "Orders2", "MessWerteHOME");
        assertThat(renders.values())
                .allSatisfy(
                        render -> assertThat(render.each("/widgets", "status")).containsOnly("Snapshot"));
        assertThat(renders.get("Orders2")
                        .at("/widgets")
                        .valueStream()
                        .map(widget -> widget.path("title").asText() + "=" + widget.at("/snapshot/value")))
                .contains("Total=30", "Orders=5");
        assertThat(renders.get("MessWerteHOME").body()).contains("\"販売\":\"東京\"", "\"widgetType\":\"Map\"");
    }

    @Test
    void itSaysWhatIsSharedAndWhatIsLeftOut() {
        Proposal proposal = propose("orders", "\"Orders\"", "public.blobs", "unfilled");

        assertThat(proposal.yaml())
                .contains(
                        "tenantColumn: tenant_id",
                        "timeColumn: CreatedAt",
                        "idColumn: Id",
                        "# SHARED: every tenant sees every row")
                .contains(
                        "# extras is left out: no widget can use its type, jsonb.",
                        "# password_hash is left out: its name suggests a secret.");
        assertThat(proposal.notes())
                .satisfiesExactly(
                        note -> assertThat(note).isEqualTo("The tenants are the values of the column tenant_id."),
                        note -> assertThat(note).isEqualTo("orders: each tenant sees its own rows, by tenant_id"),
                        note -> assertThat(note).startsWith("\"Orders\": shared across tenants"),
                        note -> assertThat(note).startsWith("blobs: left out"),
                        note -> assertThat(note).startsWith("unfilled: left out, because it cannot be read"));
    }

    @Test
    void aTableThatIsNotThereIsNamed() {
        assertThatThrownBy(() -> propose("orders", "ordres"))
                .hasMessage("The database has no table 'ordres' that this user may read.");
    }
}
