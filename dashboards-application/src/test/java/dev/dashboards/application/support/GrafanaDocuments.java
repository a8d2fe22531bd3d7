package dev.dashboards.application.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Dashboards as Grafana writes them. */
public final class GrafanaDocuments {

    private GrafanaDocuments() {}

    /** The document {@code panels}, or {@code rows} in the older layout. */
    public static ObjectNode fixture(String name) {
        try (InputStream in = GrafanaDocuments.class.getResourceAsStream("grafana-" + name + ".json")) {
            return (ObjectNode) ExactJson.parse(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static ObjectNode withoutIdentity(ObjectNode document) {
        return document.deepCopy().remove(List.of("id", "uid", "version"));
    }
}
