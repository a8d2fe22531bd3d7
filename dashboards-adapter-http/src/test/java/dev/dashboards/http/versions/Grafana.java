package dev.dashboards.http.versions;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.util.List;
import java.util.function.Consumer;

/** Talks to the versions API as a script written for Grafana would. */
record Grafana(Client client) {

    Reply save(JsonNode document, String members) {
        ObjectNode body = ((ObjectNode) Reply.parse("{" + members + "}")).set("dashboard", document);
        try {
            return client.send("POST", "/api/dashboards/db", new JsonMapper().writeValueAsBytes(body));
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Saves a new dashboard and returns its uid. */
    String create(JsonNode document) {
        return save(document, "").expect(200).text("/uid");
    }

    ObjectNode read(String uid) {
        return (ObjectNode) client.get("/api/dashboards/uid/" + uid).expect(200).at("/dashboard");
    }

    /** Reads, changes and saves. */
    void change(String uid, Consumer<ObjectNode> change) {
        ObjectNode document = read(uid);
        change.accept(document);
        save(document, "").expect(200);
    }

    Reply detail(String uid) {
        return client.get("/dashboards/by-uid/" + uid).expect(200);
    }

    Reply diff(String baseUid, int base, String newUid, int changed, String type) {
        return client.post(
                "/api/dashboards/calculate-diff",
                "{'base': {'dashboardId': " + detail(baseUid).text("/number") + ", 'version': " + base
                        + "}, 'new': {'dashboardId': " + detail(newUid).text("/number") + ", 'version': " + changed
                        + "}, 'diffType': " + type + "}");
    }

    /** What the newest version changed. */
    List<String> lastChanges(String uid) {
        int version = detail(uid).at("/version").asInt();
        return diff(uid, version - 1, uid, version, "'delta'").each("", "kind", "title");
    }

    /** Changes members of the widget with a title through the dashboards API. */
    void editWidget(String uid, String title, String members) {
        Reply detail = detail(uid);
        var widget = (ObjectNode) detail.at(
                "/widgets/" + detail.each("/widgets", "titleLocalizationKey").indexOf(title));
        widget.setAll((ObjectNode) Reply.parse("{" + members + "}"));
        client.send(
                        "PUT",
                        "/dashboards/" + detail.text("/id") + "/widgets/"
                                + widget.path("id").asText(),
                        widget.toString().getBytes(UTF_8))
                .expect(200);
    }
}
