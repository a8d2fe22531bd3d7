package dev.dashboards.http.internal.meta;

import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.http.internal.exchange.Replies;
import dev.dashboards.http.internal.exchange.Resources;
import dev.dashboards.http.internal.exchange.Routes;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.util.List;

/** Joins the descriptions of the APIs that are served into one OpenAPI 3.1 document. */
public final class OpenApi {

    private static final String FOLDER = "/dev/dashboards/http/openapi/";
    private static final String DEFAULT_PREFIX = "/dashboards";

    private static final List<String> PARTS = List.of(
            "common", "dashboards", "rendering", "snapshots", "versions", "shares", "grids", "registrations", "health");

    private final ObjectNode document;

    /**
     * Reads the descriptions.
     *
     * @param served the names of the files whose paths are served; they use each other's schemas
     */
    public OpenApi(List<String> served, String routePrefix) {
        var mapper = new JsonMapper();
        document = mapper.createObjectNode();
        try {
            for (String part : PARTS) {
                var description = (ObjectNode) mapper.readTree(Resources.text(FOLDER + part + ".json"));
                if (!part.equals("common") && !served.contains(part)) {
                    description.remove("paths");
                }
                mapper.readerForUpdating(document).readValue(description);
            }
        } catch (IOException e) {
            throw new IllegalStateException("An API description is not JSON.", e);
        }
        ObjectNode paths = mapper.createObjectNode();
        document.path("paths")
                .forEachEntry((path, item) -> paths.set(
                        path.startsWith(DEFAULT_PREFIX) ? routePrefix + path.substring(DEFAULT_PREFIX.length()) : path,
                        item));
        document.set("paths", paths);
    }

    public void addTo(Routes routes) {
        routes.open(HandlerType.GET, "/openapi.json", context -> {
            ObjectNode located = document.deepCopy();
            String base = routes.publicPath(context);
            located.putArray("servers").addObject().put("url", base.isEmpty() ? "/" : base);
            Replies.json(context, 200, located);
        });
    }
}
