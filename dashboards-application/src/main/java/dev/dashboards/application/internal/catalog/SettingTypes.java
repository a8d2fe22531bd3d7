package dev.dashboards.application.internal.catalog;

import static java.util.stream.Collectors.joining;

import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.query.Query;
import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.FieldRef;
import dev.dashboards.domain.render.KindDescription;
import dev.dashboards.domain.render.WidgetConfig;
import dev.dashboards.domain.render.WidgetException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Holds a config to the column types that its kind's settings describe, so that a renderer need not check them. */
public final class SettingTypes {
    private final WidgetConfig config;
    private final Query query;

    /** The value of each setting that is shown; for a field, its column's type. */
    private final Map<String, List<String>> shown = new HashMap<>();

    private SettingTypes(WidgetConfig config, Query query) {
        this.config = config;
        this.query = query;
    }

    /** A name that is no column, and a member of the wrong shape, are left to the renderer. */
    public static void check(KindDescription kind, WidgetConfig config, Query query) {
        var types = new SettingTypes(config, query);
        kind.settings().forEach(types::check);
    }

    private void check(ConfigSetting setting) {
        if (!setting.when().stream()
                .allMatch(when -> shown.getOrDefault(when.member(), List.of()).stream()
                        .anyMatch(value -> when.values().stream().anyMatch(wanted -> isSameChoice(wanted, value))))) {
            return;
        }
        List<String> values = valuesOf(setting);
        if (setting.fieldTypes().isEmpty()) {
            shown.put(setting.member(), values);
            return;
        }
        List<String> types = new ArrayList<>();
        for (String value : values) {
            for (String name :
                    setting.type() == ConfigSetting.Type.SORT ? value.split(",", -1) : new String[] {value}) {
                columnOf(
                                setting.type() == ConfigSetting.Type.SORT
                                        ? name.strip().replaceFirst("^-", "")
                                        : name)
                        .ifPresent(column -> {
                            if (!setting.fieldTypes().contains(column.type())) {
                                throw new FieldRef(setting.member(), name)
                                        .invalid("is a " + column.type().wireName() + " column, and must be of type "
                                                + setting.fieldTypes().stream()
                                                        .map(ColumnType::wireName)
                                                        .collect(joining(" or ")));
                            }
                            types.add(column.type().wireName());
                        });
            }
        }
        shown.put(setting.member(), types);
    }

    private Optional<Column> columnOf(String name) {
        return query.column(name).or(() -> query.column(name.replaceFirst(":[^:]*$", "")));
    }

    private List<String> valuesOf(ConfigSetting setting) {
        String[] path = setting.member().split("\\.", -1);
        try {
            Optional<WidgetConfig> holder = Optional.of(config);
            for (int i = 0; i < path.length - 1; i++) {
                String name = path[i];
                holder = holder.flatMap(outer -> outer.object(name));
            }
            List<String> given =
                    holder.map(inner -> inner.texts(path[path.length - 1])).orElse(List.of());
            return given.isEmpty()
                    ? Stream.ofNullable(setting.defaultValue())
                            .map(String::valueOf)
                            .toList()
                    : given;
        } catch (WidgetException wrongShape) {
            return List.of();
        }
    }

    private static boolean isSameChoice(String a, String b) {
        return a.replace("-", "").equalsIgnoreCase(b.replace("-", ""));
    }
}
