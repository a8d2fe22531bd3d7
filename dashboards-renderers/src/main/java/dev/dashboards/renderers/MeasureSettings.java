package dev.dashboards.renderers;

import dev.dashboards.domain.query.Aggregation;
import dev.dashboards.domain.query.ColumnType;
import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.WidgetConfig;

/** The settings for a single figure, which the kinds with measures share. */
final class MeasureSettings {
    static final ConfigSetting AGGREGATION = ConfigSetting.choice("aggregation", Aggregation.COUNT);

    private MeasureSettings() {}

    static ConfigSetting field(String member) {
        return ConfigSetting.field(member, ColumnType.NUMBER)
                .required()
                .when("aggregation", "Sum", "Avg", "Min", "Max");
    }

    /** Whether a config has a list of measures. */
    static boolean areListedIn(WidgetConfig config) {
        return !config.objects("measures").isEmpty();
    }
}
