package dev.dashboards.http.grids;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;

/** Bodies for the grids API. */
final class Grid {

    static final String GRIDS = "/api/v3/grids";

    private Grid() {}

    static String on(String page, String members) {
        return "{'_links': {'page': {'href': '" + page + "'}}" + (members.isEmpty() ? "" : ", " + members) + "}";
    }

    static String at(String kind, Object startRow, Object endRow, Object startColumn, Object endColumn) {
        return "{'identifier': '" + kind + "', 'startRow': " + startRow + ", 'endRow': " + endRow + ", 'startColumn': "
                + startColumn + ", 'endColumn': " + endColumn + "}";
    }

    static String widgets(String... widgets) {
        return "'widgets': [" + String.join(", ", widgets) + "]";
    }

    /** Each as its attribute, the widget's index if it has one, and its message. */
    static List<String> violations(JsonNode error) {
        return (error.at("/_embedded/errors").isArray()
                        ? error.at("/_embedded/errors").valueStream()
                        : Stream.of(error))
                .map(each -> each.at("/_embedded/details/attribute").asText()
                        + each.at("/_embedded/details/widgetIndex").asText() + ": "
                        + each.path("message").asText())
                .toList();
    }
}
