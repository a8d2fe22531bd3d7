package dev.dashboards.domain.render;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.query.Filter;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The figures that a widget's config asks for: its {@code measures} and {@code having}. Without {@code measures}, its
 * {@code aggregation} and {@code field}, or else the widget's metric, are a list of one.
 *
 * <pre>{@code
 * WidgetMeasures measures = widget.measures(MeasuresConfig.read(config));
 * var request = measures.aggregate(List.of(measures.query().key(groupBy))).build();
 * }</pre>
 *
 * @param prefersMetric whether the config names no figure, so that the widget's metric, if it has one, replaces the
 *     count of rows
 * @param queryName the query to read in place of the widget's; null for that one
 */
@Beta
public record MeasuresConfig(
        List<MeasureSpec> measures,
        List<Filter> having,
        boolean prefersMetric,
        @Nullable String queryName) {
    /** The most measures that a widget may have. */
    public static final int MAX_MEASURES = 20;

    /** The members that {@link #read} may ask for, with those of each measure. */
    public static final Set<String> MEMBERS = Stream.concat(
                    Stream.of("aggregation", "field", "percentile", "having"),
                    Stream.of(
                                    "name",
                                    "label",
                                    "aggregation",
                                    "field",
                                    "percentile",
                                    "metric",
                                    "formula",
                                    "where",
                                    "show",
                                    "window",
                                    "hidden",
                                    "format.valueKind",
                                    "format.decimals",
                                    "format.compact",
                                    "format.prefix",
                                    "format.suffix")
                            .map(member -> "measures." + member))
            .collect(Collectors.toUnmodifiableSet());

    /** Reads a config. A fault in it makes the widget's config invalid, and names its member. */
    public static MeasuresConfig read(WidgetConfig config) {
        return read(config, "aggregation", "field");
    }

    /** Like {@link #read(WidgetConfig)}, for a kind whose single function and field have other names. */
    public static MeasuresConfig read(WidgetConfig config, String functionMember, String fieldMember) {
        List<WidgetConfig> listed = config.objects("measures");
        List<Filter> having = config.filters("having");
        if (listed.isEmpty()) {
            MeasureSpec.OfColumn column = MeasureSpec.OfColumn.read(config, functionMember, fieldMember);
            return new MeasuresConfig(
                    List.of(MeasureSpec.of(column.defaultName(), column)),
                    having,
                    !config.has(functionMember) && !config.has(fieldMember),
                    null);
        }
        if (listed.size() > MAX_MEASURES) {
            throw config.invalid("measures", "must hold at most " + MAX_MEASURES + " measures");
        }
        List<MeasureSpec> measures = listed.stream().map(MeasureSpec::read).toList();
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (MeasureSpec measure : measures) {
            if (!names.add(measure.name())) {
                throw measure.config().invalid("name", "'" + measure.name() + "' is used twice; names ignore case");
            }
        }
        if (measures.stream().allMatch(MeasureSpec::hidden)) {
            throw config.invalid("measures", "must hold a measure that is not hidden");
        }
        return new MeasuresConfig(measures, having, false, null);
    }
}
