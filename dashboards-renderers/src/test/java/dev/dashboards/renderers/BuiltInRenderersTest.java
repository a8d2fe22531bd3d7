package dev.dashboards.renderers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.application.testkit.RendererKit;
import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.GeoPoint;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.WidgetRenderer;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BuiltInRenderersTest {

    private static final Map<String, List<String>> CONFIGS = Map.of(
            "Kpi",
            List.of(
                    "{'metricName': 'Total', 'compare': true}",
                    "{'kind': 'query-aggregate', 'aggregation': 'Avg', 'field': 'Amount', 'isHigherBetter': false}"),
            "Chart",
            List.of(
                    "{'chartType': 'Line', 'groupBy': 'Day', 'timeBucket': 'Week', 'aggregation': 'Sum', 'field': 'Amount', 'seriesBy': 'Region', 'stacked': true}",
                    "{'groupBy': 'Region', 'limit': 1}"),
            "Table",
            List.of("{'visibleColumns': ['Region', 'Amount'], 'sort': ['-Day'], 'pageSize': 1}"),
            "Pivot",
            List.of("{'rowFields': ['Region'], 'aggregation': 'Max', 'valueField': 'Amount'}"),
            "Map",
            List.of(
                    "{'pointSource': {'kind': 'lat-lng', 'latitudeColumn': 'Amount', 'longitudeColumn': 'Amount'}, 'popupColumns': ['Day'], 'clusterThreshold': 5}",
                    "{'pointSource': {'kind': 'geography', 'geographyColumn': 'Place'}, 'defaultLayerKind': 'Topo'}"),
            "Markdown",
            List.of("{'content': '**a**'}"),
            "Control",
            List.of(
                    "{'field': 'Day'}",
                    "{'control': 'Range', 'field': 'Amount', 'default': '1,2'}",
                    "{'control': 'Grain'}"),
            "Text",
            List.of("{'content': 'a', 'style': 'Caption'}"),
            "Image",
            List.of("{'source': '/logo.svg', 'altLocalizationKey': 'Logo', 'fit': 'Cover'}"));

    static Stream<Arguments> everyKind() {
        return BuiltInRenderers.all().stream()
                .flatMap(renderer -> CONFIGS.get(renderer.kind()).stream()
                        .map(config -> Arguments.of(renderer.kind(), renderer, config)));
    }

    @ParameterizedTest(name = "{0} {2}")
    @MethodSource("everyKind")
    void passesTheKitThatPluginsGet(String kind, WidgetRenderer<?> renderer, String config) {
        RendererKit.of(renderer)
                .column("Day", ColumnType.DATE)
                .column("Region", ColumnType.TEXT)
                .column("Amount", ColumnType.NUMBER)
                .column("Place", ColumnType.GEOGRAPHY)
                .row(LocalDate.parse("2026-03-02"), "EU", 10.5, new GeoPoint(BigDecimal.ONE, BigDecimal.TEN))
                .row(LocalDate.parse("2026-03-20"), "US", 20, null)
                .metric(Metric.builder("Total", RendererKit.QUERY, Aggregation.SUM)
                        .field("Amount")
                        .build())
                .check(config.replace('\'', '"'));
    }

    @Test
    void everyKindAndChoiceHasATextInEnglishAndInGerman() {
        for (WidgetRenderer<?> renderer : BuiltInRenderers.all()) {
            Set<String> english = renderer.messages().get(Locale.ENGLISH).keySet();
            assertThat(renderer.messages().get(Locale.GERMAN).keySet())
                    .isEqualTo(english)
                    .contains("Kind:" + renderer.kind());
            for (ConfigSetting setting : renderer.describe().settings()) {
                assertThat(english)
                        .containsAnyOf(
                                "Setting:" + setting.member(), "Setting:" + renderer.kind() + "." + setting.member());
                setting.choices().forEach(choice -> assertThat(english).contains("Choice:" + choice));
            }
        }
    }
}
