package dev.dashboards.application.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.dashboards.domain.dashboard.WidgetSpec;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.ScalarNode;

/** Turns a widget's {@code config} into JSON. Only what JSON itself would read as a number or boolean becomes one. */
final class WidgetJson {

    private static final int MAX_DEPTH = 50;
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d{1,3})?");

    private final JsonNodeFactory nodes = JsonNodeFactory.instance;
    private int valuesLeft = WidgetSpec.MAX_CONFIG_LENGTH;

    private WidgetJson() {}

    static String of(Setting config) {
        return new WidgetJson().objectOf(config, 0).toString();
    }

    private JsonNode objectOf(Setting setting, int depth) {
        ObjectNode object = nodes.objectNode();
        setting.entries().forEach((name, value) -> object.set(name, valueOf(value, depth + 1)));
        return object;
    }

    private JsonNode valueOf(Setting setting, int depth) {
        // An alias can contain itself, or multiply.
        if (depth > MAX_DEPTH || valuesLeft-- <= 0) {
            setting.require(depth <= MAX_DEPTH, "is nested too deeply");
            return nodes.nullNode();
        }
        if (setting.node() instanceof MappingNode) {
            return objectOf(setting, depth);
        }
        if (!(setting.node() instanceof ScalarNode scalar)) {
            return nodes.arrayNode()
                    .addAll(setting.items().stream()
                            .map(item -> valueOf(item, depth + 1))
                            .toList());
        }
        if (Setting.isNull(scalar)) {
            return nodes.nullNode();
        }
        String text = setting.text().orElse("");
        if (scalar.isPlain() && NUMBER.matcher(text).matches()) {
            return nodes.rawValueNode(new RawValue(text));
        }
        return scalar.isPlain() && text.matches("(?i)true|false")
                ? nodes.booleanNode(Boolean.parseBoolean(text))
                : nodes.textNode(text);
    }
}
