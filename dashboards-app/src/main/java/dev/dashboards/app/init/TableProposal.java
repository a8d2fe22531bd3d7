package dev.dashboards.app.init;

import dev.dashboards.domain.query.ColumnType;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One table's part of each section. Its query and its dashboard have the same name. */
record TableProposal(String name, Table table, Roles roles) {
    private static final int TABLE_COLUMNS = 8;
    private static final int BARS = 10;
    private static final int SLICES = 5;

    void writeQuery(Yaml yaml, String source) {
        yaml.line("  %s:", name).line("    source: %s", source).line("    table: %s", table.sql());
        roles.tenant.ifPresentOrElse(
                column -> yaml.comment(
                                "    ",
                                "Proposed for its name: each tenant sees only the rows in which this column equals the tenant's name.")
                        .line("    tenantColumn: %s", column.sql()),
                () -> yaml.comment(
                                "    ",
                                "SHARED: no column looks like a tenant's, so every tenant sees every row of this table.")
                        .comment("    ", "If that is wrong, replace the next line with tenantColumn: <column>.")
                        .line("    sharedAcrossTenants: true"));
        roles.time().ifPresent(time -> yaml.line("    timeColumn: %s", time.name()));
        roles.id().ifPresent(id -> yaml.line("    idColumn: %s", id.name()));
        yaml.line("    columns:");
        roles.declared.forEach(each -> yaml.line(
                "      %s: { sql: %s, type: %s }",
                each.name(), each.column().sql(), each.type().wireName()));
        roles.leftOut.forEach((column, why) -> yaml.comment("      ", column.name() + " is left out: " + why + "."));
    }

    void writeMetrics(Yaml yaml) {
        yaml.line("  %s: { query: %s, aggregation: Count }", name + ".Count", name);
        roles.measures()
                .forEach(measure -> yaml.line(
                        "  %s: { query: %s, aggregation: %s, field: %s }",
                        metricOf(measure), name, measure.addsUp() ? "Sum" : "Avg", measure.name()));
    }

    void writeDashboard(Yaml yaml) {
        yaml.line("  %s:", name).line("    version: 1.0.0").line("    widgets:");
        List<Roles.Declared> measures = roles.measures();
        int width = 12 / (1 + measures.size());
        String kpi =
                "      - { slug: %s, title: %s, type: Kpi, width: %s, height: 1, metric: %s, config: { compare: true } }";
        yaml.line(kpi, "Count", Names.title(table.name()), width, name + ".Count");
        measures.forEach(measure -> yaml.line(
                kpi,
                "Of" + measure.name(),
                measure.title() + (measure.addsUp() ? ", total" : ", average"),
                width,
                metricOf(measure)));

        roles.time()
                .ifPresent(time -> widget(yaml, "Over" + time.name(), by(time), "Chart", 12)
                        .line(
                                "        config: { chartType: Bar, groupBy: %s, timeBucket: %s, " + figure() + " }",
                                withField(time.name(), bucketFor(time.column().sample()))));
        List<Roles.Declared> categories = roles.categories();
        for (Roles.Declared category : categories) {
            widget(
                            yaml,
                            "By" + category.name(),
                            by(category),
                            "Chart",
                            categories.size() == 4 ? 6 : 12 / categories.size())
                    .line(
                            "        config: { chartType: %s, groupBy: %s, limit: %s, " + figure() + " }",
                            withField(
                                    category.column().sample().distinct() <= SLICES ? "Donut" : "HorizontalBar",
                                    category.name(),
                                    BARS));
        }
        writeMap(yaml);
        if (!shown().isEmpty()) {
            widget(yaml, "Rows", "Rows", "Table", 12)
                    .line(
                            "        config: { visibleColumns: [%s], sort: [%s] }",
                            shown(),
                            roles.time().map(time -> "-" + time.name()).stream().toList());
        }
    }

    private void writeMap(Yaml yaml) {
        List<String> popup = shown().stream().limit(3).toList();
        roles.first(ColumnType.GEOGRAPHY, ".*")
                .ifPresentOrElse(
                        place -> widget(yaml, "Map", "Map", "Map", 12)
                                .line(
                                        "        config: { pointSource: { kind: geography, geographyColumn: %s }, popupColumns: [%s] }",
                                        place.name(), popup),
                        () -> roles.first(ColumnType.NUMBER, "lat(itude)?")
                                .ifPresent(latitude -> roles.first(ColumnType.NUMBER, "lon(gitude)?|lng")
                                        .ifPresent(longitude -> widget(yaml, "Map", "Map", "Map", 12)
                                                .line(
                                                        "        config: { pointSource: { latitudeColumn: %s, longitudeColumn: %s }, popupColumns: [%s] }",
                                                        latitude.name(), longitude.name(), popup))));
    }

    private Yaml widget(Yaml yaml, String slug, String title, String kind, int width) {
        return yaml.line("      - slug: %s", slug)
                .line("        title: %s", title)
                .line("        type: %s", kind)
                .line("        width: %s", width)
                .line("        height: %s", kind.equals("Chart") ? 3 : 5)
                .line("        query: %s", name);
    }

    private List<String> shown() {
        return roles.declared.stream()
                .filter(each -> each.type() != ColumnType.GEOGRAPHY)
                .limit(TABLE_COLUMNS)
                .map(Roles.Declared::name)
                .toList();
    }

    /** What charts add up; without one they count. */
    private Optional<Roles.Declared> sum() {
        return roles.measures().stream().filter(Roles.Declared::addsUp).findFirst();
    }

    private String figure() {
        return sum().isPresent() ? "aggregation: Sum, field: %s" : "aggregation: Count";
    }

    private Object[] withField(Object... values) {
        return Stream.concat(Arrays.stream(values), sum().map(Roles.Declared::name).stream())
                .toArray();
    }

    private String by(Roles.Declared key) {
        return sum().map(Roles.Declared::title).orElse(Names.title(table.name())) + " by "
                + Names.words(key.column().name());
    }

    private String metricOf(Roles.Declared measure) {
        return name + (measure.addsUp() ? ".Total" : ".Average") + measure.name();
    }

    /** A sample of a table's first rows can span far less than the table, so only a whole one can choose days. */
    private static String bucketFor(Table.Sample sample) {
        String day = "\\d{4}-\\d\\d-\\d\\d.*";
        if (sample.first() == null
                || sample.last() == null
                || !sample.first().matches(day)
                || !sample.last().matches(day)) {
            return "Month";
        }
        long days = ChronoUnit.DAYS.between(
                LocalDate.parse(sample.first().substring(0, 10)),
                LocalDate.parse(sample.last().substring(0, 10)));
        return days > 10 * 365 ? "Year" : days > 92 || sample.count() >= Tables.SAMPLED_ROWS ? "Month" : "Day";
    }
}
