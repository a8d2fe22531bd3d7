package dev.dashboards.app.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.database.DatabaseAddress;
import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.startup.StartupException;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.definition.WidgetDefinition;
import dev.dashboards.jdbi.store.PostgresStore;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest {

    private static final String CLEAN = """
            # Größe
            dashboards:
              Größe:
                version: 1.10
                widgets:
                  - slug: no
                    type: Text
                    config: { content: "${GREETING}, $${literal} ${UNSET:-again}", a: 1.10, b: "1.10", c: no, d: [true, ~, 010] }
            """;

    private static List<String> faultsOf(String yaml) {
        return catchThrowableOfType(
                        StartupException.class,
                        () -> new Configuration(Map.of(), new Closer()).read("f.yaml", yaml, Path.of("")))
                .getMessage()
                .lines()
                .toList();
    }

    private static DashboardDefinition read(byte[] bytes) throws IOException {
        var configuration = new Configuration(Map.of("GREETING", "Hello: $1"), new Closer());
        configuration.read(Files.write(Scratch.folder().resolve("f.yaml"), bytes));
        return configuration
                .builder()
                .store(PostgresStore.migrate(TestServer.shop().database().dataSource()))
                .executor(Runnable::run)
                .build()
                .catalog(Administrators.of("any"))
                .definitions()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true"
    })
    void aFileReadsTheSameHoweverItWasSaved(Charset charset, boolean marked) throws IOException {
        DashboardDefinition definition =
                read(((marked ? "\uFEFF" : "") + CLEAN.replace("\n", "\r\n")).getBytes(charset));
        WidgetDefinition widget = definition.entryView().widgets().get(0);
        assertThat(List.of(definition.name(), definition.origin().definitionVersion(), widget.slug()))
                .containsExactly("Größe", "1.10", "no");
        assertThat(widget.spec().configJson())
                .isEqualTo(
                        "{\"content\":\"Hello: $1, ${literal} again\",\"a\":1.10,\"b\":\"1.10\",\"c\":\"no\",\"d\":[true,null,\"010\"]}");
    }

    @Test
    void aLegacyCodePageIsRefusedWithItsLine() {
        assertThatThrownBy(() -> read(("\n" + CLEAN).getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageEndingWith("f.yaml:2: is not valid UTF-8; save the file as UTF-8");
    }

    @Test
    void allFaultsComeAtOnceEachWithItsLineKeyAndReason() {
        assertThat(faultsOf("""
                        sources:
                          shop: { url: "${SHOP_URL}" }
                          other: { url: "postgres://me:secret@host/db" }
                        queries:
                          Open:
                            source: shop
                            table: t
                            requiredPermision: X
                            columns: { A: { type: money } }
                          Fine: { source: shpo, table: t, tenantColumn: t, columns: { A: { type: text } } }
                        metrics:
                          OnOpen: { query: Open, aggregation: Count }
                          Lost: { query: Nowhere, aggregation: Count }
                          Bad: { query: Fine, aggregation: Sum, field: A, filters: { B: 1 } }
                        dashboards:
                          D:
                            widgets:
                              - { slug: a, type: Text, x: 0, y: 0, title: A }
                              - { slug: b, type: Text, x: 1, y: 1, height: tall }
                        limits: { requestsPerMinute: 1, requestsPerMinute: 2 }
                        """))
                .containsExactly(
                        "f.yaml:2: sources.shop.url: the environment variable SHOP_URL is not set",
                        "f.yaml:3: sources.other.url: " + DatabaseAddress.NOT_A_URL,
                        "f.yaml:5: queries.Open.tenantColumn: is required, unless sharedAcrossTenants is true",
                        "f.yaml:8: queries.Open.requiredPermision: is not a known key; did you mean requiredPermission?",
                        "f.yaml:9: queries.Open.columns.A.type: must be one of text, number, boolean, date, timestamp, uuid, geography, not 'money'",
                        "f.yaml:10: queries.Fine.source: 'shpo' is not a declared source",
                        "f.yaml:13: metrics.Lost.query: 'Nowhere' is not a declared query",
                        "f.yaml:14: metrics.Bad.field: 'A' is a text column, and Sum needs a number",
                        "f.yaml:14: metrics.Bad.filters.B: 'B' is not a column of Fine",
                        "f.yaml:17: dashboards.D.widgets: These widgets overlap: 'Widget:D.a', 'Widget:D.b'.",
                        "f.yaml:19: dashboards.D.widgets[1].height: must be a whole number of at least 1, not 'tall'",
                        "f.yaml:20: limits.requestsPerMinute: appears twice");
    }

    @Test
    void aPermissionLeftBlankIsAFaultAndNotNoPermission() {
        assertThat(faultsOf("metrics:\n  M:\n    query: Q\n    aggregation: Count\n    requiredPermission:\n"))
                .containsExactly("f.yaml:5: metrics.M.requiredPermission: must not be empty");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a:\\n\\tb: 1                  | f.yaml:2: is not valid YAML
            - a                           | f.yaml:1: must be a map
            limits: {}\\n---\\nlimits: {} | f.yaml:2: is not valid YAML
            dashboards: { D: { widgets: [{ slug: a, type: Kpi, metric: M }] } } | f.yaml:1: dashboards.D.widgets[0].metric: 'M' is not
            routePrefix: dashboards/      | f.yaml:1: routePrefix: must be a path
            blobs: { a: missing.png }     | f.yaml:1: blobs.a: the file 'missing.png' cannot be read
            """)
    void otherFaultsAreOneClearLine(String yaml, String start) {
        assertThat(faultsOf(yaml.translateEscapes())).singleElement().asString().startsWith(start);
    }
}
