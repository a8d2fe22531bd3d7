package dev.dashboards.app.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashboards.app.docs.ManualPage.CodeBlock;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Events;
import dev.dashboards.http.support.Reply;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Sends a page's requests in order, and compares each reply with the one that the page shows. Ids and tokens are random,
 * so one that a shown reply introduces is replaced in later requests by the one that the server really gave.
 */
final class ExampleSession {

    private static final Pattern RANDOM_ID = Pattern.compile("[0-9a-f-]{32,36}");
    private static final Pattern EVENT = Pattern.compile("event: (.*)\n(?:id: .*\n)?data: (.*)");

    private final Client anonymous;
    private final Map<String, String> replacements = new HashMap<>();

    ExampleSession(String serverUrl) {
        anonymous = new Client(serverUrl);
        Client admin = anonymous.admin("acme");
        replacements.put("$TOKEN", admin.jwt());
        replacements.put("$APP_TOKEN", admin.permitted().claim("app", "acme").jwt());
    }

    void replay(ManualPage page) {
        List<CodeBlock> blocks = page.blocksTagged("http");
        assertThat(blocks.size()).as("%s shows a reply for each request", page).isEven();
        for (int i = 0; i < blocks.size(); i += 2) {
            exchange(HttpMessage.parse(withRealIds(blocks.get(i).text())), blocks.get(i + 1));
        }
    }

    private void exchange(HttpMessage request, CodeBlock replyBlock) {
        HttpMessage shown = HttpMessage.parse(replyBlock.text());
        var client = new Client(anonymous.url(), Map.of(), request.headers());
        String type = shown.headers().getOrDefault("Content-Type", "");
        if (type.startsWith("text/event-stream")) {
            compareEvents(client, request.path(), shown, replyBlock);
            return;
        }
        Reply real =
                client.send(request.method(), request.path(), request.body().getBytes(UTF_8));
        String context = replyBlock + " differs from the real reply " + real.body() + "\n";

        assertThat(real.status()).as("%sin its status", context).isEqualTo(shown.status());
        shown.headers()
                .keySet()
                .forEach(name -> assertThat(real.header(name))
                        .as("%sin the header %s", context, name)
                        .isNotNull());
        assertThat(real.headers().firstValue("Content-Type").orElse(""))
                .as("%sin its Content-Type", context)
                .startsWith(type);
        if (type.contains("json")) {
            compareShape(Reply.parseExactly(shown.body()), real.at(""), context + "at ");
        } else {
            assertThat(real.body().replace("\uFEFF", "").lines())
                    .as("%sin its text", context)
                    .containsExactlyElementsOf(shown.body().lines().toList());
        }
    }

    private void compareEvents(Client client, String path, HttpMessage shown, CodeBlock replyBlock) {
        try (var events = new Events(client, path)) {
            assertThat(EVENT.matcher(shown.body()).results()).isNotEmpty().allSatisfy(event -> {
                Reply real = events.next(event.group(1));
                compareShape(
                        Reply.parseExactly(event.group(2)),
                        real.at(""),
                        replyBlock + " differs from the real event " + real.body() + "\nat ");
            });
        }
    }

    /** The same members, array lengths and JSON types. Values may differ. */
    private void compareShape(JsonNode shown, JsonNode real, String location) {
        assertThat(real.getNodeType()).as("%s", location).isEqualTo(shown.getNodeType());
        if (shown.isObject()) {
            assertThat(namesOf(real)).as("%s", location).containsExactlyInAnyOrderElementsOf(namesOf(shown));
            namesOf(shown).forEach(name -> compareShape(shown.get(name), real.get(name), location + "/" + name));
        } else if (shown.isArray()) {
            assertThat(real.size()).as("%s (length)", location).isEqualTo(shown.size());
            for (int i = 0; i < shown.size(); i++) {
                compareShape(shown.get(i), real.get(i), location + "/" + i);
            }
        } else if (RANDOM_ID.matcher(shown.asText()).matches()) {
            replacements.putIfAbsent(shown.asText(), real.asText());
        }
    }

    private static List<String> namesOf(JsonNode object) {
        return object.propertyStream().map(Map.Entry::getKey).toList();
    }

    private String withRealIds(String request) {
        String replaced = request;
        for (Map.Entry<String, String> replacement : replacements.entrySet()) {
            replaced = replaced.replace(replacement.getKey(), replacement.getValue());
        }
        return replaced;
    }
}
