package dev.dashboards.app.init;

import static dev.dashboards.app.init.WidgetProposal.inRows;
import static dev.dashboards.app.init.WidgetProposal.members;
import static java.util.Objects.requireNonNull;

import dev.dashboards.domain.query.ColumnType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The dashboard of one table of facts. */
final class DashboardProposal {
    private static final int SLICES = 5;
    private static final int LEADING_ROWS = 6;
    private static final int BARS = 8;
    private static final int FEW_VALUES = 40;
    private static final int MAX_BREAKDOWNS = 6;
    private static final int MAX_CONTROLS = 3;
    private static final int OVERVIEW_TABLES = 4;

    final QueryProposal query;
    private final Optional<DataSpan> span;
    private final List<MetricProposal> metrics;
    private final Optional<MetricProposal> byCurrency;

    DashboardProposal(QueryProposal query, Optional<DataSpan> span) {
        this.query = query;
        this.span = span;
        this.metrics = MetricProposal.of(query);
        this.byCurrency =
                query.currency.flatMap(any -> query.amount).map(amount -> MetricProposal.total(query, amount, true));
    }

    /** Tables with rows, money and a time come first, and then the larger. */
    static Comparator<DashboardProposal> byImportance() {
        return Comparator.comparing((DashboardProposal each) -> each.query.table.rows() == 0)
                .thenComparing(each -> each.query.time.isEmpty())
                .thenComparing(each -> each.query.amount.isEmpty())
                .thenComparingLong(each -> -each.query.table.rows());
    }

    void writeMetrics(Yaml yaml) {
        for (MetricProposal metric : metrics) {
            Map<String, Object> members = members("query", query.name);
            members.putAll(metric.members());
            yaml.line("  %s: %s", metric.name(), members);
        }
    }

    void writeTo(Yaml yaml, LocalDate today) {
        List<WidgetProposal> widgets = new ArrayList<>(inRows(controls(), 4));
        widgets.addAll(
                inRows(metrics.stream().map(metric -> kpi(metric, bucket())).toList(), 4));
        trend(bucket()).ifPresent(widgets::add);
        widgets.addAll(inRows(
                Stream.concat(amountByCurrency().stream(), breakdowns().stream().map(this::breakdown))
                        .toList(),
                3));
        map().ifPresent(widgets::add);
        if (!query.detailColumns().isEmpty()) {
            widgets.add(onQuery(
                    (query.time.isPresent() ? "Latest " : "All ") + query.table.pluralNoun(),
                    "Table",
                    6,
                    members(
                            "visibleColumns",
                            query.detailColumns(),
                            "sort",
                            query.time.map(time -> "-" + time.name()).stream().toList(),
                            "pageSize",
                            10)));
        }
        WidgetProposal.write(yaml, query.name, span.map(known -> known.period(today)), widgets);
    }

    /** The headline, the trend and the best breakdown of each of the first tables. */
    static void writeOverview(Yaml yaml, String name, List<DashboardProposal> ranked, LocalDate today) {
        List<DashboardProposal> main = ranked.stream().limit(OVERVIEW_TABLES).toList();
        Optional<DataSpan> span =
                main.stream().flatMap(each -> each.span.stream()).reduce(DataSpan::union);
        // One period must have rows of every table, or some would look empty.
        Optional<String> period = span.filter(all -> main.stream()
                        .flatMap(each -> each.span.stream())
                        .allMatch(own -> own.last().isAfter(all.last().minusMonths(10))))
                .map(all -> all.period(today));
        String bucket = span.map(DataSpan::bucket).orElse("Month");
        List<WidgetProposal> widgets = new ArrayList<>(inRows(
                main.stream()
                        .flatMap(each -> each.metrics.stream()
                                .limit(main.size() > 2 ? 1 : 2)
                                .map(metric -> each.named(each.kpi(metric, bucket))))
                        .toList(),
                4));
        for (DashboardProposal each : main) {
            widgets.addAll(inRows(
                    Stream.concat(
                                    each.trend(bucket).stream(),
                                    each.breakdowns().stream().limit(1).map(each::breakdown))
                            .map(each::named)
                            .toList(),
                    2));
        }
        WidgetProposal.write(yaml, name, period, widgets);
    }

    /** With the table in its title, unless that has it already. */
    private WidgetProposal named(WidgetProposal widget) {
        String table = Names.title(query.table.pluralNoun());
        return widget.title().startsWith(table)
                ? widget
                : widget.titled(table + ": " + widget.title().toLowerCase(Locale.ROOT));
    }

    private String bucket() {
        return span.map(DataSpan::bucket).orElse("Month");
    }

    private List<WidgetProposal> controls() {
        Stream<WidgetProposal> selects = breakdowns().stream()
                .limit(MAX_CONTROLS)
                .map(field ->
                        onQuery(field.title(), "Control", 1, members("control", "MultiSelect", "field", field.name())));
        return Stream.concat(
                        selects,
                        query
                                .time
                                .map(any -> new WidgetProposal(
                                        "Show by", "Control", 12, 1, Map.of(), members("control", "Grain")))
                                .stream())
                .toList();
    }

    private WidgetProposal kpi(MetricProposal metric, String bucket) {
        return new WidgetProposal(
                metric.title(),
                "Kpi",
                12,
                query.time.isPresent() ? 2 : 1,
                Map.of("metric", metric.name()),
                query.time.isPresent() ? members("compare", true, "sparkline", bucket) : Map.of());
    }

    private Optional<WidgetProposal> trend(String bucket) {
        return query.time.map(time -> onQuery(
                headline().title() + " over time",
                "Chart",
                4,
                members("chartType", "Bar", "groupBy", time.name() + ":" + bucket, "measures", measure(headline()))));
    }

    private Optional<WidgetProposal> amountByCurrency() {
        return byCurrency.map(total -> {
            Map<String, Object> measure = members("name", "Figure", "label", total.title());
            measure.putAll(total.members());
            return onQuery(
                    total.title() + " by currency",
                    "Table",
                    4,
                    members("groupBy", List.of(query.currency.orElseThrow().name()), "measures", List.of(measure)));
        });
    }

    /** Those with few values say most at a glance. Two with many show who or what leads. */
    private List<QueryProposal.Field> breakdowns() {
        Map<Boolean, List<QueryProposal.Field>> hasFew = query.dimensions.stream()
                .filter(field -> field.source().sample().distinct() != 1 && !query.currency.equals(Optional.of(field)))
                .sorted(Comparator.comparing(field -> field.type() == ColumnType.BOOLEAN))
                .collect(Collectors.partitioningBy(
                        field -> field.source().sample().distinct() <= FEW_VALUES));
        List<QueryProposal.Field> many =
                requireNonNull(hasFew.get(false)).stream().limit(2).toList();
        return Stream.concat(
                        requireNonNull(hasFew.get(true)).stream().limit(MAX_BREAKDOWNS - many.size()), many.stream())
                .toList();
    }

    private WidgetProposal breakdown(QueryProposal.Field field) {
        int values = field.source().sample().distinct();
        String title = headline().title() + " by " + Names.lowerWords(field.title());
        if (values > FEW_VALUES) {
            // In a chart, the bar of all others would dwarf those that lead.
            return onQuery(
                    title,
                    "Table",
                    4,
                    members(
                            "groupBy",
                            List.of(field.name()),
                            "measures",
                            measure(headline()),
                            "sort",
                            List.of("-Figure"),
                            "pageSize",
                            LEADING_ROWS));
        }
        Map<String, Object> config = members(
                "chartType",
                values > 0 && values <= SLICES ? "Donut" : "HorizontalBar",
                "groupBy",
                field.name(),
                "measures",
                measure(headline()),
                "sort",
                "-Figure",
                "limit",
                BARS);
        return onQuery(title, "Chart", 4, config);
    }

    private Optional<WidgetProposal> map() {
        Function<Table.Column, Optional<String>> name =
                column -> query.own(column).map(QueryProposal.Field::name);
        return query.roles
                .first(ColumnType.GEOGRAPHY, ".*")
                .flatMap(name)
                .map(place -> members("kind", "geography", "geographyColumn", place))
                .or(() -> query.roles
                        .first(ColumnType.NUMBER, "lat(itude)?")
                        .flatMap(name)
                        .flatMap(latitude -> query.roles
                                .first(ColumnType.NUMBER, "lon(gitude)?|lng")
                                .flatMap(name)
                                .map(longitude -> members("latitudeColumn", latitude, "longitudeColumn", longitude))))
                .map(points -> onQuery(
                        "Map",
                        "Map",
                        5,
                        members(
                                "pointSource",
                                points,
                                "popupColumns",
                                query.detailColumns().stream().limit(3).toList())));
    }

    private MetricProposal headline() {
        return metrics.get(0);
    }

    private static List<Object> measure(MetricProposal metric) {
        return List.of(members("name", "Figure", "label", metric.title(), "metric", metric.name()));
    }

    private WidgetProposal onQuery(String title, String kind, int height, Map<String, Object> config) {
        return new WidgetProposal(title.strip(), kind, 12, height, Map.of("query", query.name), config);
    }
}
