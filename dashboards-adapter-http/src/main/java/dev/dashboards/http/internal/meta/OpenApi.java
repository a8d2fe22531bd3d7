package dev.dashboards.http.internal.meta;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.http.internal.exchange.Replies;
import dev.dashboards.http.internal.exchange.Resources;
import dev.dashboards.http.internal.exchange.Routes;
import io.javalin.http.HandlerType;
import java.util.List;
import java.util.stream.Stream;

/** Joins the descriptions of the APIs that are served into one OpenAPI 3.1 document. */
public final class OpenApi {

    private static final String FOLDER = "/dev/dashboards/http/openapi/";
    private static final String DEFAULT_PREFIX = "/dashboards";

    private final ObjectNode document;

    /**
     * Reads the descriptions.
     *
     * @param parts the names of their files
     */
    public OpenApi(List<String> parts, String routePrefix) {
        var mapper = new JsonMapper();
        document = mapper.createObjectNode();
        try {
            for (String part :
                    Stream.concat(Stream.of("common"), parts.stream()).toList()) {
                mapper.readerForUpdating(document).readTree(Resources.text(FOLDER + part + ".json"));
            }
        } catch (JsonProcessingException e) {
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
            ObjectNode served = document.deepCopy();
            String base = routes.publicPath(context);
            served.putArray("servers").addObject().put("url", base.isEmpty() ? "/" : base);
            Replies.json(context, 200, served);
        });
    }
}
