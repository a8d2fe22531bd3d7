package dev.dashboards.renderers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.application.render.Outcome;
import dev.dashboards.application.render.RenderRequest;
import dev.dashboards.application.testkit.RendererKit;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.MeasureFormat;
import dev.dashboards.domain.query.Metric;
import java.time.LocalDate;

/** Renders built-in kinds on a few orders. February 2026 has none. */
final class Orders {
    private Orders() {}

    static Outcome outcome(String kind, String members, RenderRequest.Builder request) {
        return RendererKit.of(BuiltInRenderers.all().stream()
                        .filter(renderer -> renderer.kind().equals(kind))
                        .findFirst()
                        .orElseThrow())
                .column("Day", ColumnType.DATE)
                .column("Shipped", ColumnType.DATE)
                .column("Customer", ColumnType.TEXT)
                .column(Column.of("Amount", ColumnType.NUMBER).withCurrency("EUR"))
                .column(Column.of("Cost", ColumnType.NUMBER).unfilterable())
                .column("Ratio:Gross", ColumnType.NUMBER)
                .row(day("2025-01-15"), day("2025-01-20"), "a/b c", 5, 1, 1)
                .row(day("2025-03-10"), day("2026-01-02"), "..", 8, 1, 1)
                .row(day("2026-01-05"), day("2026-01-06"), "a/b c", 10, 2, 1)
                .row(day("2026-01-25"), null, null, 30, 2, 1)
                .row(day("2026-03-02"), null, "a/b c", 20, 2, 1)
                .metric(Metric.builder("Revenue", RendererKit.QUERY, Aggregation.SUM)
                        .field("Amount")
                        .format(new MeasureFormat(0, true, null, null))
                        .build())
                .metric(Metric.aggregate("Shop.Customers", RendererKit.QUERY, AggregateFunction.COUNT_DISTINCT)
                        .field("Customer")
                        .build())
                .metric(Metric.formula("PerCustomer", RendererKit.QUERY, "[Revenue] / [Shop.Customers]")
                        .build())
                .render("{" + members.replace('\'', '"') + "}", request.build());
    }

    /** The snapshot as JSON, with single quotes. */
    static String json(String kind, String members, RenderRequest.Builder request) {
        Outcome outcome = outcome(kind, members, request);
        assertThat(outcome).isInstanceOf(Outcome.Snapshot.class);
        return ((Outcome.Snapshot) outcome).json().replace('"', '\'');
    }

    static String json(String kind, String members) {
        return json(kind, members, RenderRequest.builder());
    }

    private static LocalDate day(String text) {
        return LocalDate.parse(text);
    }
}
