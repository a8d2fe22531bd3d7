package dev.dashboards.app.benchmark;

import dev.dashboards.app.packaged.Jar;
import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Events;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Five hundred open streams on one dashboard of the packaged server. */
class StreamsBenchmark {
    private static final int STREAMS = 500;
    private static final int REFRESHES = 11;

    @Test
    void fiveHundredStreams() throws IOException {
        TestDatabase database = Invoices.create(100_000);
        try (var closer = new Closer()) {
            Jar server = closer.add(Invoices.serve(database));
            Client viewer = server.admin("north");
            String dashboard = viewer.imported("Seven");
            Stopwatch.send(viewer, "POST", dashboard + "/render", "");
            long threadsBefore = threadsOf(server);
            List<Events> streams = new ArrayList<>();
            for (int i = 0; i < STREAMS; i++) {
                streams.add(closer.add(new Events(viewer.claim("sub", "viewer " + i), dashboard + "/stream")));
            }
            streams.forEach(events -> events.start(7));
            System.out.println("threads of the server: " + threadsBefore + " without streams, " + threadsOf(server)
                    + " with " + STREAMS);

            long statements = Invoices.countStatements(
                    database,
                    () -> Stopwatch.median(
                            "from an invalidation until all have the six changed widgets", REFRESHES, () -> {
                                database.execute("update invoices set amount = amount + 1000 where id = 1");
                                viewer.post("/dashboards/queries/Invoices/invalidate")
                                        .expect(204);
                                streams.forEach(
                                        events -> IntStream.range(0, 6).forEach(widget -> events.next("widget")));
                            }));
            System.out.println(statements + " data statements for " + REFRESHES + " refreshes; " + threadsOf(server)
                    + " threads afterwards");
        }
    }

    private static long threadsOf(Jar server) throws IOException {
        try (Stream<Path> threads =
                Files.list(Path.of("/proc/" + server.process().pid() + "/task"))) {
            return threads.count();
        }
    }
}
