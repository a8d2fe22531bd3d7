package dev.dashboards.app.docs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A request or a reply as an {@code http} block shows it: a first line, headers, an empty line and a body. */
record HttpMessage(List<String> firstLine, Map<String, String> headers, String body) {

    static HttpMessage parse(String text) {
        String[] parts = text.split("\n\n", 2);
        List<String> lines = parts[0].lines().toList();
        Map<String, String> headers = new LinkedHashMap<>();
        lines.stream().skip(1).map(line -> line.split(": ", 2)).forEach(header -> headers.put(header[0], header[1]));
        return new HttpMessage(List.of(lines.get(0).split(" ", -1)), headers, parts.length > 1 ? parts[1] : "");
    }

    String method() {
        return firstLine.get(0);
    }

    String path() {
        return firstLine.get(1);
    }

    int status() {
        return Integer.parseInt(firstLine.get(1));
    }
}
