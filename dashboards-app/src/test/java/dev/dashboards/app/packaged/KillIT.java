package dev.dashboards.app.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestServer;
import dev.dashboards.domain.testkit.Concurrency;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** {@code -Dkills=N} makes it go on for longer. */
class KillIT {
    private enum Victim {
        SERVER,
        DATABASE,
        BOTH
    }

    private final Path dataDir = Scratch.folder();
    private final Path config = Scratch.file("dashboards.yaml", "limits: { requestsPerMinute: 0 }");
    private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
    private final Random random = new Random(20261220);

    private Jar serve() {
        return Jar.run(
                Map.of("DASHBOARDS_JWT_SECRET", TestServer.SECRET),
                "serve",
                "--port",
                "0",
                "--data-dir",
                dataDir.toString(),
                "--config",
                config.toString());
    }

    @Test
    void everyAcknowledgedWriteSurvivesWhole() throws Exception {
        Jar server = serve();
        for (int kill = 0; kill < Integer.getInteger("kills", 3); kill++) {
            Victim victim = List.of(Victim.values()).get(kill % 3);
            Client writer = server.admin("acme");
            String dashboard = writer.blank("Round " + kill);
            int target = acknowledged.size() + 10 + random.nextInt(30);
            List<CompletableFuture<Void>> writers = IntStream.range(0, 3)
                    .mapToObj(i -> CompletableFuture.runAsync(
                            () -> writeUntilRefused(writer, dashboard), task -> new Thread(task).start()))
                    .toList();
            Concurrency.await("enough is written", () -> acknowledged.size() >= target);

            if (victim != Victim.DATABASE) {
                server.process().destroyForcibly().waitFor();
            }
            if (victim != Victim.SERVER) {
                killDatabase();
            }
            writers.forEach(CompletableFuture::join);
            if (victim != Victim.DATABASE) {
                server = serve();
            }

            Client reader = server.admin("acme");
            Concurrency.await(
                    "the store is back",
                    () -> reader.get("/api/health").status() == 200
                            && reader.get(dashboard).status() == 200);
            assertWhole(reader);
        }
        server.close();
    }

    private void writeUntilRefused(Client writer, String dashboard) {
        try {
            for (int i = 0; i < 150; i++) {
                Reply reply = writer.post(dashboard + "/widgets", Client.widget("Text", "{}", ""));
                if (reply.status() != 201) {
                    reply.expect(503);
                    return;
                }
                acknowledged.add(reply.text("/id"));
            }
        } catch (CompletionException serverIsGone) {
            assertThat(serverIsGone).hasCauseInstanceOf(IOException.class);
        }
    }

    /** Only the postmaster, which leaves its backends behind. */
    private void killDatabase() throws IOException {
        long pid = Long.parseLong(Files.readAllLines(dataDir.resolve("database/data/postmaster.pid"))
                .get(0));
        assertThat(ProcessHandle.of(pid).orElseThrow().destroyForcibly()).isTrue();
    }

    /** Each write adds one widget and one version. */
    private void assertWhole(Client reader) {
        Set<String> found = new HashSet<>();
        for (JsonNode summary : reader.get("/dashboards?pageSize=200").at("/items")) {
            List<String> widgets =
                    reader.get("/dashboards/" + summary.path("id").asText()).each("/widgets", "id");
            found.addAll(widgets);
            assertThat(summary.path("widgetCount").asInt()).isEqualTo(widgets.size());
            assertThat(reader.get("/api/dashboards/uid/" + summary.path("uid").asText() + "/versions")
                            .at(""))
                    .hasSize(widgets.size() + 1);
        }
        assertThat(found).containsAll(acknowledged);
    }
}
