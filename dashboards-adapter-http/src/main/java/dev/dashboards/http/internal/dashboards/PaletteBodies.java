package dev.dashboards.http.internal.dashboards;

import dev.dashboards.application.Catalog;
import dev.dashboards.application.KindEntry;
import dev.dashboards.application.Palette;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.RefreshHint;
import dev.dashboards.domain.query.ValueKind;
import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.text.WireNames;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What can be built with, as the API sends it. */
final class PaletteBodies {

    private record ChoiceBody(String value, String label) {}

    private record SettingBody(
            String member,
            String label,
            String type,
            boolean required,
            @Nullable Object defaultValue,
            List<ChoiceBody> choices,
            List<String> fieldTypes,
            List<ConfigSetting.When> when) {}

    private record KindBody(
            String widgetType,
            String label,
            @Nullable String description,
            int width,
            int height,
            int minWidth,
            int minHeight,
            @Nullable String appType,
            List<SettingBody> settings,
            boolean takesMeasures) {}

    private record MetricBody(
            String name,
            String queryName,
            @Nullable AggregateFunction aggregation,
            @Nullable String field,
            ValueKind valueKind,
            @Nullable String currency,
            boolean isHigherBetter,
            RefreshHint refreshHint) {}

    private record QueryBody(String name, @Nullable String timeColumn, List<FieldBody> columns) {}

    private record PaletteBody(List<?> kinds, List<?> queries, List<?> metrics) {}

    private PaletteBodies() {}

    static Object palette(Palette palette) {
        return new PaletteBody(kinds(palette.kinds()), queries(palette.queries()), metrics(palette.metrics()));
    }

    static List<?> kinds(List<KindEntry> kinds) {
        return kinds.stream()
                .map(kind -> new KindBody(
                        kind.kind(),
                        kind.label(),
                        kind.description(),
                        kind.size().width(),
                        kind.size().height(),
                        kind.minimum().width(),
                        kind.minimum().height(),
                        kind.appType(),
                        kind.settings().stream().map(PaletteBodies::setting).toList(),
                        kind.takesMeasures()))
                .toList();
    }

    static List<?> queries(List<Catalog.QueryEntry> queries) {
        return queries.stream()
                .map(query -> new QueryBody(query.name(), query.timeColumn(), FieldBody.of(query.columns())))
                .toList();
    }

    static List<?> metrics(List<Catalog.MetricEntry> metrics) {
        return metrics.stream()
                .map(metric -> new MetricBody(
                        metric.name(),
                        metric.queryName(),
                        metric.function(),
                        metric.field(),
                        metric.valueKind(),
                        metric.currency(),
                        metric.isHigherBetter(),
                        metric.refreshHint()))
                .toList();
    }

    private static SettingBody setting(KindEntry.LabelledSetting labelled) {
        ConfigSetting setting = labelled.setting();
        return new SettingBody(
                setting.member(),
                labelled.label(),
                WireNames.lowerFirst(WireNames.of(setting.type())),
                setting.isRequired(),
                setting.defaultValue(),
                IntStream.range(0, setting.choices().size())
                        .mapToObj(i -> new ChoiceBody(
                                setting.choices().get(i),
                                labelled.choiceLabels().get(i)))
                        .toList(),
                setting.fieldTypes().stream().map(ColumnType::wireName).toList(),
                setting.when());
    }
}
