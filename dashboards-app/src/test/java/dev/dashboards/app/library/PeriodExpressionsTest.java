package dev.dashboards.app.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.LibraryFixture;
import dev.dashboards.application.DashboardDetail;
import dev.dashboards.application.Dashboards;
import dev.dashboards.application.PublicView;
import dev.dashboards.application.live.DashboardListener;
import dev.dashboards.application.live.Subscription;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.render.RenderedDashboard;
import dev.dashboards.application.render.RenderedWidget;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Summary;
import dev.dashboards.domain.definition.DashboardDefinition;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.share.ShareSettings;
import dev.dashboards.domain.time.PeriodExpression;
import dev.dashboards.domain.time.PeriodToken;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Periods that no {@link PeriodToken} spells, through the Java API. The query has a row for each day from 30 March. */
class PeriodExpressionsTest {

    private static final PeriodExpression LAST_MONTH = PeriodExpression.valueOf("previous_1m");

    private final LibraryFixture library = new LibraryFixture();
    private final Dashboards dashboards = library.builder
            .query(Query.builder("Days")
                    .source("main")
                    .sharedAcrossTenants()
                    .timeColumn("Day")
                    .sql("select date '2026-03-30' + n as day from generate_series(0, 4) as n")
                    .column(Column.of("Day", "day", ColumnType.DATE))
                    .build())
            .build();
    private final DashboardRef ref =
            LibraryFixture.dashboard(dashboards, library.caller, List.of(LibraryFixture.count("Days")));

    private DashboardDetail replace(UnaryOperator<Content> replacement) {
        return dashboards.edit(library.caller, ref).replaceContent("", replacement);
    }

    private static Content copyWith(Content content, PeriodToken token) {
        return new Content("Copy", content.layout(), token, content.timeZone(), content.widgets());
    }

    @Test
    void aCopyThatKnowsOnlyTokensKeepsIt() {
        replace(content -> content.withDefaultPeriod(LAST_MONTH));
        DashboardDetail copied = replace(content -> copyWith(content, content.defaultPeriod()));
        assertThat(copied.summary().name()).isEqualTo("Copy");
        assertThat(copied.defaultPeriod()).isNull();
        assertThat(copied.defaultPeriodExpression()).isEqualTo(LAST_MONTH);
    }

    @Test
    void aTokenReplacesItAndCanStillBeRemoved() {
        replace(content -> content.withDefaultPeriod(LAST_MONTH));
        assertThat(replace(content -> copyWith(content, PeriodToken.YTD)).defaultPeriodExpression())
                .hasToString("ytd");
        assertThat(replace(content -> copyWith(content, null)).defaultPeriodExpression())
                .isNull();
    }

    @Test
    void bothSpellingsOfATokenAreEqualContent() {
        Content blank = Content.blank("Copy", Layout.DEFAULT);
        assertThat(blank.withDefaultPeriod(PeriodExpression.valueOf("LAST_7D")))
                .isEqualTo(copyWith(blank, PeriodToken.LAST_7D));
    }

    @ParameterizedTest
    @CsvSource({"UTC, 2", "America/New_York, 0"})
    void aRenderResolvesItInItsZone(ZoneId zone, String days) {
        assertThat(LibraryFixture.render(
                        dashboards.view(library.caller, ref),
                        RenderRequest.builder().periodExpression(LAST_MONTH).timeZone(zone)))
                .containsExactly(days);
    }

    @Test
    void aLinksFixedPeriodIgnoresTheViewersPeriodAndZone() {
        replace(content -> content.withDefaultPeriod(LAST_MONTH));
        PublicView link = dashboards.openLink(dashboards
                .shares(library.caller)
                .edit(ref)
                .create(ShareSettings.DEFAULT.withEnabled(true))
                .token());
        RenderedDashboard rendered = link.render(RenderRequest.builder()
                .periodExpression(PeriodExpression.valueOf("all"))
                .timeZone(ZoneId.of("America/New_York"))
                .build());
        assertThat(LibraryFixture.shown(rendered.widgets().get(0))).isEqualTo("2");
    }

    @Test
    void aWatchedDashboardMovesWithTheClock() throws InterruptedException {
        library.now.set(Instant.parse("2026-04-01T23:59:59Z"));
        BlockingQueue<String> figures = new LinkedBlockingQueue<>();
        var listener = new DashboardListener() {
            @Override
            public void dashboardChanged(Summary dashboard) {}

            @Override
            public void widgetChanged(RenderedWidget widget) {
                figures.add(LibraryFixture.shown(widget));
            }
        };
        RenderRequest request = RenderRequest.builder()
                .periodExpression(PeriodExpression.valueOf("last_10d"))
                .build();
        Subscription subscription = dashboards.view(library.caller, ref).watch(request, listener);
        try (subscription) {
            assertThat(figures.poll(30, TimeUnit.SECONDS)).isEqualTo("3");
            library.now.set(Instant.parse("2026-04-02T00:00:00Z"));
            assertThat(figures.poll(30, TimeUnit.SECONDS)).isEqualTo("4");
        }
    }

    @Test
    void aResyncTakesADefinitionsNewPeriod() {
        DashboardRef imported = DashboardRef.id(release("1.0.0", "last_6m")
                .create(library.caller)
                .fromDefinition("Report")
                .identity()
                .id());
        Dashboards newer = release("2.0.0", "last_12m");
        newer.edit(library.caller, imported).resync();
        assertThat(newer.view(library.caller, imported).detail().defaultPeriodExpression())
                .hasToString("last_12m");
    }

    private static Dashboards release(String version, String period) {
        return new LibraryFixture()
                .builder
                .definition(DashboardDefinition.builder("Report")
                        .version(version)
                        .defaultPeriodExpression(PeriodExpression.valueOf(period))
                        .build())
                .build();
    }
}
