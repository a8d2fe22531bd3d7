package dev.dashboards.renderers;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Field;
import dev.dashboards.domain.query.Filter;
import dev.dashboards.domain.render.FieldRef;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetException;
import dev.dashboards.domain.render.WidgetQuery;
import dev.dashboards.domain.text.WireNames;
import dev.dashboards.domain.time.TimeBucket;
import dev.dashboards.domain.time.Times;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A control's config.
 *
 * @param field null for a Grain
 * @param defaultValues none if it has no default; for a Range its two ends, of which an open one is empty text
 */
record ControlConfig(ControlType control, @Nullable FieldRef field, List<String> defaultValues) {
    private static final String DEFAULT = "default";

    static ControlConfig read(WidgetConfig config) {
        ControlType control = config.choice("control", ControlType.class).orElse(ControlType.SELECT);
        return new ControlConfig(
                control,
                control == ControlType.GRAIN ? null : config.field("field").orElseThrow(config.missing("field")),
                config.has(DEFAULT) ? defaultOf(control, config) : List.of());
    }

    /**
     * Looks the field up. A default that is no value of it would spoil every widget on the page, so it is refused here.
     */
    Field fieldIn(WidgetQuery query) {
        FieldRef ref = requireNonNull(field);
        Field found = query.filterableField(ref);
        if (!control.fits(found.type())) {
            throw ref.invalid("is a " + found.type().wireName() + " column, and a " + WireNames.of(control)
                    + " needs one of type "
                    + Arrays.stream(ColumnType.values())
                            .filter(control::fits)
                            .map(ColumnType::wireName)
                            .collect(joining(" or ")));
        }
        for (String value : defaultValues) {
            if (!(control == ControlType.RANGE && value.isEmpty()) && !isValueOf(found.type(), value)) {
                throw WidgetException.invalidConfig(
                        DEFAULT, "must be a value of the " + found.type().wireName() + " column " + found.name());
            }
        }
        return found;
    }

    private static List<String> defaultOf(ControlType control, WidgetConfig config) {
        return switch (control) {
            case SELECT, SEARCH ->
                config.text(DEFAULT).filter(text -> !text.isEmpty()).stream().toList();
            case MULTI_SELECT -> listOf(config);
            case RANGE -> endsOf(config);
            case TOGGLE ->
                config.text(DEFAULT).filter(text -> !text.isEmpty() && !text.equalsIgnoreCase("false")).stream()
                        .toList();
            case GRAIN ->
                listOf(config).isEmpty()
                        ? List.of()
                        : config.choice(DEFAULT, TimeBucket.class).map(WireNames::of).stream()
                                .toList();
        };
    }

    /** A list, or a text with commas, which is what the editor's form writes. */
    private static List<String> listOf(WidgetConfig config) {
        if (config.isList(DEFAULT)) {
            return config.texts(DEFAULT);
        }
        String text = config.text(DEFAULT).orElse("");
        return text.isBlank()
                ? List.of()
                : Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    }

    private static List<String> endsOf(WidgetConfig config) {
        List<String> ends = config.isObject(DEFAULT)
                ? config.object(DEFAULT)
                        .map(range -> List.of(
                                range.text("gte").orElse(""), range.text("lte").orElse("")))
                        .orElseThrow()
                : listOf(config);
        if (!ends.isEmpty() && (ends.size() != 2 || ends.stream().allMatch(String::isEmpty))) {
            throw config.invalid(
                    DEFAULT, "must be the two ends of a range, as in 10,20, or an object with gte and lte");
        }
        return ends;
    }

    private static boolean isValueOf(ColumnType type, String text) {
        return text.length() <= Filter.MAX_VALUE_LENGTH
                && switch (type) {
                    case TEXT -> Faults.isStorable(text);
                    case NUMBER -> text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
                    case BOOLEAN -> text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
                    case UUID -> text.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
                    case DATE ->
                        !text.contains("T")
                                && Times.instant(text, ZoneOffset.UTC).isPresent();
                    case TIMESTAMP -> Times.instant(text, ZoneOffset.UTC).isPresent();
                    case GEOGRAPHY -> false;
                };
    }
}
