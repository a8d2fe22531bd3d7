package dev.dashboards.http.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A server's OpenAPI document, as a judge of its replies. */
public final class ApiDescription {

    private static final Map<String, ApiDescription> BY_SERVER = new ConcurrentHashMap<>();
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    private final JsonNode document;
    private final Map<JsonNode, Schema> schemas = new ConcurrentHashMap<>();

    private ApiDescription(JsonNode document) {
        this.document = document;
    }

    public static ApiDescription of(String serverUrl) {
        return BY_SERVER.computeIfAbsent(
                serverUrl,
                url -> new ApiDescription(
                        new Client(url).get("/openapi.json").expect(200).at("")));
    }

    /** Each as its method and path. */
    public List<String> routes() {
        return document.path("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .filter(operation -> !operation.getKey().equals("parameters"))
                        .map(operation -> operation.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey()))
                .toList();
    }

    /** Passes a reply to a path that is not described; another test holds the routes and the document together. */
    public void check(String method, String path, Reply reply) {
        String verb = method.toLowerCase(Locale.ROOT);
        document.path("paths")
                .propertyStream()
                .filter(item ->
                        item.getValue().has(verb) && path.matches(item.getKey().replaceAll("\\{\\w+}", "[^/]+") + "/?"))
                .min(Comparator.comparingLong(
                        item -> item.getKey().chars().filter(c -> c == '{').count()))
                .ifPresent(item ->
                        check(method + " " + item.getKey(), item.getValue().path(verb), reply));
    }

    private void check(String route, JsonNode operation, Reply reply) {
        JsonNode response = resolve(operation.path("responses").path(Integer.toString(reply.status())));
        assertThat(response.isObject())
                .as("%s describes the status %s of %s", route, reply.status(), reply.body())
                .isTrue();
        response.path("headers")
                .forEachEntry((name, header) -> assertThat(reply.header(name))
                        .as("%s of %s", name, route)
                        .isNotNull());
        if (!response.has("content")) {
            assertThat(reply.body()).as("the body of " + route).isEmpty();
            return;
        }
        String type = reply.header("Content-Type").replaceFirst(";.*", "");
        assertThat(response.path("content").has(type))
                .as("%s describes %s", route, type)
                .isTrue();
        if (type.endsWith("json")) {
            var schema =
                    schemas.computeIfAbsent(response.path("content").path(type).path("schema"), this::compile);
            assertThat(schema.validate(reply.at("")))
                    .as("disagreements of %s in %.2000s", route, reply.body())
                    .isEmpty();
        }
    }

    private Schema compile(JsonNode schema) {
        return SCHEMAS.getSchema(
                schema.<ObjectNode>deepCopy().<ObjectNode>set("components", document.path("components")));
    }

    private JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? document.at(node.path("$ref").asText().substring(1)) : node;
    }
}
