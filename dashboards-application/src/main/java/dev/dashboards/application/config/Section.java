package dev.dashboards.application.config;

import dev.dashboards.application.internal.catalog.ConfigSpelling;
import dev.dashboards.domain.api.Beta;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** A map with fixed keys. Any other key is a fault, since a misspelt key would silently drop a rule. */
@Beta
public final class Section {

    private static final int MAX_TYPING_ERRORS = 2;

    private final Setting setting;
    private final List<String> keys;
    private final Map<String, Setting> entries;

    Section(Setting setting, List<String> keys) {
        this.setting = setting;
        this.keys = keys;
        this.entries = setting.entries();
        entries.forEach((key, entry) -> entry.require(keys.contains(key), "is not a known key; " + adviceFor(key)));
    }

    /** The value of one of the fixed keys, which may be absent. */
    public Setting get(String key) {
        if (!keys.contains(key)) {
            throw new IllegalArgumentException(key + " is not among " + keys);
        }
        return entries.getOrDefault(key, new Setting(setting.configFile(), setting.pathOf(key), null));
    }

    private String adviceFor(String unknown) {
        ToIntFunction<String> distance = key -> ConfigSpelling.distance(key, unknown);
        return keys.stream()
                .filter(key -> distance.applyAsInt(key) <= MAX_TYPING_ERRORS)
                .min(Comparator.comparingInt(distance))
                .map(key -> "did you mean " + key + "?")
                .orElse("the keys here are " + String.join(", ", keys));
    }
}
