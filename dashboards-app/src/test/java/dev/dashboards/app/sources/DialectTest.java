package dev.dashboards.app.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.support.LibraryFixture;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.domain.data.GroupsRequest;
import dev.dashboards.domain.data.Measure;
import dev.dashboards.domain.data.QueryTimeoutException;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.data.Scope;
import dev.dashboards.domain.data.Slice;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.query.QueryBuilder;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.http.support.Reply;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each database must do alike, beyond what random samples reach. */
class DialectTest {
    private static final Engine ENGINE = Engine.CURRENT;
    private static final String ID = "a0000000-0000-0000-0000-000000000001";

    private final LibraryFixture library = new LibraryFixture();

    @BeforeAll
    static void createTable() {
        ENGINE.create(
                "oddities",
                List.of(
                        "id bigint",
                        "account uuid",
                        "code char(4)",
                        "weight double precision",
                        "zoneless timestamp(6)"),
                List.of(
                        Row.of(1, ID, "a", "0.1", "2026-03-31 22:30:00"),
                        Row.of(2, ID, "a", "0.2", null),
                        Row.of(3, null, "b'?", "NaN", null),
                        Row.of(4, null, "b'?", "7", null),
                        Row.of(5, null, "c", "-Infinity", null),
                        Row.of(6, null, "c", "9", null),
                        Row.of(Long.MAX_VALUE, null, "d", "Infinity", null)));
    }

    private static QueryBuilder oddities() {
        return Query.builder("Oddities")
                .source("engine")
                .table("oddities")
                .column(Column.of("Id", "id", ColumnType.NUMBER))
                .column(Column.of("Account", "account", ColumnType.UUID))
                .column(Column.of("Code", "code", ColumnType.TEXT))
                .column(Column.of("Weight", "weight", ColumnType.NUMBER))
                .column(Column.of("Zoneless", "zoneless", ColumnType.TIMESTAMP));
    }

    /** On a source that has not met the table's NaN before. */
    private Reply render(
            QueryBuilder query, String tenant, String kind, String members, RenderRequest.Builder request) {
        Outcome outcome = library.builder
                .source("engine", ENGINE.source())
                .query(query.build())
                .build()
                .preview(Administrators.of(tenant))
                .render(
                        Samples.widget(kind, members).toBuilder()
                                .query("Oddities")
                                .build(),
                        request.build())
                .outcome();
        return new Reply(200, null, LibraryFixture.json(outcome));
    }

    private Reply render(String kind, String members, Filter... filters) {
        var request = RenderRequest.builder().timeZone(ZoneId.of("Europe/Vienna"));
        Arrays.stream(filters).forEach(request::filter);
        return render(oddities().sharedAcrossTenants(), "any", kind, members, request);
    }

    @ParameterizedTest
    @CsvSource({
        "Sum, Weight, 16.3",
        "Avg, Weight, 4.075",
        "Min, Weight, 0.1",
        "Max, Weight, 9",
        "Sum, Id, 9223372036854775828"
    })
    void figuresAreExactAndLeaveOutWhatIsNotFinite(String aggregation, String field, String expected) {
        render("Kpi", "'kind': 'query-aggregate', 'aggregation': '" + aggregation + "', 'field': '" + field + "'")
                .has("/value", expected);
    }

    @Test
    void aGroupIsRankedWithoutItsInfinity() {
        assertThat(render("Chart", "'groupBy': 'Code', 'field': 'Weight', 'limit': 1", Filter.of("Code.in", "a,c"))
                        .each("/buckets", "label", "value"))
                .containsExactly("c=9");
    }

    @Test
    void keysThatAreNotFiniteAreOneNullGroup() {
        assertThat(render("Chart", "'groupBy': 'Weight', 'aggregation': 'Count', 'limit': 1")
                        .each("/buckets", "label", "value"))
                .containsExactly("(null)=3");
    }

    @Test
    void aHiddenSortKeyThatIsNotFiniteComesLast() {
        assertThat(render("Table", "'visibleColumns': ['Id'], 'sort': '-Weight', 'pageSize': 2")
                        .each("/rows", "id"))
                .containsExactly("6", "4");
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "Weight.gt, 8, 1",
                "Weight.lt, 0.15, 1",
                "Weight.isNull, true, 3",
                "Code, b'?, 2",
                "Code.startsWith, B'?, 2",
                "Account, " + ID + ", 2",
                "Zoneless.gte, 2026-04-01, 1"
            })
    void filters(String key, String value, String count) {
        render("Kpi", "'kind': 'query-aggregate'", Filter.of(key, value)).has("/value", count);
    }

    @Test
    void aTimestampWithoutAZoneIsUtc() {
        render("Chart", "'groupBy': 'Zoneless', 'timeBucket': 'Month'").has("/buckets/0/label", "'2026-04-01'");
    }

    @ParameterizedTest
    @CsvSource({"id, 1, 1", "id, 01, 0", "account, " + ID + ", 2", "account, north, 0", "code, a, 2", "code, A, 0"})
    void aTenantIsComparedInItsColumnsType(String column, String tenant, String count) {
        render(oddities().tenantColumn(column), tenant, "Kpi", "'kind': 'query-aggregate'", RenderRequest.builder())
                .has("/value", count);
    }

    @Test
    void aStatementIsStoppedWhenItsTimeIsUp() {
        Query endless = endless("outlasts");
        var count = new GroupsRequest(Slice.of("Endless"), List.of(), Measure.COUNT, 0, 1);

        assertThatThrownBy(() -> ENGINE.source()
                        .groups(new Scope(endless, null, List.of(), ZoneOffset.UTC), count, Duration.ofMillis(500)))
                .isInstanceOf(QueryTimeoutException.class);

        Concurrency.await("the statement has ended", () -> !ENGINE.isRunning("outlasts"));
    }

    @Test
    void aStatementIsStoppedWhenItsRenderIsCancelled() {
        library.builder
                .source("engine", ENGINE.source())
                .query(endless("cancelled"))
                .widgetTimeout(Duration.ofMinutes(5));

        var render = library.view(LibraryFixture.count("Endless")).renderAsync(RenderRequest.defaults());
        Concurrency.await("the statement runs", () -> ENGINE.isRunning("cancelled"));
        render.cancel(true);

        Concurrency.await("the statement has ended", () -> !ENGINE.isRunning("cancelled"));
    }

    private static Query endless(String marker) {
        return Query.builder("Endless")
                .source("engine")
                .sql(ENGINE.endless(marker))
                .sharedAcrossTenants()
                .column(Column.of("N", "n", ColumnType.NUMBER))
                .build();
    }
}
