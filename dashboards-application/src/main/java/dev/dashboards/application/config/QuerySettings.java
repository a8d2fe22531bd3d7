package dev.dashboards.application.config;

import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.CopySettings;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.query.MeasureFormat;
import dev.dashboards.domain.query.Metric;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.query.QueryBuilder;
import dev.dashboards.domain.query.RefreshHint;
import dev.dashboards.domain.query.ValueKind;
import dev.dashboards.domain.text.WireNames;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/** Reads one entry of {@code queries} or {@code metrics}. The result is empty if it cannot be built. */
final class QuerySettings {

    private QuerySettings() {}

    static Optional<Query> query(String name, Setting setting) {
        Section keys = setting.section(
                "source",
                "table",
                "sql",
                "tenantColumn",
                "sharedAcrossTenants",
                "timeColumn",
                "idColumn",
                "detailColumns",
                "rowFilters",
                "requiredPermission",
                "copy",
                "columns");
        QueryBuilder query = Query.builder(name);
        keys.get("source").text().ifPresent(query::source);
        keys.get("table").text().ifPresent(query::table);
        keys.get("sql").text().ifPresent(query::sql);
        keys.get("tenantColumn").text().ifPresent(query::tenantColumn);
        keys.get("sharedAcrossTenants")
                .flag()
                .filter(shared -> shared)
                .ifPresent(shared -> query.sharedAcrossTenants());
        keys.get("timeColumn").text().ifPresent(query::timeColumn);
        keys.get("idColumn").text().ifPresent(query::idColumn);
        query.detailColumns(keys.get("detailColumns").texts());
        keys.get("requiredPermission").text().ifPresent(query::requiredPermission);
        keys.get("rowFilters")
                .entries()
                .forEach((column, attribute) ->
                        query.rowFilter(column, attribute.text().orElse("")));

        copy(keys.get("copy")).ifPresent(query::copy);
        String timeColumn = keys.get("timeColumn").text().orElse("");
        keys.get("columns").entries().forEach((columnName, column) -> {
            // A stand-in for a faulty type keeps the column declared, so that one mistake is one fault.
            ColumnType standIn = columnName.equalsIgnoreCase(timeColumn) ? ColumnType.DATE : ColumnType.NUMBER;
            column(columnName, column, standIn).ifPresent(query::column);
        });
        return setting.attempt(query::build);
    }

    static Optional<Metric> metric(String name, Setting setting) {
        Section keys = setting.section(
                "query",
                "aggregation",
                "field",
                "percentile",
                "formula",
                "format",
                "filters",
                "valueKind",
                "refreshHint",
                "isHigherBetter",
                "requiredPermission");
        String query = keys.get("query").required().text().orElse("");
        Setting aggregation = keys.get("aggregation");
        Optional<String> formula = keys.get("formula").text();
        aggregation.require(formula.isEmpty() || !aggregation.isPresent(), "cannot stand beside formula");
        Metric.Builder metric = formula.map(text -> Metric.formula(name, query, text))
                .orElseGet(() -> Metric.aggregate(
                        name,
                        query,
                        aggregation
                                .required()
                                .parsed(AggregateFunction::parse, AggregateFunction.mustBeOneOf())
                                .orElse(AggregateFunction.COUNT)));
        keys.get("percentile")
                .parsed(
                        text -> Optional.of(text)
                                .filter(number -> number.matches("\\d*\\.?\\d+"))
                                .map(BigDecimal::new),
                        "must be a number from 0 to 1")
                .ifPresent(metric::percentile);
        format(keys.get("format"), metric);
        keys.get("field").text().ifPresent(metric::field);
        keys.get("valueKind").choice(ValueKind.class).ifPresent(metric::valueKind);
        keys.get("refreshHint").choice(RefreshHint.class).ifPresent(metric::refreshHint);
        keys.get("isHigherBetter").flag().ifPresent(metric::higherBetter);
        keys.get("requiredPermission").text().ifPresent(metric::requiredPermission);
        keys.get("filters").entries().forEach((key, value) -> {
            if (value.isList()) {
                metric.filter(Filter.of(key, value.texts()));
            } else {
                value.required().text().ifPresent(text -> metric.filter(Filter.of(key, text)));
            }
        });
        return setting.attempt(metric::build);
    }

    private static Optional<CopySettings> copy(Setting setting) {
        if (!setting.isPresent()) {
            return Optional.empty();
        }
        Section keys = setting.section("refresh", "updatedColumn", "fullRefresh");
        Optional<String> updatedColumn = keys.get("updatedColumn").text();
        Optional<Duration> full = keys.get("fullRefresh").parsed(DurationText::parse, DurationText.NOT_A_DURATION);
        return keys.get("refresh")
                .required()
                .parsed(DurationText::parse, DurationText.NOT_A_DURATION)
                .map(CopySettings::every)
                .flatMap(every -> setting.attempt(() -> new CopySettings(
                        every.refresh(), updatedColumn.orElse(null), full.orElse(every.fullRefresh()))));
    }

    private static void format(Setting setting, Metric.Builder metric) {
        Section keys = setting.section("valueKind", "decimals", "compact", "prefix", "suffix");
        keys.get("valueKind").choice(ValueKind.class).ifPresent(metric::valueKind);
        setting.attempt(() -> new MeasureFormat(
                        keys.get("decimals").integer(0).orElse(null),
                        keys.get("compact").flag().orElse(null),
                        keys.get("prefix").text().orElse(null),
                        keys.get("suffix").text().orElse(null)))
                .ifPresent(metric::format);
    }

    private static Optional<Column> column(String name, Setting setting, ColumnType standIn) {
        Section keys = setting.section("sql", "type", "currency", "filterable");
        String types = WireNames.mustBeOneOf(ColumnType.class).toLowerCase(Locale.ROOT);
        ColumnType type = keys.get("type")
                .required()
                .parsed(text -> WireNames.parse(ColumnType.class, text), types)
                .orElse(standIn);
        return setting.attempt(() -> new Column(
                        name,
                        keys.get("sql").text().orElse(name),
                        type,
                        keys.get("currency").text().orElse(null),
                        keys.get("filterable").flag().orElse(true)))
                .or(() -> setting.attempt(() -> Column.of(name, name, type)));
    }
}
