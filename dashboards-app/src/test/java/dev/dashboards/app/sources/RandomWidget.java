package dev.dashboards.app.sources;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.dashboards.application.testkit.RendererKit;
import dev.dashboards.domain.dashboard.WidgetSpec;
import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.Arithmetic;
import dev.dashboards.domain.data.BinKey;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.Constant;
import dev.dashboards.domain.data.DatePartKey;
import dev.dashboards.domain.data.Dimension;
import dev.dashboards.domain.data.GroupFilter;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.data.GroupOrder;
import dev.dashboards.domain.data.MeasureExpression;
import dev.dashboards.domain.query.AggregateFunction;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.render.Show;
import dev.dashboards.domain.testkit.RandomRequests;
import dev.dashboards.domain.text.WireNames;
import dev.dashboards.domain.time.TimeBucket;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A random widget with measures: its config, and the parts that the config was written from. */
record RandomWidget(
        String kind,
        Map<String, Object> config,
        List<Dimension> keys,
        List<MeasureExpression> measures,
        List<Show> shows,
        List<GroupFilter> having,
        List<GroupOrder> order,
        List<Condition> ownFilters) {
    static final int WINDOW = 3;

    static RandomWidget of(RandomRequests random) {
        String kind = random.oneOf(List.of("Kpi", "Chart", "Chart", "Pivot", "Table"));
        List<Dimension> keys = switch (kind) {
            case "Kpi" -> List.of();
            case "Pivot" -> random.some(2, 3, random::key);
            default -> random.some(1, 2, random::key);
        };
        // Most widgets can be merged, so that they meet in shared scans.
        List<AggregateFunction> functions = AggregateFunction.selectable().stream()
                .filter(function -> function.isMergeable() || random.onceIn(3))
                .toList();
        List<MeasureExpression> measures = random.some(1, 3, () -> random.measure(functions));
        boolean isHourly =
                keys.stream().anyMatch(key -> key instanceof GroupKey time && time.bucket() == TimeBucket.HOUR);
        List<Show> shows = measures.stream()
                .map(any -> random.oneOf(List.of(Show.values())))
                .map(show -> random.onceIn(2) || (show.isSequential() && (isHourly || !kind.equals("Chart")))
                        ? Show.VALUE
                        : show)
                .toList();
        boolean ranks = kind.equals("Chart") || kind.equals("Table");
        int last = measures.size() - 1;
        var widget = new RandomWidget(
                kind,
                new LinkedHashMap<>(),
                keys,
                measures,
                shows,
                ranks && random.onceIn(4) ? List.of(random.having(measures.get(last))) : List.of(),
                ranks && random.onceIn(3)
                        ? List.of(new GroupOrder.ByMeasure(measures.get(last), random.onceIn(2)))
                        : List.of(),
                random.onceIn(3) ? random.conditions(1) : List.of());
        widget.writeConfig(random);
        return widget;
    }

    WidgetSpec spec() {
        try {
            return WidgetSpec.builder(kind, "Test")
                    .query(RendererKit.QUERY)
                    .configJson(new JsonMapper().writeValueAsString(config))
                    .build();
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    int number(String member, int otherwise) {
        return (int) config.getOrDefault(member, otherwise);
    }

    static Filter filterOf(Condition condition) {
        String key = condition.field().name() + "." + condition.operator().wireName();
        List<String> values = condition.values().stream().map(Object::toString).toList();
        return values.size() > 1 ? Filter.of(key, values) : Filter.of(key, values.isEmpty() ? "true" : values.get(0));
    }

    private void writeConfig(RandomRequests random) {
        List<Map<String, Object>> listed = new ArrayList<>();
        for (int i = 0; i < measures.size(); i++) {
            Map<String, Object> measure = write("M" + i, measures.get(i), listed);
            measure.put("show", WireNames.of(shows.get(i)));
            measure.put("window", WINDOW);
        }
        config.put("measures", listed);
        config.put("filters", write(ownFilters));
        String last = "M" + (measures.size() - 1);
        having.forEach(filter -> config.put(
                "having",
                Map.of(
                        last + "." + filter.test().operator().wireName(),
                        filter.test().values().get(0))));
        order.forEach(key -> config.put("sort", (key.descending() ? "-" : "") + last));
        if (random.onceIn(4)) {
            config.putAll(Map.of("period", "2026-04-01..2026-10-31", "timeField", "Day"));
        }
        List<String> names = keys.stream().map(RandomWidget::write).toList();
        switch (kind) {
            case "Kpi" -> config.put("compare", "PreviousYear");
            case "Pivot" ->
                config.putAll(Map.of(
                        "rowFields",
                        names.subList(0, names.size() - 1),
                        "columnFields",
                        names.subList(names.size() - 1, names.size()),
                        "totals",
                        true));
            case "Table" -> config.putAll(Map.of("groupBy", names, "totals", true, "pageSize", 7));
            default -> {
                config.put("groupBy", names.get(0));
                names.stream()
                        .skip(1)
                        .forEach(name ->
                                config.putAll(Map.of("seriesBy", name, "seriesLimit", random.oneOf(List.of(2, 9)))));
                if (random.onceIn(3)) {
                    config.put("limit", 3);
                }
            }
        }
    }

    private static Map<String, Object> write(String name, MeasureExpression measure, List<Map<String, Object>> listed) {
        Map<String, Object> members = new LinkedHashMap<>(Map.of("name", name));
        listed.add(members);
        if (measure instanceof AggregateCall call) {
            members.put("aggregation", WireNames.of(call.function()));
            members.put("field", call.field() == null ? null : call.field().name());
            members.put("percentile", call.fraction());
            members.put("where", write(call.conditions()));
        } else if (measure instanceof Arithmetic formula) {
            write(name + "L", formula.left(), listed).put("hidden", true);
            write(name + "R", formula.right(), listed).put("hidden", true);
            members.put(
                    "formula",
                    "[" + name + "L] "
                            + switch (formula.operation()) {
                                case ADD -> "+";
                                case SUBTRACT -> "-";
                                case MULTIPLY -> "*";
                                case DIVIDE -> "/";
                            }
                            + " [" + name + "R]");
        } else {
            members.put("formula", ((Constant) measure).value().toString());
        }
        return members;
    }

    /** Names ignore case, which lets two filters have one key. */
    private static Map<String, Object> write(Collection<Condition> conditions) {
        Map<String, Object> json = new LinkedHashMap<>();
        conditions.forEach(condition -> Filter.toJson(List.of(filterOf(condition)))
                .forEach((key, value) -> json.put(json.containsKey(key) ? key.toUpperCase(Locale.ROOT) : key, value)));
        return json;
    }

    private static String write(Dimension key) {
        String name = key.field().name();
        if (key instanceof GroupKey plain) {
            return plain.bucket() == null ? name : name + ":" + WireNames.of(plain.bucket());
        }
        return name + ":" + (key instanceof DatePartKey part ? WireNames.of(part.part()) : ((BinKey) key).width());
    }
}
