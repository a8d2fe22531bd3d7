package dev.dashboards.domain.render;

import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.grid.Size;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What the editor needs to offer a kind: it builds the settings form from this alone.
 *
 * <p>The kind's label is the message {@code Kind:{kind}}, and its description {@code Kind:{kind}.description}.
 *
 * @param size of a new widget, on 12 columns
 * @param settings in the order of the form
 */
public record KindDescription(Size size, List<ConfigSetting> settings) {

    public KindDescription {
        settings = List.copyOf(settings);
        var faults = new Faults();
        faults.require(size.width() > 0 && size.height() > 0, "size", "must be at least 1 by 1");
        Set<String> earlier = new HashSet<>();
        boolean hasQuery = false;
        for (ConfigSetting setting : settings) {
            setting.when()
                    .forEach(when -> faults.require(
                            earlier.contains(when.member()),
                            setting.member(),
                            "depends on '" + when.member() + "', which is not an earlier setting"));
            faults.require(earlier.add(setting.member()), setting.member(), "is described twice");
            hasQuery |= setting.type() == ConfigSetting.Type.QUERY;
            faults.require(
                    hasQuery || setting.fieldTypes().isEmpty(),
                    setting.member(),
                    "needs ConfigSetting.query() before it");
        }
        faults.throwIfAny();
    }

    public static KindDescription of(int width, int height, ConfigSetting... settings) {
        return new KindDescription(new Size(width, height), List.of(settings));
    }

    /** Whether a widget of the kind is built on a query or a metric. */
    public boolean needsData() {
        return settings.stream()
                .anyMatch(setting ->
                        setting.type() == ConfigSetting.Type.QUERY || setting.type() == ConfigSetting.Type.METRIC);
    }
}
