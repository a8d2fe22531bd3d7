package dev.dashboards.renderers;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.domain.data.AggregateCall;
import dev.dashboards.domain.data.AggregateRequest;
import dev.dashboards.domain.data.AggregateResult;
import dev.dashboards.domain.data.Condition;
import dev.dashboards.domain.data.GroupKey;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Operator;
import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.ControlInput;
import dev.dashboards.domain.render.KindDescription;
import dev.dashboards.domain.render.Rendering;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetContext;
import dev.dashboards.domain.render.WidgetQuery;
import dev.dashboards.domain.text.WireNames;
import dev.dashboards.domain.time.TimeBucket;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A control that filters the whole dashboard or sets its time bucket. The page applies it; the server only describes
 * it.
 */
final class ControlRenderer implements BuiltIn<ControlConfig> {
    /** How many values a list holds beside null. A search finds the others. */
    private static final int MAX_VALUES = 200;

    /** The field, its label and its type are null for a Grain, whose values are the time buckets. */
    record Snapshot(
            ControlType control,
            @Nullable String field,
            @Nullable String label,
            @Nullable String fieldType,
            List<String> defaultValues,
            List<@Nullable Object> values,
            boolean truncated) {}

    @Override
    public String kind() {
        return "Control";
    }

    @Override
    public KindDescription describe() {
        String[] withField = Arrays.stream(ControlType.values())
                .filter(control -> control != ControlType.GRAIN)
                .map(WireNames::of)
                .toArray(String[]::new);
        return KindDescription.of(
                3,
                1,
                ConfigSetting.choice("control", ControlType.SELECT),
                ConfigSetting.query().when("control", withField),
                ConfigSetting.field("field").required().when("control", withField),
                ConfigSetting.text("default"));
    }

    @Override
    public ControlConfig configure(WidgetConfig config) {
        return ControlConfig.read(config);
    }

    @Override
    public boolean isControl() {
        return true;
    }

    @Override
    public Optional<ControlInput> controlInput(ControlConfig config) {
        return Optional.of(
                config.field() == null
                        ? new ControlInput.Grain()
                        : new ControlInput.Filters(
                                config.field().name(), config.control().operators()));
    }

    @Override
    public Rendering render(ControlConfig config, WidgetContext widget) {
        if (config.field() == null) {
            return Rendering.of(new Snapshot(
                    config.control(),
                    null,
                    null,
                    null,
                    config.defaultValues(),
                    Arrays.<@Nullable Object>asList((Object[]) TimeBucket.values()),
                    false));
        }
        WidgetQuery query = widget.query();
        Field field = config.fieldIn(query);
        String label = field.label(widget::message);
        BiFunction<List<@Nullable Object>, Boolean, Snapshot> snapshot = (values, truncated) -> new Snapshot(
                config.control(),
                field.name(),
                label,
                field.type().wireName(),
                config.defaultValues(),
                values,
                truncated);
        if (!config.control().listsValues()) {
            return Rendering.of(snapshot.apply(List.of(), false));
        }
        if (!widget.search().isEmpty()) {
            return Rendering.of(
                    valuesOf(field, query.where(matching(field, widget.search()))),
                    found -> snapshot.apply(keysOf(found, widget), isCut(found)));
        }
        // Null comes last and no search finds it, so a list that is cut would lose it.
        AggregateRequest nulls = query.where(Condition.of(field, Operator.IS_NULL))
                .aggregate()
                .measure(AggregateCall.COUNT)
                .build();
        return Rendering.of(valuesOf(field, query), nulls, (found, counted) -> {
            List<@Nullable Object> values = keysOf(found, widget);
            if (requireNonNullElse(counted.values().get(0), BigDecimal.ZERO).signum() > 0) {
                values.add(null);
            }
            return snapshot.apply(values, isCut(found));
        });
    }

    /** A plain count by the field, which any scan with that key can answer. One more group leaves room for null. */
    private static AggregateRequest valuesOf(Field field, WidgetQuery query) {
        return query.aggregate()
                .key(GroupKey.of(field))
                .measure(AggregateCall.COUNT)
                .limit(MAX_VALUES + 1)
                .build();
    }

    private static Condition matching(Field field, String text) {
        return Condition.of(
                new Field(field.name(), ColumnType.TEXT, null),
                field.type() == ColumnType.TEXT ? Operator.CONTAINS : Operator.STARTS_WITH,
                text);
    }

    private static List<@Nullable Object> keysOf(AggregateResult found, WidgetContext widget) {
        List<@Nullable Object> keys = new ArrayList<>();
        withoutNull(found).limit(MAX_VALUES).forEach(key -> keys.add(Keys.raw(key, widget.timeZone())));
        return keys;
    }

    private static boolean isCut(AggregateResult found) {
        return found.truncated() || withoutNull(found).count() > MAX_VALUES;
    }

    private static Stream<Object> withoutNull(AggregateResult found) {
        return found.groups().stream()
                .flatMap(group -> Stream.ofNullable(group.keys().get(0)));
    }
}
