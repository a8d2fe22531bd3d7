package dev.dashboards.app.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.LibraryFixture;
import dev.dashboards.application.Dashboards;
import dev.dashboards.application.PublicView;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.render.RenderedDashboard;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.share.ShareSettings;
import dev.dashboards.domain.time.PeriodToken;
import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublicPeriodTest {

    @ParameterizedTest
    @ValueSource(strings = {"UTC", "Pacific/Kiritimati", "Pacific/Pago_Pago"})
    void aViewersZoneDoesNotMoveAFixedPeriodToAnotherDate(ZoneId viewersZone) {
        RenderedDashboard rendered = linkTo(
                        new LibraryFixture(),
                        WidgetSpec.builder("Table", "Days").query("Days").build(),
                        PeriodToken.TODAY)
                .render(RenderRequest.builder().timeZone(viewersZone).build());
        assertThat(LibraryFixture.shown(rendered.widgets().get(0))).contains("\"rows\":[{\"day\":\"2026-04-01\"}]");
    }

    @Test
    void aFixedPeriodToDateIsComparedWithTheSameDaysBefore() {
        var library = new LibraryFixture();
        library.now.set(Instant.parse("2026-04-10T12:00:00Z"));
        WidgetSpec count = WidgetSpec.builder("Kpi", "Days")
                .query("Days")
                .configJson("{\"kind\": \"query-aggregate\", \"compare\": true}")
                .build();

        RenderedDashboard rendered = linkTo(library, count, PeriodToken.MTD)
                .render(RenderRequest.builder().periodToken(PeriodToken.YTD).build());

        assertThat(LibraryFixture.json(rendered.widgets().get(0).outcome()))
                .contains("\"from\":\"2026-03-01T00:00:00Z\",\"to\":\"2026-03-11T00:00:00Z\"");
    }

    private static PublicView linkTo(LibraryFixture library, WidgetSpec widget, PeriodToken period) {
        library.builder.query(Query.builder("Days")
                .source("main")
                .sharedAcrossTenants()
                .timeColumn("Day")
                .sql("select date '2026-03-30' + n as day from generate_series(0, 4) as n")
                .column(Column.of("Day", "day", ColumnType.DATE))
                .build());
        var ref = DashboardRef.id(library.view(widget).summary().identity().id());
        Dashboards dashboards = library.builder.build();
        dashboards
                .edit(library.caller, ref)
                .replaceContent("", now -> new Content(now.name(), now.layout(), period, null, now.widgets()));
        return dashboards.openLink(dashboards
                .shares(library.caller)
                .edit(ref)
                .create(ShareSettings.DEFAULT.withEnabled(true))
                .token());
    }
}
