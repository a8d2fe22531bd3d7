package dev.dashboards.application.testkit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dashboards.application.internal.json.Trees;
import dev.dashboards.application.render.Outcome;
import dev.dashboards.domain.data.Row;
import dev.dashboards.domain.render.ConfigSetting;
import dev.dashboards.domain.render.KindDescription;
import dev.dashboards.domain.render.WidgetProblem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Tries a renderer on variations of a valid config and of a table. */
final class Conformance {

    private final String config;
    private final List<Row> rows;
    private final Row nulls;
    private final BiFunction<String, List<Row>, Outcome> render;
    private final List<String> failures = new ArrayList<>();

    Conformance(String config, List<Row> rows, int columnCount, BiFunction<String, List<Row>, Outcome> render) {
        this.config = config;
        this.rows = rows;
        this.nulls = new Row(Collections.nCopies(columnCount, null));
        this.render = render;
    }

    List<String> failuresOf(KindDescription description) {
        String snapshot = describe(render.apply(config, rows));
        expectSame(snapshot, "a second render", config);
        expectSame(snapshot, "an unknown member", with("unknownToTheRenderer", new TextNode("a")));
        expectSnapshot("no rows", List.of());
        expectSnapshot("only nulls", List.of(nulls));
        expectSnapshot(
                "a row of nulls among the others",
                Stream.concat(rows.stream(), Stream.of(nulls)).toList());
        description.settings().stream()
                .filter(setting -> !valueOf(setting).isMissingNode())
                .forEach(this::checkSetting);
        return failures;
    }

    static String describe(Outcome outcome) {
        if (outcome instanceof Outcome.Failure failure) {
            return failure.problem() + " (" + (failure.cause() != null ? failure.cause() : failure.detail()) + ")";
        }
        return ((Outcome.Snapshot) outcome).json();
    }

    private void checkSetting(ConfigSetting setting) {
        if (setting.type() == ConfigSetting.Type.METRIC || setting.type() == ConfigSetting.Type.QUERY) {
            return;
        }
        expectBlamed(setting, "of the wrong type", Trees.object());
        if (!setting.fieldTypes().isEmpty() || setting.type() == ConfigSetting.Type.CHOICE) {
            expectBlamed(setting, "naming something unknown", new TextNode("NoSuchThing"));
        }
        if (setting.isRequired()) {
            expectBlamed(setting, "missing", NullNode.getInstance());
        }
    }

    private void expectSame(String snapshot, String what, String otherConfig) {
        String other = describe(render.apply(otherConfig, rows));
        if (!other.equals(snapshot)) {
            failures.add(what + " changes the snapshot to " + other);
        }
    }

    private void expectSnapshot(String what, List<Row> table) {
        if (render.apply(config, table) instanceof Outcome.Failure failure) {
            failures.add(what + " gives " + describe(failure));
        }
    }

    private void expectBlamed(ConfigSetting setting, String what, JsonNode value) {
        Outcome outcome = render.apply(with(setting.member(), value), rows);
        boolean isBlamed = outcome instanceof Outcome.Failure failure
                && failure.problem() == WidgetProblem.INVALID_CONFIG
                && String.valueOf(failure.detail()).startsWith(setting.member() + ": ");
        if (!isBlamed) {
            failures.add(setting.member() + " " + what + " must be an invalid config that names it, but gives "
                    + describe(outcome));
        }
    }

    private JsonNode valueOf(ConfigSetting setting) {
        return Trees.parse(config, "configJson").at("/" + setting.member().replace('.', '/'));
    }

    private String with(String member, JsonNode value) {
        ObjectNode changed = Trees.parse(config, "configJson");
        int dot = member.lastIndexOf('.');
        ObjectNode holder = dot < 0
                ? changed
                : changed.withObject("/" + member.substring(0, dot).replace('.', '/'));
        holder.set(member.substring(dot + 1), value);
        return Trees.write(changed);
    }
}
